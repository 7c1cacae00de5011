package dev.livery.shell.layout;

import static dev.livery.shell.layout.Layouts.PRODUCT;
import static dev.livery.shell.layout.Layouts.sample;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LayoutFormatTest {
    @Test
    void aGroupsHeaderAppearanceIsStored() {
        Layout layout = Layout.single(
                LayoutNode.Group.of("one", Tab.of("a", "view", "A")).withHeader("quiet"));
        assertThat(layout.toJson()).contains("quiet");
        assertThat(Layout.fromJson(layout.toJson(), Layout.builder().build())).isEqualTo(layout);
    }

    @Test
    void formatOneOpensAndIsWrittenAsItWas() {
        Layout layout = Layout.fromJson(sample(), PRODUCT);
        assertThat(layout.windows()).hasToString("[main: HORIZONTAL[one[c, a], two[d]], window-1: group-1[log]]");
        assertThat(layout.main().bounds()).isEqualTo(new Bounds(40, 60, 1400, 900, true));
        assertThat(((LayoutNode.Split) layout.main().root()).shares()).containsExactly(0.75, 0.25);
        assertThat(layout.focusedGroup().active())
                .contains(Layouts.tab("a").withKey("/notes/caf\u00e9.txt").withState("line=12"));
        assertThat(layout.tab("c").orElseThrow().pinned()).isTrue();
        assertThat(layout.group("two").orElseThrow().showStrip()).isFalse();
        assertThat(layout.maximized()).contains("one");
        assertThat(layout.panel(Region.LEFT).collapsed()).isTrue();
        assertThat(layout.panel(Region.LEFT).sizeFor(1400, 200)).isEqualTo(310);
        assertThat(layout.closed()).containsExactly(Layouts.tab("b"));
        assertThat(layout.apply(new Edit.DockBack("window-1")).focusedGroup()).hasToString("bottom[log]");
        assertThat(layout.toJson()).isEqualTo(sample());
    }

    @Test
    void unknownFieldsOfEveryObjectSurviveEdits() {
        String later = sample().replace("{", "{\"later\": [1.50, 12345678901234567890123, null, {\"x\": true}],");
        String saved = Layout.fromJson(later, PRODUCT)
                .apply(new Edit.Move("a", "two", 0))
                .apply(new Edit.Pin("d", true))
                .apply(new Edit.Resize("root", List.of(1.0, 2.0)))
                .apply(new Edit.Collapse(Region.LEFT, false))
                .apply(new Edit.PlaceWindow(Layout.MAIN, Bounds.sized(800, 600, false)))
                .toJson();
        assertThat(Pattern.compile("\"later\":\\[1.50,12345678901234567890123,null,\\{\"x\":true}]")
                        .matcher(saved.replaceAll("\\s", ""))
                        .results()
                        .count())
                .isEqualTo(sample().chars().filter(c -> c == '{').count());
    }

    @Test
    void theProductDecidesWhatUsersCannotChange() {
        Layout next = Layout.builder()
                .left(LayoutNode.Group.of("left", Layouts.tab("tree").withTextAppearance("code"))
                        .withSurface("new"))
                .size(Region.LEFT, 250, ResizePolicy.FIXED)
                .bottomFullWidth(true)
                .build();
        Layout layout = Layout.fromJson(sample(), next);
        assertThat(layout.panel(Region.LEFT).group().surface()).isEqualTo("new");
        assertThat(layout.panel(Region.LEFT).sizeFor(3000, 200)).isEqualTo(310);
        assertThat(layout.tab("tree")).isEqualTo(next.tab("tree"));
        assertThat(layout.bottomFullWidth()).isTrue();
    }

    @Test
    void aFileEditedByHandReadsTheSame() {
        String edited = "\ufeff// mine\r\n"
                + sample().replace("\n", "  \r\n")
                        .replace("\"tabs\"", "/* all */ \"Tabs\"")
                        .replace("horizontal", "Horizontal")
                        .replace("0.25", "0.25,");
        assertThat(Layout.fromJson(edited, PRODUCT)).isEqualTo(Layout.fromJson(sample(), PRODUCT));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            "version": 1      | "version": 0                 | "version" must be 1
            "version": 1      | "version": "1"               | "version" must be a number
            "pinned": true    | "pinned": "yes"              | "pinned" must be true or false
            "pinned": true    | "pinned": true, "Pinned": 1  | "pinned" is given twice
            "pinned": true    | "pinned": true, "pinned": 1  | "pinned" is given twice
            "id": "d"         | "id": "a"                    | "id" is used twice
            "width": 1400     | "width": -1                  | "width" must be from 1 to 100000
            "width": 1400     | "width": NaN                 | Non-standard token 'NaN'
            "horizontal"      | "diagonal"                   | "axis" must be "horizontal" or "vertical"
            0.75,             | 0.75, 1,                     | "shares" must hold a positive number for each child
            """)
    void aFaultNamesItsLineAndKey(String valid, String faulty, String message) {
        long line = sample().substring(0, sample().indexOf(valid) + 1).lines().count();
        assertThatThrownBy(() -> Layout.fromJson(sample().replace(valid, faulty), PRODUCT))
                .hasMessage("line " + line + ": " + message);
    }

    @Test
    void deepNestingIsRefused() {
        assertThatThrownBy(() -> Layout.fromJson("{\"a\":" + "[".repeat(1_000_000), PRODUCT))
                .hasMessage("line 1: it nests more than 100 deep");
    }
}
