package dev.livery.bar.gtk;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class TextTest extends OnSway {
    @Test
    void processorMemoryAndClockShowInAnExclusiveBar() {
        bar.load("""
                lush.data.use("cpu", { interval = 2 })
                lush.data.use("memory", { interval = 2 })
                ui.windows({ ui.window({ name = "bar", position = "top", exclusive = true, height = 30,
                  root = ui.hbox({ spacing = 8, children = {
                    ui.label({ bind = "data.cpu.percent", format = "load {value}%" }),
                    ui.label({ bind = "data.memory.percent", format = "used {value}%" }),
                    ui.clock({ format = "%H:%M:%S", bind = "now" }),
                  } }) }) })""", "* { font-family: monospace; font-size: 14px; }");
        bar.await(
                "the figures",
                () -> bar.all("label").stream()
                        .map(RunningBar.Shown::text)
                        .collect(Collectors.joining(" "))
                        .matches("load \\d+% used \\d+% \\d\\d:\\d\\d:\\d\\d"));
        String first = bar.sees("box.widget.clock label.clock-time").text();
        bar.await("a later time in the signal", () -> !List.of("", first).contains(bar.signal("now")));
        assertThat(sway.ask("get_workspaces")).containsPattern("\"y\": 30,");
        bar.picture("first-example");
    }

    @Test
    void rulesColourAndRewriteThePieces() {
        bar.show("""
                ui.label({ binds = { ["cell.level"] = "level", ["cell.state"] = "state" },
                  format = "cell {cell.level} ({cell.state})",
                  rules = {
                    { target = "literal", match = "cell", color = "#928374", weight = "bold" },
                    { target = "value", token = "cell.state", match = "dis*", background = "#0000ff" },
                    { token = "cell.l*", format = "{value}%" },
                    { token = "cell.level", max = 20, background = "#ff0000" },
                    { token = "cell.level", min = 21, background = "#00ff00", color = "no colour" },
                  } })""", "");
        bar.seesTexts("label.widget.label", "cell  ()");
        bar.set("level", "20");
        bar.set("state", "discharging");
        bar.seesTexts("label", "cell 20% (discharging)");
        assertThat(bar.seesColour(RED).x).isLessThan(bar.seesColour(BLUE).x);
        bar.set("level", "21");
        bar.seesColour(GREEN);
        bar.seesNoColour(RED);
        assertThat(bar.program.err()).contains("case.lua:", "Pango does not take \"no colour\" as the color of rule 5");
    }

    @Test
    void aRuleWithClassesGivesEachPieceALabel() {
        bar.show("""
                ui.label({ bind = "level", format = "cell {value}%", rules = {
                  { target = "literal", match = "cell", class = "prefix" },
                  { target = "value", max = 20, class = "low pill" } } })""", ".low.pill { background: #f00; }");
        bar.set("level", "7");
        bar.seesTexts("box.widget.label label.label-segment", "cell", " ", "7", "%");
        bar.seesTexts(".prefix", "cell");
        bar.seesColour(RED);
        bar.set("level", "70");
        bar.seesNoColour(RED);
    }

    @Test
    void textIsNeverMarkupAndLongTextIsShortened() {
        bar.show("""
                ui.label({ class = "title", bind = "title", format = "<b>{value}", max_chars = 12, ellipsize = "end" }),
                ui.label({ class = "broken", text = "a\\255\\0b \\u{F057E}" }),
                ui.button({ text = "_R&B", angle = 90 })""", "");
        bar.set("title", "R&B <live> {text}" + " and on".repeat(20));
        bar.seesTexts(".title", "<b>R&B <live> {text}" + " and on".repeat(20));
        bar.seesTexts(".broken", "a\ufffd\ufffdb " + Character.toString(0xF057E));
        bar.seesTexts("button label", "_|R|&|B");
        assertThat(bar.sees(".title").area().width).isLessThan(150);
    }

    @Test
    void signalsChooseClassFormatAndVisibility() {
        bar.show("""
                ui.label({ class = "net one", classes = { "two" }, text = "net", class_bind = "link",
                  format_states = { Down = "{text} is {state}", [1] = "first", default = "{text}?" } }),
                ui.label({ class = "name", text = "headset", visible = false, visible_bind = "count" }),
                ui.button({ bind = "count", format = "{text} {value}" })""", "");
        bar.seesTexts("label", "net?", "button button");
        bar.set("link", "Down");
        bar.set("count", "2");
        bar.seesTexts("label", "net is Down", "headset", "button 2");
        bar.sees(".net.one.two.state-down");
        bar.set("link", "1");
        bar.set("count", " OFF");
        bar.seesTexts("label", "first", "button  OFF");
        bar.seesTexts(".state-down");
    }

    @Test
    void aListRepeatsItsRowWithItsTokens() {
        bar.show("""
                ui.list({ bind = "row", count = 3, orientation = "horizontal", children = {
                  ui.label({ bind = "{item}.title", visible = false, visible_bind = "{slot}.title", class = "n{index}",
                    format = "{base}{index}={value}", on_click = "echo {index} > picked" }) } })""", "");
        bar.set("row1.title", "a");
        bar.set("row3.title", "c");
        bar.seesTexts("box.list label", "row1=a", "row3=c");
        bar.click(".n3");
        bar.await(
                "the row's command",
                () -> bar.desktop.run("cat", "picked").out().equals("3\n"));
    }

    @Test
    void aCommandsOutputShowsAndABlockedScriptDoesNotStopTheClock() {
        bar.load("""
                lush.process.watch("echo hello", 5, function(out) lush.state.set("output", out) end)
                lush.state.watch("block", function() lush.process.capture("until [ -e go ]; do sleep 0.05; done") end, { immediate = false })
                ui.windows({ ui.window({ root = ui.hbox({ children = { ui.label({ bind = "output" }), ui.clock({ format = "%S" }) } }) }) })""", "");
        bar.seesTexts("label.label", "hello");
        bar.set("block", "1");
        bar.reads("block", "1");
        String before = bar.sees(".clock-time").text();
        bar.await("a tick", () -> !bar.sees(".clock-time").text().equals(before));
        bar.desktop.write("go", "");
    }

    @Test
    void aSheetIsReadAsSavedItsFaultsAreNamedAndSavingRestyles() {
        bar.desktop.write("more/extra.css", ".b { background: #00f; }");
        bar.show(
                "ui.label({ class = 'a', text = 'a' }), ui.label({ class = 'b', text = 'b' })",
                "\ufeff@import url('more/extra.css');\r\n.a { background: #f00; }\r\n.a { colr: red; }\r\n");
        bar.seesColour(RED);
        bar.seesColour(BLUE);
        assertThat(bar.program.err()).containsPattern("style.css:3: .*colr");
        // The sheet paints backgrounds, so the window is clear, as in lush.
        assertThat(sway.pixel(600, 20)).isEqualTo(sway.pixel(600, 400));
        bar.desktop.write("more/extra.css", ".b { background: #0f0; }");
        bar.seesColour(GREEN);

        bar.desktop.write(
                "more/extra.css", "\ufeff/* \u00a0 */ .c { font-family: '\u00a0'; }\n.b\u00a0{ color: red; }");
        bar.program.await("a warning", () -> bar.program.err().contains("extra.css:2: CSS takes a no-break space"));
        assertThat(bar.program.err())
                .contains("extra.css:1: GTK misreads an imported file with a byte order mark")
                .doesNotContain("style.css:1");
    }
}
