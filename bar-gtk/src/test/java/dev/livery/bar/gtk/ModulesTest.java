package dev.livery.bar.gtk;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Rectangle;
import org.junit.jupiter.api.Test;

/** The ready modules and the widgets that they stand on. */
class ModulesTest extends OnSway {
    @Test
    void aMarkupLabelsTooltipIsMarkup() {
        bar.show(
                "ui.label({ class = 'it', text = 'hover', markup = true, tooltip = '<span background=\"#ff0000\">  </span>' })",
                "");

        bar.pointAt(".it");

        assertThat(bar.seesColour(RED).y).isPositive();
    }

    @Test
    void aModulesTooltipIsFilledWhenThePointerComes() {
        bar.show(
                "lush.modules.text({ format = 'hover', tooltip = '<span background=\"{c}\">  </span>', binds = { c = 'c' } })",
                "");
        bar.set("c", "#00ff00");

        bar.pointAt(".module");

        bar.seesColour(GREEN);
        bar.set("c", "#0000ff");
        bar.seesColour(BLUE);
    }

    @Test
    void aTooltipOfLongLinesIsNotWrapped() {
        bar.show("lush.modules.text({ format = 'hover', tooltip = ('month '):rep(14) .. '\\nsecond line' })", "");

        bar.pointAt(".module");

        assertThat(bar.sees("tooltip label").area().width).isGreaterThan(500);
    }

    @Test
    void aStateIsAClassAndAnIdIsASelector() {
        bar.show(
                "lush.modules.text({ id = 'it', bind = 'n', states = { hot = 50 } })",
                "#it { background: #00f; } #it.hot { background: #f00; }");

        bar.set("n", "50");
        bar.seesColour(RED);
        bar.set("n", "0");
        bar.seesColour(BLUE);
        bar.seesTexts(".module", "0");
    }

    @Test
    void aDrawerIsOpenUnderThePointer() {
        bar.show(
                "lush.modules.drawer({ ui.label({ text = 'more' }), ui.label({ text = 'inside' }), duration = 0 })",
                "");
        bar.seesTexts("label", "more");

        bar.pointAt("label");
        bar.seesTexts(".open label", "more", "inside");
        sway.moveTo(600, 500);
        bar.seesTexts("label", "more");
    }

    @Test
    void aDrawerOpensFromTheKeyboard() {
        bar.show(
                "lush.modules.drawer({ ui.label({ text = 'more' }), ui.label({ text = 'inside' }), duration = 0, reverse = true })",
                "");
        bar.program.send("focus bar");
        bar.sees("window.active .drawer");

        sway.keys("Return");

        bar.seesTexts("label", "inside", "more");
        sway.keys("Escape");
    }

    @Test
    void aGraphDrawsTheNewestSampleOnTheRight() {
        bar.load("""
                lush.state.set("n", 50)
                ui.windows({ ui.window({ root = ui.hbox({ children = {
                  ui.graph({ bind = "n", max = 100, style = "bars", samples = 4, interval = 86400, width = 40, height = 20 }),
                } }) }) })""", "window { background: #fff; } graph { color: #f00; }");

        bar.seesColourAt(RED, 0, 10, 39, 10);
        assertThat(sway.pixel(35, 12)).isEqualTo(RED);
        assertThat(sway.pixel(25, 12)).isNotEqualTo(RED);
    }

    @Test
    void aPopUpsListIsChosenFromWithTheKeyboard() {
        bar.load("""
                lush.state.set("rows", "a\\tFirst\\t\\t1\\nb\\tSecond")
                lush.state.watch("picked", function(id) if id then lush.state.set("open", 0) end end)
                ui.windows({ ui.window({ root = ui.popup({ button = "right", open_bind = "open", children = {
                  ui.label({ class = "it", text = "menu" }), ui.choices({ bind = "rows", input_bind = "picked" }),
                } }) }) })""", "");
        bar.pointAt(".it");
        bar.click(3);
        bar.seesTexts(".chosen label", "First");
        bar.reads("open", "1");

        sway.keys("Down", "Return");

        bar.reads("picked", "b");
        bar.seesTexts(".choice");
    }

    @Test
    void aPopUpOfTextAloneClosesOnEscape() {
        bar.show("lush.modules.text({ format = 'open', popup = ui.label({ class = 'note', text = 'Hello' }) })", "");

        bar.click(".module");
        bar.seesTexts(".note", "Hello");
        sway.keys("Escape");

        bar.seesTexts(".note");
    }

    @Test
    void anEmptyHistoryOfNotificationsSaysSo() {
        bar.show("lush.modules.notifications()", "");

        bar.click(".notifications");

        bar.seesTexts(".history-empty", "No notifications");
        sway.keys("Escape");
        bar.seesTexts(".history-empty");
    }

    @Test
    void aLongTitleLeavesTheCentreWhereItIs() {
        bar.load("""
                local m = lush.modules
                ui.windows({ m.bar({ left = { m.text({ format = ("long "):rep(90), ellipsize = "end" }) },
                  center = { ui.label({ class = "middle", width = 100 }) } }) })""", "");

        Rectangle middle = bar.sees(".middle").area();

        assertThat(middle.x).isEqualTo(590);
        assertThat(bar.sees(".module").area().getMaxX()).isBetween(570.0, 590.0);
    }

    @Test
    void aBarThatIsTooWideLeavesOutTheFirstModulesOnTheRight() {
        bar.load("""
                local function wide(text)
                  return ui.label({ text = text, class = text, width = 500, height = 30, visible_bind = text,
                    on_click = function() lush.state.set(text, 0) end })
                end
                ui.windows({ lush.modules.bar({ panel = false, spacing = 0, center = { wide("centre") },
                  right = { wide("first"), wide("last") } }) })""", ".last { background: #f00; color: transparent; }");

        bar.seesColourAt(RED, 780, 0, 500, 30);
        bar.seesTexts("label", "centre", "last");
        bar.pointAt(new Rectangle(480, 10, 10, 10));
        bar.click(1);
        bar.seesTexts("label", "first", "last");
    }

    @Test
    void aWindowHasItsProgramsIcon() {
        bar.desktop.write(
                ".local/share/applications/foot.desktop",
                "[Desktop Entry]\nType=Application\nName=Foot\nExec=sh\nIcon=computer\n");

        bar.show("lush.modules.window({ image = true })", "");

        bar.seesTexts(".window image", "computer");
    }

    @Test
    void aWindowsTitleIsRewritten() {
        bar.show("lush.modules.window({ rewrite = { { 'term(.*)', '<b>$1</b>' } } })", "");

        bar.seesTexts(".window.solo", "inal");
    }
}
