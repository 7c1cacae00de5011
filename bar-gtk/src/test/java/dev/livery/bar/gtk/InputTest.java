package dev.livery.bar.gtk;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Rectangle;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import org.junit.jupiter.api.Test;

class InputTest extends OnSway {
    private static final String NOTE =
            "local function note(word) return function() lush.state.set('log', lush.state.get('log', '') .. word) end end ";

    @Test
    void buttonsWheelAndHoverReachLua() {
        showALabelAndAButton();
        bar.click(".all");
        bar.click(2);
        bar.click(3);
        sway.scroll(-1);
        sway.scroll(1);
        bar.reads("log", "<lmrud");
        bar.pointAt("button");
        bar.seesColour(BLUE);
        bar.click(1);
        bar.click(3);
        bar.reads("log", "<lmrud>BR");
    }

    @Test
    void keysStandInForButtonsAndWheel() {
        showALabelAndAButton();
        bar.program.send("focus bar");
        bar.sees("window.active");
        sway.keys("Return", "Menu", "Prior", "Tab", "space");
        bar.reads("log", "lruB");
        sway.keys("Escape");
        bar.seesTexts("window.active");
    }

    @Test
    void aSliderSnapsWritesAndIsNotEchoed() {
        bar.show("""
                ui.slider({ width = 200, bind = "shown", input_bind = "wanted", min = 0, max = 1, step = 0.05, scroll_step = 0.1, digits = 2 }),
                ui.progress({ width = 100, bind = "shown", max = 1, inverted = true })""", "levelbar block.filled { background: #f00; border-radius: 0; }");
        bar.set("shown", "0.25");
        Rectangle level = bar.sees("levelbar.progress.inverted").area();
        bar.await("a quarter filled from the right", () -> {
            Rectangle filled = sway.screenshot().boundsOf(RED);
            return Math.abs(filled.width - 25) <= 2 && Math.abs(filled.getMaxX() - level.getMaxX()) <= 2;
        });
        assertThat(bar.signal("wanted")).isEmpty();
        bar.pointAt("scale.slider");
        sway.scroll(-1);
        bar.reads("wanted", "0.35");
        bar.click(1);
        bar.reads("wanted", "0.5");
        assertThat(bar.signal("shown")).isEqualTo("0.25");
    }

    @Test
    void anEntryInABarHasTheKeyboardFromAClickUntilEscape() {
        bar.show(
                "ui.entry({ width = 300, bind = 'query', activate_bind = 'run', placeholder = 'Find', max_chars = 12 })",
                "");
        bar.click("entry");
        bar.sees("window.active");
        sway.type("größe & more than fits");
        bar.reads("query", "größe & more");
        sway.keys("Return", "Return");
        bar.reads("run.__user_seq", "2");
        bar.reads("run", "größe & more");
        bar.set("query", "new");
        bar.seesTexts("entry", "new");
        sway.keys("Escape");
        bar.seesTexts("window.active");
    }

    @Test
    void aPromptHasTheKeyboardEachTimeItOpensAndEscapeClosesIt() {
        bar.load("""
                lush.state.watch("open", function() lush.state.set("query", "") lush.windows.open("prompt") end, { immediate = false })
                ui.windows({ ui.window({ name = "prompt", visible = false, layer = "overlay", anchor = "top", width = 300,
                  root = ui.vbox({ children = { ui.button({}), ui.entry({ bind = "query", autofocus = true }) } }) }) })""", "");
        for (String word : List.of("once", "again")) {
            bar.set("open", word);
            bar.sees("window.active entry");
            sway.type(word);
            bar.reads("query", word);
            sway.keys("Escape");
            bar.reads("window.prompt.visible", "0");
            bar.seesTexts("entry");
        }
    }

    @Test
    void aClickedPopoverHasTheKeyboardUntilItCloses() {
        showAPopover();
        String log = "";
        for (Runnable closing : List.<Runnable>of(() -> sway.keys("Escape"), () -> bar.click(1), () -> {
            sway.moveTo(600, 500);
            bar.click(1);
        })) {
            bar.click("menubutton button");
            bar.sees(".inside");
            sway.keys("Return", "Tab", "Return");
            log += "ab";
            bar.reads("log", log);
            closing.run();
            bar.seesTexts(".inside");
            bar.seesTexts("window.active");
        }
    }

    @Test
    void aBarThatHadTheKeyboardBeforeAPopoverKeepsIt() {
        showAPopover();
        bar.program.send("focus bar");
        bar.sees("window.active");
        for (int round = 0; round < 2; round++) {
            sway.keys("Return");
            bar.sees(".inside");
            sway.keys("Escape");
            bar.seesTexts(".inside");
            bar.sees("window.active");
        }
        sway.keys("Escape");
        bar.seesTexts("window.active");
    }

    @Test
    void aPopoverOpensOnACalendarWhoseDaysCanBePicked() {
        bar.show(
                "ui.popover({ class = 'date', children = { ui.label({ text = 'today' }), ui.calendar({ bind = 'day' }) } })",
                "calendar label.today { background: #f00; }");
        bar.click("menubutton.popover.date button");
        bar.sees("popover.quick-popover-surface contents calendar");
        Rectangle today = bar.seesColour(RED);
        // The same weekday, a week before or after.
        int weeks = LocalDate.now(ZoneId.systemDefault()).getDayOfMonth() > 14 ? -1 : 1;
        today.translate(0, weeks * today.height);
        bar.pointAt(today);
        bar.click(1);
        LocalDate picked = LocalDate.now(ZoneId.systemDefault()).plusWeeks(weeks);
        bar.reads("day", picked.toString());

        // The heading's first button turns back a month. A popover's widgets are placed relative to its own surface.
        Rectangle marked = bar.sees("calendar label.today").area();
        Rectangle back = bar.sees("calendar header button").area();
        Rectangle onScreen = bar.seesColour(RED);
        back.translate(onScreen.x - marked.x, onScreen.y - marked.y);
        bar.pointAt(back);
        bar.click(1);
        bar.reads("day", picked.minusMonths(1).toString());
    }

    private static void showALabelAndAButton() {
        bar.load(NOTE + """
                ui.windows({ ui.window({ name = "bar", height = 40, root = ui.hbox({ children = {
                  ui.label({ class = "all", text = "press me", on_hover = note("<"), on_leave = note(">"), on_click = {
                    LEFT = note("l"), middle = note("m"), right = note("r"), wheel_up = note("u"), wheel_down = note("d") } }),
                  ui.button({ text = "go", on_click = { left = note("B"), right = note("R") }, tooltip = "R&B <live>" }) } }) }) })""", "tooltip.background { background: #00f; }");
        bar.sees(".all");
    }

    private static void showAPopover() {
        bar.load(NOTE + """
                ui.windows({ ui.window({ name = "bar", height = 40, root = ui.hbox({ children = {
                  ui.popover({ children = { ui.label({ text = "more" }), ui.vbox({ class = "inside", children = {
                    ui.button({ on_click = note("a") }), ui.button({ on_click = note("b") }) } }) } }) } }) }) })""", "");
        bar.sees("menubutton button");
    }
}
