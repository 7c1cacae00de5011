package dev.livery.bar.gtk;

import dev.livery.testdesktop.Screenshot;
import dev.livery.testdesktop.Sway;
import dev.livery.testdesktop.TestDesktop;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** One configuration on two of sway's monitors, the second to the right of the first. */
@Tag("display")
class MonitorsTest {
    /** Lines of half a logical pixel, which stay pure red and blue only when drawn at scale 2. */
    private static final String STRIPES = """
            .stripes { background: repeating-linear-gradient(to right, #f00 0, #f00 0.5px, #00f 0.5px, #00f 1px); }
            tooltip { background: repeating-linear-gradient(to right, #0f0 0, #0f0 0.5px, #00f 0.5px, #00f 1px); }""";

    private static TestDesktop desktop;
    private static Sway sway;
    private static RunningBar bar;

    @BeforeAll
    static void start() {
        desktop = TestDesktop.create().withSway();
        sway = desktop.sway();
        sway.addOutput();
        sway.command("output HEADLESS-2 resolution 1280x720; focus output HEADLESS-2");
        open("Right");
        sway.command("focus output HEADLESS-1");
        open("Left");
        bar = RunningBar.on(desktop);
    }

    @BeforeEach
    void reset() {
        sway.command("output * scale 1; workspace 2; workspace 1");
        sway.screenshot();
    }

    @AfterAll
    static void stop() {
        bar.close();
    }

    @Test
    void eachBarHasItsOwnTitleAndOnlyOneWorkspaceHasTheFocus() {
        showOnBoth("""
                ui.workspaces({active_only = true}),
                ui.label({class = 'title', bind = 'data.compositor.focused_window.title'}),
                ui.label({class = 'other', format = '{here} {there}', binds = {
                  here = 'data.compositor.output.{output}.focused', there = 'data.compositor.output.focused.title'}})""");
        bar.seesTexts(".title", "Left", "Right");
        bar.seesTexts(".other", "1 Left", "0 Left");
        bar.seesTexts(".visible label", "1", "2");
        bar.seesTexts(".focused label", "1");

        sway.command("focus output HEADLESS-2");
        bar.seesTexts(".focused label", "2");
        bar.seesTexts(".other", "0 Right", "1 Right");
        bar.seesTexts(".title", "Left", "Right");
    }

    @Test
    void aListOfOutputsAdmitsOnlyThoseThatItNames() {
        bar.load("""
                local function on(outputs, name)
                  return ui.window({outputs = outputs, root = ui.label({class = 'where', format = name .. ' {value}',
                    bind = 'data.compositor.output.{output}.title'})})
                end
                ui.windows({on({'LESS-1', 'DP-9'}, 'a'), on({'!HEADLESS-1'}, 'b'), on({'DP-9', 'HEADLESS-1'}, 'c')})""", STRIPES);

        bar.seesTexts(".where", "b Right", "c Left");
    }

    @Test
    void quickTurnsOfTheWheelAddUpAndPassOverTheOtherMonitorsWorkspace() {
        showOnBoth("ui.workspaces({persistent = {['HEADLESS-1'] = {1, 2, 3, 4, 'my mail'}}})");
        bar.seesTexts(".workspace-tag label", "1", "2", "3", "4", "my mail", "2");
        bar.pointAt(".workspace-slot-2.elsewhere");
        sway.scroll(1);
        sway.scroll(1);
        sway.scroll(1);
        bar.seesTexts(".focused label", "my mail");
        sway.scroll(-1);
        bar.seesTexts(".focused label", "4");
    }

    @Test
    void aMonitorOfScaleTwoGetsASharpBarAndTooltip() {
        sway.command("output * scale 2");
        showOnBoth("ui.label({class = 'stripes', width = 100, tooltip = 'A tip of some length'})");
        awaitStripes(2 * 100 * 40);
        sway.moveTo(60, 20);
        sway.moveTo(62, 20);
        bar.await("a sharp tooltip", () -> sway.screenshot().count(0x00ff00) > 2000);
    }

    @Test
    void aScaleThatChangesOnTheSecondMonitorIsFollowed() {
        showOnBoth("ui.label({class = 'stripes', text = '', width = 100})");
        bar.await("both bars", () -> bar.all(".stripes").size() == 2);
        sway.command("output HEADLESS-2 scale 2");
        awaitStripes(100 * 40);
    }

    private static void awaitStripes(int pixelsOfEach) {
        bar.await(pixelsOfEach + " red pixels and as many blue", () -> {
            Screenshot screen = sway.screenshot();
            return screen.count(0xff0000) >= pixelsOfEach && screen.count(0x0000ff) >= pixelsOfEach;
        });
    }

    private static void showOnBoth(String widgets) {
        bar.load(
                "ui.windows({ui.window({output = '*', height = 20, root = ui.hbox({children = {" + widgets + "}})})})",
                STRIPES);
    }

    private static void open(String title) {
        desktop.start("foot", "-T", title, "sleep", "600");
        sway.awaitWindow(title);
    }
}
