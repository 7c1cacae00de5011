package dev.livery.bar.gtk;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Rectangle;
import org.junit.jupiter.api.Test;

class LayoutTest extends OnSway {
    private static final String COLOURS = ".r { background: #f00; } .g { background: #0f0; } .b { background: #00f; }";
    private static final String BLOCK =
            "local function block(class, w, h) return ui.hbox({ class = class, width = w, height = h }) end ";

    @Test
    void windowsTakeTheirEdgesMarginsZonesAndLayers() {
        bar.load(BLOCK + """
                ui.windows({
                  ui.window({ position = "left", exclusive = true, root = ui.centerbox({ orientation = "vertical",
                    children = { block("", 50, 10), block("r", 50, 20), block("", 50, 10) } }) }),
                  ui.window({ layer = "overlay", anchor = { "bottom", "right" }, margin_right = 10, margin_bottom = 20,
                    width = 100, height = 30, root = block("g") }),
                  ui.window({ layer = "bottom", anchors = { "bottom", "right" }, width = 200, height = 100, root = block("b") }),
                })""", COLOURS);
        bar.seesColourAt(RED, 0, 350, 50, 20);
        bar.seesColourAt(GREEN, 1170, 670, 100, 30);
        bar.seesNoColour(BLUE);
        sway.command("workspace 2");
        bar.seesColourAt(BLUE, 1080, 620, 200, 100);
        sway.command("workspace 1");
        assertThat(sway.ask("get_workspaces")).contains("\"x\": 50,");
    }

    @Test
    void containersPlaceRevealAndScrollTheirChildren() {
        bar.load(BLOCK + """
                ui.windows({ ui.window({ height = 60, root = ui.centerbox({ children = {
                  ui.scroll({ width = 100, h_policy = "never", v_policy = "external",
                    children = { ui.vbox({ spacing = 0, children = { ui.label({ text = "top", height = 70 }), block("b", 100, 10) } }) } }),
                  ui.overlay({ children = { block("", 100, 60),
                    ui.hbox({ class = "r", width = 10, height = 10, halign = "end", valign = "start" }) } }),
                  ui.revealer({ reveal = false, reveal_bind = "more", transition = "slide-left", duration = 30, children = { block("g", 80) } }),
                } }) }) })""", COLOURS);
        bar.seesColourAt(RED, 680, 0, 10, 10);
        bar.seesNoColour(GREEN);
        bar.seesNoColour(BLUE);
        bar.set("more", "yes");
        bar.seesColourAt(GREEN, 1200, 0, 80, 60);
        bar.pointAt(new Rectangle(100, 60));
        sway.scroll(1);
        sway.scroll(1);
        bar.seesColourAt(BLUE, 0, 50, 100, 10);
    }

    @Test
    void imagesAreFittedAndIconsFound() {
        bar.desktop.write(
                "wide.svg",
                "<svg xmlns='http://www.w3.org/2000/svg' width='200' height='100'><rect width='200' height='100' fill='#f00'/></svg>");
        bar.desktop.run("rsvg-convert", "wide.svg", "-o", "wide.png").orThrow();
        bar.show("ui.image({ path = 'wide.png', bind = 'art', width = 40, height = 40 })", "picture { color: #0f0; }");
        bar.seesColourAt(RED, 8, 10, 40, 20);
        bar.set("art", "media-playback-stop-symbolic");
        bar.seesColour(GREEN);
        bar.seesNoColour(RED);
        bar.set("art", bar.desktop.home().resolve("wide.svg").toUri().toString());
        bar.seesColourAt(RED, 8, 10, 40, 20);
        bar.set("art", "/no/such.png");
        bar.seesNoColour(RED);
        assertThat(bar.program.err()).contains("the image /no/such.png cannot be shown: there is no such file");
        bar.show("ui.image({ path = './wide.png', width = 40, height = 40, fit = 'cover' })", "");
        bar.seesColourAt(RED, 8, 0, 40, 40);
        bar.show("ui.image({ path = './wide.png', height = 40, can_shrink = false })", "");
        bar.seesColourAt(RED, 8, 0, 80, 40);

        // A stripe four pixels wide stays pure only if the picture's height was not decoded away.
        bar.desktop.write(
                "strip.svg",
                "<svg xmlns='http://www.w3.org/2000/svg' width='1000' height='40'><rect x='498' width='4' height='40' fill='#00f'/></svg>");
        bar.show("ui.image({ path = './strip.svg', width = 40, height = 40, fit = 'cover' })", "");
        bar.seesColour(BLUE);
    }

    @Test
    void anOsdShowsOnAChangeAndGoes() {
        bar.load("""
                local osd = ui.window({ name = "level", visible = false, layer = "overlay", anchors = { "top", "left", "right" },
                  margin_top = 48, root = ui.hbox({ class = "r", height = 30, children = {
                    ui.label({ class_bind = "muted", format_states = { ["1"] = "off", default = "on" } }),
                    ui.progress({ bind = "volume" }),
                    ui.label({ binds = { v = "volume" }, format = "{v}%" }) } }) })
                lush.osd.create({ window = osd, signals = { "volume", "muted" }, timeout = 700 })""", COLOURS);
        bar.reads("window.level.visible", "0");
        bar.set("volume", "40");
        bar.seesTexts("label", "on", "40%");
        bar.seesColourAt(RED, 0, 48, 1280, 30);
        bar.seesNoColour(RED);
        bar.reads("window.level.visible", "0");
    }

    @Test
    void aHidingBarComesBackForThePointer() {
        bar.load(
                BLOCK
                        + "ui.windows({ ui.window({ position = 'bottom', auto_hide = true, auto_hide_delay = 50, root = block('r', 1, 40) }) })",
                COLOURS);
        bar.seesColourAt(RED, 0, 718, 1280, 2);
        bar.pointAt(new Rectangle(600, 719, 2, 1));
        bar.seesColourAt(RED, 0, 680, 1280, 40);
        sway.moveTo(600, 300);
        bar.seesColourAt(RED, 0, 718, 1280, 2);
    }

    @Test
    void aBannerFitsANarrowScreen() {
        sway.command("output * resolution 540x720");
        try {
            bar.show("ui.label({})", "");
            bar.await("a narrow bar", () -> bar.sees(".lush-window").area().width == 540);

            bar.load("error(('long '):rep(40))", "");

            assertThat(bar.sees("window.livery-error").area().width).isBetween(400, 540);
        } finally {
            sway.command("output * resolution 1280x720");
        }
    }

    @Test
    void aFailedReloadLeavesTheBarAndShowsWhy() {
        bar.show("ui.label({ bind = 'word' })", "");
        bar.load("\nui.windows({ <b> })", "");
        bar.await(
                "the error",
                () -> bar.all(".livery-error label").stream()
                        .anyMatch(label -> label.text().contains("case.lua:2:")));
        bar.set("word", "still here");
        bar.seesTexts(".lush-window label", "still here");
        bar.picture("reload-error");
        bar.show("ui.label({ text = 'mended' })", "");
        bar.seesTexts("label", "mended");
    }
}
