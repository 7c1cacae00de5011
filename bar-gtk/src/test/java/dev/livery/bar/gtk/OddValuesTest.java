package dev.livery.bar.gtk;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

/** What a configuration may do that no example does. The bar's end checks that GTK has not complained. */
class OddValuesTest extends OnSway {
    @Test
    void vastRangesAndBadClassesAreSurvived() {
        bar.show("""
                ui.label({ text = "a", class = { ".dot", "\\0", "kept\\r" }, rules = { { class = ".x y" } } }),
                ui.slider({ class = "wide", width = 100, bind = "n", min = -1e308, max = 1e308, step = 1e308 }),
                ui.slider({ min = 1e308 }), ui.progress({ min = -1e308, max = 1e308 }),
                ui.scroll({}), ui.overlay({}), ui.revealer({}), ui.popover({}), ui.list({}), ui.centerbox({}),
                ui.image({ width = 0, height = -3, path = "a\\0b" }), ui.hbox({ accessible_name = "group", spacing = -1 })""", "");
        bar.seesTexts(".kept .y", "a");
        bar.pointAt("scale.wide");
        sway.scroll(-1);
        bar.reads("n", "0");
        assertThat(bar.program.err())
                .contains("class takes names without a dot in front")
                .doesNotContain("CRITICAL");
    }

    @Test
    void aFloodOfTextLeavesTheBarUsable() {
        bar.show(
                "ui.label({ class = 'r', text = 'first' }), ui.label({ bind = 'flood' }), ui.button({ format = '{value}', bind = 'flood', angle = 90 })",
                ".r { background: #f00; }");
        bar.seesColour(RED);
        bar.set("flood", "W".repeat(20_000));
        bar.await("the flood", () -> bar.all("label").get(1).area().width > 500);
        bar.seesColour(RED);
        bar.set("flood", "ebb");
        bar.await(
                "the bar's own size",
                () -> bar.sees("window").area().width == 1280
                        && bar.sees("window").area().height < 100);
    }

    @Test
    void aFloatingWindowHasItsNaturalSizeAsThatChanges() {
        bar.load("""
                ui.windows({ ui.window({ anchor = { "top", "left" }, root = ui.label({
                  class = "r", bind = "title", visible_bind = "title", max_chars = 40, ellipsize = "end" }) }) })""", ".r { background: #f00; }");
        bar.set("title", "a long title ".repeat(9));
        bar.await("40 characters", () -> sway.screenshot().boundsOf(RED).width > 200);
        bar.set("title", "short");
        bar.await("5 characters", () -> Math.abs(sway.screenshot().boundsOf(RED).width - 45) < 20);
        bar.set("title", "");
        bar.await(
                "no window to get in the way",
                () -> bar.all("window").getFirst().area().width <= 1);
    }

    @Test
    void aBarHasItsNaturalHeightAsThatChanges() {
        bar.load("""
                ui.windows({ ui.window({ root = ui.scroll({ class = "r", propagate_natural_height = true, children = { ui.vbox({ spacing = 0,
                  children = { ui.hbox({ height = 100 }), ui.hbox({ height = 100, visible_bind = "more" }) } }) } }) }) })""", ".r { background: #f00; }");
        bar.seesColourAt(RED, 0, 0, 1280, 200);
        bar.set("more", "no");
        bar.seesColourAt(RED, 0, 0, 1280, 100);
    }

    @Test
    void aSliderGoesBackWhenLuaRefusesItsValue() {
        bar.load("""
                lush.state.set("level", 0)
                lush.state.watch("level", function(v) if v ~= "0" then lush.state.set("refused", v) lush.state.set("level", 0) end end)
                ui.windows({ ui.window({ height = 60, root = ui.slider({ bind = "level", step = 50, draw_value = true }) }) })""", "");
        bar.pointAt("scale");
        sway.scroll(-1);
        bar.reads("refused", "50");
        bar.await("the slider at 0", () -> bar.sees("scale slider").area().x < 50);
    }

    @Test
    void slowLuaThatShowsWhatIsTypedLosesNoKey() {
        bar.load("""
                lush.state.watch("typed", function(v) lush.process.capture("sleep 0.05") lush.state.set("shown", v:upper()) end, { immediate = false })
                ui.windows({ ui.window({ root = ui.entry({ bind = "shown", input_bind = "typed", autofocus = true }) }) })""", "");
        bar.sees("window.active entry");
        bar.desktop.run("wtype", "-s", "60", "-d", "20", "abcdefghij").orThrow();
        bar.seesTexts("entry", "ABCDEFGHIJ");
    }
}
