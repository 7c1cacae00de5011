package dev.livery.bar.internal.tray;

import static org.assertj.core.api.Assertions.assertThat;

import dev.livery.bar.internal.config.GivenFields;
import dev.livery.bar.internal.tray.MenuEntry.Kind;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What is made of an item's properties and of its menu. */
class ReadingTest {
    private static final List<String> NAMES = List.of(
            "Id",
            "Title",
            "Status",
            "IconName",
            "IconPixmap",
            "ToolTip",
            "ItemIsMenu",
            "label",
            "type",
            "visible",
            "toggle-type",
            "toggle-state",
            "icon-data",
            "children-display");

    @Test
    void theBestSoundPixmapIsChosen() {
        Icon icon = item(
                        "IconPixmap",
                        List.of(
                                pixmap(1024, 512, 2 << 20),
                                pixmap(16, 16, 1024),
                                pixmap(32, 32, 4096),
                                pixmap(20, 20, 7),
                                pixmap(-20, -20, 1600),
                                pixmap(0, 0, 0),
                                pixmap(1L << 31, 1L << 31, 0),
                                "text"))
                .icon();
        assertThat(icon.pixmaps()).map(Pixmap::width).containsExactly(16, 32, 256);
        assertThat(Stream.of(16, 17, 999)
                        .map(size -> icon.pixmap(size).orElseThrow().height()))
                .containsExactly(16, 32, 128);
    }

    @Test
    void textsArePlain() {
        Item item = item(
                "Id",
                "mail",
                "ItemIsMenu",
                true,
                "ToolTip",
                List.of("", List.of(), "R&B <b>", "<b>2</b> new<br/>from <ann@example.org> &amp;lt;"));
        assertThat(item.tooltip()).isEqualTo("R&B <b>\n2 new\nfrom <ann@example.org> &lt;");
        assertThat(item.isMenu()).isTrue();
        assertThat(item("Id", "mail").tooltip()).isEqualTo("mail");
        assertThat(item("Title", "x".repeat(1_000_000)).title()).hasSize(1000);
    }

    @Test
    void iconsAreFoundInAFolderOrATheme(@TempDir Path folder) throws IOException {
        Path flat = Files.writeString(folder.resolve("org.example.flat.png"), "1");
        Files.writeString(
                Files.createDirectories(folder.resolve("hicolor/16x16/apps")).resolve("deep.png"), "1");
        Path large = Files.writeString(
                Files.createDirectories(folder.resolve("hicolor/48x48/apps")).resolve("deep.png"), "123");
        Files.createSymbolicLink(folder.resolve("circle"), folder);
        assertThat(Stream.of("org.example.flat", "deep", flat.toString(), "absent")
                        .map(name -> item("IconThemePath", folder.toString(), "IconName", name)
                                .icon()
                                .file()))
                .containsExactly(flat.toString(), large.toString(), flat.toString(), "");
        assertThat(item("Status", "NeedsAttention", "IconName", "usual").icon().name())
                .isEqualTo("usual");
    }

    @Test
    void itemsAreHiddenAndOrdered() {
        assertThat(shown()).isEqualTo("dbca");
        assertThat(shown("show_passive", false, "max_items", 2)).isEqualTo("db");
        assertThat(shown("show_passive", false, "hide", List.of("Net*", ""))).isEqualTo("db");
        assertThat(shown("order", List.of("a", "*", "b"))).isEqualTo("adcb");
        assertThat(shown("order", List.of("Net?ork manager"))).isEqualTo("cdba");
    }

    @Test
    void aMenuIsTidied() {
        Object rule = entry(Map.of("type", "separator"));
        byte[] vast = ByteBuffer.allocate(40)
                .putLong(0x89504e470d0a1a0aL)
                .putLong(0)
                .putInt(-1)
                .putInt(1)
                .array();
        List<MenuEntry> lines = new MenuReader("")
                .read(entry(
                        Map.of(),
                        rule,
                        entry(Map.of("label", "a__b _c_d_", "icon-data", vast)),
                        rule,
                        entry(Map.of("visible", false)),
                        rule,
                        entry(Map.of("children-display", "submenu")),
                        "text",
                        rule));
        assertThat(lines).map(MenuEntry::kind).containsExactly(Kind.PLAIN, Kind.SEPARATOR, Kind.SUBMENU);
        assertThat(lines.getFirst().label()).isEqualTo("a_b cd");
        assertThat(lines.getFirst().answersTo('C')).isTrue();
        assertThat(lines.getFirst().icon().isEmpty()).isTrue();
    }

    @Test
    void aMenuIsCutToItsLimits() {
        Object wide = entry(Map.of());
        Object deep = wide;
        for (int i = 0; i < 50; i++) {
            wide = List.of(1L, Map.of(), Collections.nCopies(1000, wide));
            deep = entry(Map.of(), deep);
        }
        MenuReader reader = new MenuReader("");
        List<MenuEntry> lines = reader.read(wide);
        assertThat(lines).hasSize(MenuReader.MAX_LINES);
        assertThat(all(lines)).hasSize(MenuReader.MAX_ENTRIES);
        assertThat(reader.hasLeftOut()).isTrue();
        assertThat(all(new MenuReader("").read(deep))).hasSize(MenuReader.MAX_DEPTH);
    }

    @Test
    void anyValuesGiveSomethingThatCanBeShown() {
        Random random = new Random(9);
        for (int i = 0; i < 2000; i++) {
            assertThat(Item.read("", Properties.of(properties(random, 2))).title())
                    .isNotBlank();
            assertThat(all(new MenuReader("").read(entry(Map.of(), entry(properties(random, 2), value(random, 3))))))
                    .allMatch(line -> line.accessKey() < line.label().length()
                            && line.label().indexOf(0) < 0);
        }
    }

    private static Map<String, Object> properties(Random random, int depth) {
        Map<String, Object> properties = new HashMap<>();
        NAMES.forEach(name -> properties.put(name, value(random, depth)));
        return properties;
    }

    private static Object value(Random random, int depth) {
        return switch (random.nextInt(depth > 0 ? 6 : 4)) {
            case 0 -> random.nextLong(-1, 3);
            case 1 -> random.nextBoolean();
            case 2 -> new byte[4 * random.nextInt(9)];
            case 3 ->
                String.join(
                        "",
                        random.ints(random.nextInt(5), 0, 6)
                                .mapToObj(List.of("_", "a", " ", "\0", "\ud83d\ude00", "<b>")::get)
                                .toList());
            default ->
                Stream.generate(() -> value(random, depth - 1))
                        .limit(random.nextInt(5))
                        .toList();
        };
    }

    private static List<MenuEntry> all(List<MenuEntry> lines) {
        return lines.stream()
                .flatMap(line -> Stream.concat(Stream.of(line), all(line.children()).stream()))
                .toList();
    }

    private static String shown(Object... fields) {
        List<Item> items = List.of(
                item("Id", "a", "Status", "Passive"),
                item("Id", "c", "Title", "Network manager"),
                item("Id", "b"),
                item("Id", "d", "Status", "NeedsAttention"));
        return String.join(
                "",
                Item.shownBy(GivenFields.of(fields), items).stream()
                        .map(Item::id)
                        .toList());
    }

    private static Object entry(Map<String, ?> properties, Object... children) {
        return List.of(1L, properties, List.of(children));
    }

    private static Object pixmap(long width, long height, int bytes) {
        return List.of(width, height, new byte[bytes]);
    }

    private static Item item(Object... pairs) {
        Map<Object, Object> values = new HashMap<>();
        for (int i = 0; i < pairs.length; i += 2) {
            values.put(pairs[i], pairs[i + 1]);
        }
        return Item.read("key", Properties.of(values));
    }
}
