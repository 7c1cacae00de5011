package dev.livery.bar.gtk;

import static java.lang.foreign.ValueLayout.JAVA_FLOAT;
import static org.assertj.core.api.Assertions.assertThat;

import dev.livery.bar.gtk.toolkit.AccessibleRole;
import dev.livery.bar.gtk.toolkit.Label;
import dev.livery.bar.gtk.toolkit.Picture;
import dev.livery.bar.gtk.toolkit.Popover;
import dev.livery.bar.gtk.toolkit.Revealer;
import dev.livery.bar.gtk.toolkit.ScrolledWindow;
import dev.livery.bar.gtk.toolkit.Widget;
import dev.livery.theme.gtk.GtkLibrary;
import dev.livery.theme.gtk.internal.calls.Natives;
import java.io.IOException;
import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.javagi.base.Enumeration;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** The names and numbers that the bar gives GTK, which no compiler checks. */
class ToolkitTest {
    @BeforeAll
    static void loadGtk() {
        GtkLibrary.require();
    }

    @Test
    void everyFunctionThatIsNamedExists() throws IOException {
        assertThat(inSources("\"((?:gtk|gdk|pango|g)_(?!layer_)[a-z0-9_]*[a-z0-9])\""))
                .contains("gtk_label_set_text")
                .allMatch(Natives::has);
    }

    @Test
    void noClassOfJavaGiIsInitialised() throws IOException {
        // The compiler copies the key codes of Gdk, so that class is never touched.
        assertThat(inSources("(org\\.gnome\\.[\\w.]+)")).containsOnly("org.gnome.gdk.Gdk");
    }

    @Test
    void enumsHaveTheNumbersOfGtks() {
        Map.of(
                        AccessibleRole.class, org.gnome.gtk.AccessibleRole.class,
                        Widget.Align.class, org.gnome.gtk.Align.class,
                        Widget.Overflow.class, org.gnome.gtk.Overflow.class,
                        Label.EllipsizeMode.class, org.gnome.pango.EllipsizeMode.class,
                        Label.WrapMode.class, org.gnome.pango.WrapMode.class,
                        Picture.ContentFit.class, org.gnome.gtk.ContentFit.class,
                        Popover.PositionType.class, org.gnome.gtk.PositionType.class,
                        Revealer.RevealerTransitionType.class, org.gnome.gtk.RevealerTransitionType.class,
                        ScrolledWindow.PolicyType.class, org.gnome.gtk.PolicyType.class)
                .forEach((ours, gtks) -> assertThat(numbers(gtks)).containsAllEntriesOf(numbers(ours)));
    }

    @Test
    void doublesAndFloatsReachCAmongOtherArguments() {
        try (Arena arena = Arena.ofConfined()) {
            MemorySegment text = arena.allocate(40);
            Natives.call("g_ascii_formatd", text, 40, "%.3f", -2.125);
            assertThat(text.getString(0)).isEqualTo("-2.125");

            MemorySegment rectangle = arena.allocate(JAVA_FLOAT, 4);
            Natives.call("graphene_rect_init", rectangle, -0.5f, 1f, 2.25f, 3f);
            assertThat(rectangle.toArray(JAVA_FLOAT)).containsExactly(-0.5f, 1f, 2.25f, 3f);
        }
    }

    private static Map<String, Integer> numbers(Class<? extends Enumeration> type) {
        return Stream.of(type.getEnumConstants()).collect(Collectors.toMap(Object::toString, Enumeration::getValue));
    }

    private static List<String> inSources(String pattern) throws IOException {
        StringBuilder text = new StringBuilder();
        try (Stream<Path> files = Files.walk(Path.of("src/main/java"))) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                text.append(Files.readString(file));
            }
        }
        return Pattern.compile(pattern)
                .matcher(text)
                .results()
                .map(match -> match.group(1))
                .toList();
    }
}
