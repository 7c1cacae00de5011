package dev.livery.bar.contract;

import static org.assertj.core.api.Assertions.assertThat;

import dev.livery.bar.internal.run.Bar;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

/** What the user is told of a mistake, in the log and on the screen. */
class TyposTest extends Contract {
    @Test
    void anUnknownSignalOfAKnownProviderIsNamed() {
        check("""
                state.watch('data.memory.pecent', note) state.get('data.cpu.zzz') state.set('data.cpu.mine', 1)
                show({ children = {
                  ui.label({ bind = 'data.cpu.mine', binds = { unused = 'data.cpu.unused' },
                    class_bind = 'data.cpu.stat' }),
                  ui.list({ bind = 'notification.slot', count = 3, children = { ui.label({ bind = '{item}.sumary' }) } }),
                } })""");

        assertThat(messages)
                .containsExactly(
                        "warning: init.lua:1: memory has no signal \"pecent\"; the nearest is percent",
                        "warning: init.lua:1: cpu has no signal \"zzz\"",
                        "warning: init.lua:4: cpu has no signal \"stat\"; the nearest is state",
                        "warning: init.lua:5: notification has no signal \"slot1.sumary\"; the nearest is slot1.summary");
    }

    @Test
    void anUnknownOptionIsNamed() {
        check("""
                lush.data.use('cpu', { intervall = 1 }) lush.data.watch('idle', { interval = 1, immediate = false }, note)
                lush.process.capture('true', { timout = 1 })
                state.watch('k', note, { imediate = false })""");

        assertThat(messages)
                .containsExactly(
                        "warning: init.lua:1: cpu has no option \"intervall\"; the nearest is interval",
                        "warning: init.lua:2: process.capture has no option \"timout\"; the nearest is timeout",
                        "warning: init.lua:3: a watch has no option \"imediate\"; the nearest is immediate");
    }

    @Test
    void anUnknownPlaceholderIsNamed() {
        check("""
                show({ children = {
                  ui.label({ format = '{mine} {value} {usage}', binds = { mine = 'k' } }),
                  ui.button({ tooltip = '{valeu}' }),
                  ui.clock({ format = '{%H}', format_states = { on = '{value:>3}' } }),
                } })""");

        assertThat(messages)
                .containsExactly(
                        "warning: init.lua:2: label: format has no placeholder {usage}; there are {value}, {text}, {state}, {mine}",
                        "warning: init.lua:3: button: tooltip has no placeholder {valeu}; the nearest is value",
                        "warning: init.lua:4: clock: format_states has no placeholder {value:>3};"
                                + " only the formats of lush.modules take a width or a precision");
    }

    @Test
    void anImageIsFoundBesideTheConfigurationOrNamed() {
        Path image = write("there.png", "");
        start("show({ children = { ui.image({ path = 'there.png' }), ui.image({ path = 'nope.png' }),"
                + " ui.image({ path = 'org.gnome.Maps' }) } })");

        assertThat(widget().tables("children").getFirst().text("path", "")).isEqualTo(image.toString());
        assertThat(messages).containsExactly("warning: init.lua:1: there is no image nope.png");
    }

    @Test
    void aNameIsSuggestedOnlyIfItIsNear() {
        assertThat(refusal("ui.lable({})")).endsWith("; lush.ui has no \"lable\"; the nearest is label");
        assertThat(refusal("lush.jsno.decode('')")).endsWith("; lush has no \"jsno\"; the nearest is json");
        assertThat(refusal("ui.spaceship({})")).endsWith("; lush.ui has no \"spaceship\"");
        check("assert(ui.later == nil) show(ui.button({ label = 'x' }))");
        assertThat(messages).containsExactly("warning: init.lua:1: button has no field \"label\"");
    }

    @Test
    void aFailingLineGetsOneBannerAfterItsScene() {
        start("state.watch('k', function(k) error('bad ' .. k) end, { immediate = false }) state.set('k', 1)");

        eval("state.set('k', 2)");

        assertThat(shown).containsExactly(scene(), "init.lua:1: bad 1");
    }

    @Test
    void aFailedStartCanShowAMinimalBarUntilTheFileIsMended() {
        write("part.lua", "error('typo')");
        save("require('part')");
        Bar lenient = open(config());
        lenient.keepRunning();
        lenient.start().join();
        assertThat(shown).containsExactly(scene(), "part.lua:1: typo");

        write("part.lua", "state.set('mended', 1)");

        await("mended", "1");
        assertThat(messages).containsExactly("error: config error: part.lua:1: typo");
    }

    private void check(String lua) {
        save(lua);
        open(config()).check();
    }
}
