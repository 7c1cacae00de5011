package dev.livery.bar.internal.compositor;

import static org.assertj.core.api.Assertions.assertThat;

import dev.livery.bar.internal.compositor.model.Scope;
import dev.livery.bar.internal.compositor.model.ScopedState;
import dev.livery.bar.internal.compositor.model.Snapshot;
import dev.livery.bar.internal.compositor.model.Toplevel;
import dev.livery.bar.internal.compositor.model.WindowAction;
import dev.livery.bar.internal.compositor.model.Workspace;
import dev.livery.bar.internal.config.Action;
import dev.livery.bar.internal.config.Fields;
import dev.livery.bar.internal.config.GivenFields;
import dev.livery.bar.internal.loop.Messages;
import dev.livery.bar.internal.loop.Services;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What the widgets and the provider make of a snapshot. */
class ItemsTest {
    private static final Snapshot DESKTOP = new Snapshot(
            "sway",
            List.of("B", "A"),
            "A",
            List.of(
                    new Workspace("2", 2, "2:web", "A", true, true, false),
                            new Workspace("4", 4, "4", "A", false, true, true),
                    new Workspace("m", -1, "mail", "A", false, true, false),
                            new Workspace("11", 11, "11", "B", true, true, false)),
            List.of(
                    new Toplevel("7", "firefox", "News", "2", "A", true, false, false),
                    new Toplevel("8", "foot", "", "2", "A", false, false, false),
                    new Toplevel("9", "", "Film", "11", "B", false, true, false)),
            "German");

    private static List<Tag> tags(Object... pairs) {
        Fields spec = GivenFields.of(pairs);
        return Tags.of(spec, Scope.of(DESKTOP, spec.text("output", ""), spec.flag("all_outputs", false)));
    }

    private static String texts(Object... pairs) {
        return tags(pairs).stream().map(Tag::text).collect(Collectors.joining("|"));
    }

    @Test
    void theBlockOfTheLowestActiveWorkspaceIsShown() {
        assertThat(texts()).isEqualTo("1|2|3|4|5|6|7|8|9");
        assertThat(texts("count", 5, "output", "1")).isEqualTo("11|12|13|14|15");
        assertThat(texts("count", 0, "output", "b")).isEqualTo("11");
        assertThat(texts("active_only", true, "count", 1)).isEqualTo("2");
        assertThat(texts("active_only", true, "all_outputs", true, "format", "{id} {state}"))
                .isEqualTo("2 focused|4 urgent|11 occupied");
        assertThat(tags("count", 4).stream().map(Tag::classes))
                .containsExactly(
                        List.of(),
                        List.of("focused", "occupied", "visible", "named"),
                        List.of(),
                        List.of("urgent", "occupied"));
        assertThat(Tags.of(GivenFields.of(), Scope.of(Snapshot.NONE, "", false)))
                .isEmpty();
    }

    @Test
    void labelsGoByIdAndNamesShowOnRequest() {
        assertThat(texts("active_only", true, "labels", List.of("a", "b", "c", "d")))
                .isEqualTo("b|d");
        assertThat(texts(
                        "count",
                        4,
                        "labels",
                        List.of("a", "b", "c"),
                        "state_labels",
                        Map.of("focused", List.of("F", "G"), "default", List.of("D"))))
                .isEqualTo("D|G|c|4");
        assertThat(texts("active_only", true, "show_named", true)).isEqualTo("2:web|4|mail");
        assertThat(texts(
                        "active_only",
                        true,
                        "format",
                        "{name}",
                        "format_states",
                        Map.of("urgent", "{id}!"),
                        "angle",
                        90))
                .isEqualTo("2\n:\nw\ne\nb|4\n!");
        assertThat(texts(
                        "count",
                        4,
                        "format",
                        "{icon}",
                        "format_icons",
                        Map.of("2.focused", "a", "focused", "x", "urgent", "b", "4", "x", "3", "c", "default", "d")))
                .isEqualTo("d|a|c|b");
        assertThat(tags().get(3).spoken()).isEqualTo("Workspace 4, urgent, occupied");
    }

    @Test
    void theLastMatchingRuleGivesAClientItsGlyph() {
        List<Fields> rules = List.of(
                GivenFields.of("class", "fire*", "icon", "x"),
                GivenFields.of("class", "*fox", "title", "N?ws", "icon", "W"));
        assertThat(texts(
                        "active_only",
                        true,
                        "all_outputs",
                        true,
                        "format",
                        "{id}{clients}",
                        "clients_use_glyphs",
                        true,
                        "clients_rules",
                        rules))
                .isEqualTo("2 W f|4|11 ?");
        assertThat(texts(
                        "count",
                        2,
                        "format",
                        "{clients}",
                        "clients_use_glyphs",
                        true,
                        "clients_glyph_fallback",
                        "o",
                        "clients_max_items",
                        1))
                .isEqualTo("| o");
        assertThat(texts("count", 2, "format", "{clients}")).isEqualTo("|");
        assertThat(tags("show_clients", true, "clients_rules", rules).get(1).clients())
                .containsExactly(new Tag.Client("firefox", "W", true), new Tag.Client("foot", "", false));
    }

    @Test
    void aWorkspacesWindowsAreGlyphsByRegularExpression() {
        List<Fields> rules = List.of(GivenFields.of("class_regex", "FOX|chrome", "icon", "W"));

        assertThat(texts(
                        "count",
                        2,
                        "format",
                        "{windows}",
                        "clients_rules",
                        rules,
                        "clients_glyph_fallback",
                        "?",
                        "clients_separator",
                        "+"))
                .isEqualTo("|W+?");
    }

    @Test
    void aDockLeavesOutHiddenPrograms() {
        assertThat(DockItem.of(
                        GivenFields.of("hide", List.of("foot"), "format", "{class}"), Scope.of(DESKTOP, "", false)))
                .extracting(DockItem::text)
                .containsExactly("firefox");
    }

    @Test
    void aDockNamesWindowsOnlyOnRequest() {
        Scope all = Scope.of(DESKTOP, "", true);
        assertThat(DockItem.of(GivenFields.of(), Scope.of(DESKTOP, "", false)))
                .extracting(DockItem::text)
                .containsExactly("", "");
        assertThat(DockItem.of(
                        GivenFields.of(
                                "max_items",
                                2,
                                "format",
                                "{index} {label}",
                                "format_states",
                                Map.of("focused", "{class} {identifier} {state}")),
                        all))
                .extracting(DockItem::text)
                .containsExactly("firefox 7 focused", "2 foot");
        assertThat(DockItem.of(
                        GivenFields.of("image_map", Map.of("f*", "some", "firefox", "exact", "Fil?", "/film.png")),
                        all))
                .extracting(DockItem::image)
                .containsExactly("exact", "some", "/film.png");
        assertThat(DockItem.actions(GivenFields.of("on_click", Map.of("right", new Action.Shell("close")))))
                .isEqualTo(Map.of("left", WindowAction.ACTIVATE, "right", WindowAction.CLOSE));
        assertThat(DockItem.actions(GivenFields.of("on_click", Map.of("left", new Action.Shell("none")))))
                .isEmpty();
    }

    @Test
    void theProviderDescribesOneOutput() {
        assertThat(CompositorProvider.describe(ScopedState.of(DESKTOP).onOutput("focused")))
                .containsAllEntriesOf(Map.of(
                        "focused_mask",
                        "2",
                        "occupied_mask",
                        "10",
                        "urgent_mask",
                        "8",
                        "focused_workspace",
                        "2",
                        "focused_workspace_name",
                        "2:web",
                        "focused_window.title",
                        "News",
                        "focused_window.app_id",
                        "firefox",
                        "focused_window.workspace",
                        "2",
                        "keyboard_layout",
                        "German"));
        assertThat(CompositorProvider.describe(ScopedState.of(DESKTOP).onOutput("B")))
                .containsEntry("focused_workspace", "11")
                .containsEntry("focused_window.title", "");
        assertThat(new CompositorProvider().unavailable())
                .containsEntry("name", "unknown")
                .containsEntry("focused_workspace", "0");
    }

    @Test
    void desktopFilesAreFoundByNameClassAndLastPart(@TempDir Path data) throws IOException {
        Files.writeString(
                Files.createDirectory(data.resolve("applications")).resolve("org.example.Mail.desktop"),
                "\ufeff[Desktop Entry]\r\n# Icon=no\r\nIcon = letter.png\r\nStartupWMClass=Post\r\n[Desktop Action new]\r\nIcon=pen\r\n");
        try (DesktopFiles files = new DesktopFiles(
                new Services(Map.of("XDG_DATA_DIRS", data.toString()), new Messages(Assertions::fail)))) {
            List<String> found = new CopyOnWriteArrayList<>();
            List.of("org.example.Mail", "post", "MAIL", "other").forEach(appId -> files.findIcon(appId, found::add));
            Watcher.awaitRequests(found, "letter", "letter", "letter", "");
        }
    }
}
