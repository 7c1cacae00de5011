package dev.livery.bar.gtk;

import static org.assertj.core.api.Assertions.assertThat;

import dev.livery.bar.internal.waybar.sheet.Sheet;
import dev.livery.testdesktop.Program;
import java.awt.Rectangle;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

/** A bar with Waybar's look under sheets for Waybar. The real Waybar says where things belong. */
class WaybarLookTest extends OnSway {
    private static final String WORDS = "Wavy little text, in which 111 widths add up";

    @Test
    void aSheetForGtk3PaintsWhatItDoesInWaybar() {
        assertSameAsWaybar("""
                "height": 40, "spacing": 3, "margin-left": 7, "modules-left": ["sway/workspaces"],
                "modules-center": ["custom/a#2"], "modules-right": ["custom/b", "custom/c"],
                "custom/a#2": { "format": "a" }, "custom/b": { "format": "b" }, "custom/c": { "format": "WORDS" }""", """
                height = 40, spacing = 3, margin_left = 7, left = { m.workspaces({ id = "workspaces" }) },
                center = { m.text({ id = "custom-a", class = "2", format = "a" }) },
                right = { m.text({ id = "custom-b", format = "b" }), m.text({ id = "custom-c", format = "WORDS" }) }""", """
                @define-color mark #f00;
                * { font: 13px Missing Mono; border-radius: 0 }
                window#waybar.top { background: #222; border-bottom: 5px solid #444; padding: 9px; }
                #workspaces button.focused { background: @mark; border-color: @mark; -gtk-icon-effect: dim; }
                #custom-a.2:not(:prelight) { background: #0f0; padding: 0 12; margin: 4; }
                .modules-right > widget:first-child > #custom-b { background: alpha (#00f, 1); min-width: 30px; }
                """);
    }

    @Test
    void aRuleForEverythingReachesTheSameBoxesAsInWaybar() {
        assertSameAsWaybar("""
                "width": 900, "modules-left": ["custom/long"], "modules-center": ["group/g"], "modules-right": ["custom/c"],
                "group/g": { "modules": ["custom/a", "custom/b"] }, "custom/a": { "format": "a" }, "custom/b": { "format": "b" },
                "custom/long": { "format": "WORDS WORDS", "max-length": 80 }, "custom/c": { "format": "turned", "rotate": 90 }""", """
                width = 900, left = { m.text({ format = "WORDS WORDS", max_chars = 80 }) },
                center = { m.group({ orientation = "vertical", m.text({ id = "custom-a", format = "a" }), m.text("b") }) },
                right = { m.text({ id = "custom-c", format = "turned", rotate = 90 }) }""", """
                * { font: 14px "DejaVu Sans"; padding: 2px 6px; margin: 1px; }
                window#waybar > box > .modules-left { background: #f00; }
                #custom-a { background: #0f0; }
                #custom-c { background: #00f; }
                """);
    }

    @Test
    void aTooltipKeepsItsMarginUnderARuleForEverything() {
        show(
                "left = { m.text({ format = 'hover', tooltip = 'A <b>tip</b>' }) }",
                "* { padding: 0; } tooltip { background: #f00; border: none; } tooltip label { background: #00f; }");

        bar.pointAt("label");

        assertThat(bar.seesColour(BLUE).x - bar.seesColour(RED).x).isEqualTo(6);
    }

    @Test
    void aClickCountsInAModulesMargin() {
        show(
                "left = { m.text({ format = 'a', on_click = function() lush.state.set('hit', 1) end }) }",
                "label { margin: 20px; }");

        bar.pointAt(new Rectangle(2, 2, 2, 2));
        bar.click(1);

        bar.reads("hit", "1");
    }

    @Test
    void theKeyboardsFocusShowsWhateverTheSheetSays() {
        show("left = { m.text({ format = '  ', on_click = function() end }) }", "* { all: unset; color: #f00; }");

        bar.program.send("focus bar");

        bar.seesColour(RED);
        sway.keys("Escape");
    }

    @Test
    void anEmptyWorkspaceMarksTheWindowAndKeepsTheTitlesBox() {
        show(
                "left = { m.window({ id = 'window' }) }",
                "window#waybar.solo #window { background: #00f; } window#waybar.empty #window { background: #f00; padding: 5px; }");
        bar.seesColour(BLUE);

        sway.command("workspace 2");
        try {
            assertThat(bar.seesColour(RED).width).isEqualTo(10);
        } finally {
            sway.command("workspace 1");
        }
    }

    @Test
    void aWorkspacesFormatIsMarkupAndItsNameIsText() {
        show("left = { m.workspaces({ markup = true, format = '<b>{name}</b>', persistent = { 1, '<i>' } }) }", "");

        bar.seesTexts("button label", "1", "<i>");
    }

    @Test
    void theTaskbarsItemsAreButtons() {
        show(
                "left = { m.taskbar({ id = 'taskbar' }) }",
                "#taskbar > button.active > box > image { background: #f00; padding: 3px; }");

        assertThat(bar.seesColour(RED).width).isEqualTo(22);
    }

    @Test
    void aDrawersChildrenHaveTheirClass() {
        show(
                "left = { m.drawer({ m.text('more'), m.text('in'), children_class = 'rest', duration = 0 }) }",
                "revealer widget.rest > label { background: #f00; }");

        bar.pointAt("label");

        bar.seesColour(RED);
    }

    private static void assertSameAsWaybar(String json, String lua, String css) {
        bar.load("ui.windows({ ui.window({ visible = false, root = ui.label({}) }) })", "");
        List.of(RED, GREEN, BLUE).forEach(bar::seesNoColour);
        Path config = bar.desktop.write("waybar/config", "{ " + json.replace("WORDS", WORDS) + " }");
        Path sheet = bar.desktop.write("waybar/style.css", css);
        List<Rectangle> wanted;
        try (Program _ = bar.desktop.start("waybar", "-c", config.toString(), "-s", sheet.toString())) {
            List.of(RED, GREEN, BLUE).forEach(bar::seesColour);
            wanted = List.of(bar.seesColour(RED), bar.seesColour(GREEN), bar.seesColour(BLUE));
        }
        bar.seesNoColour(RED);
        String before = bar.program.err();

        show(lua.replace("WORDS", WORDS), Sheet.convert(sheet).text());

        bar.await(
                "the colours at " + wanted,
                () -> wanted.equals(List.of(bar.seesColour(RED), bar.seesColour(GREEN), bar.seesColour(BLUE))));
        assertThat(bar.program.err()).isEqualTo(before);
    }

    private static void show(String fields, String css) {
        bar.load("local m = lush.modules ui.windows({ m.bar({ look = 'waybar', " + fields + " }) })", css);
        bar.sees(".waybar-look");
    }
}
