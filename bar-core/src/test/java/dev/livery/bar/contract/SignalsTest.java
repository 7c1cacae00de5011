package dev.livery.bar.contract;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.entry;

import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;

class SignalsTest extends Contract {
    @Test
    void valuesAreText() {
        start("state.update({ yes = true, half = 0.5, whole = math.floor(42.7), empty = '' }) state.set('none', nil)");

        assertThat(eval("state.get('yes'), state.get('half'), state.get('whole'), state.get('none')"))
                .isEqualTo("true,0.5,42,nil");
        assertThat(eval("type(state.get('half')), state.get('empty', 'x'), state.get('new', 'x'), state.get('new')"))
                .isEqualTo("string,,x,nil");
        assertThat(eval("state.snapshot().yes, state.get('theme.mode')")).isEqualTo("true,dark");
        eval("lush.signal.emit('a') lush.signal.emit('b', false) lush.signal.emit('c', 7) state.set('d', 1234567.891)");
        assertThat(scene().feed().snapshot())
                .contains(entry("a", ""), entry("b", ""), entry("c", "7"), entry("d", "1234567.891"));
        assertThat(messages).isEmpty();
    }

    @Test
    void watchersAreImmediateHearOnlyChangesAndStop() {
        start("");

        assertThat(
                        eval(
                                "stop = state.watch('k', note) state.set('k', 1) state.set('k', 1) stop() stop() state.set('k', 2) return noted()"))
                .isEqualTo("nil,k 1,k");
        assertThat(eval("lush.signal.on('k', note, { immediate = false }) lush.signal.emit('k', 3) return noted()"))
                .isEqualTo("3,k");
        assertThat(eval("""
                local stop = state.watch_many({ 'a', 'b' }, function(values, names) note(sorted(values), #names) end)
                state.set('a', 1) state.set('b', 2) stop() state.set('a', 3)
                return noted()""")).isEqualTo(",2 a=1,2 a=1,b=2,2");
        assertThat(eval("local stop = lush.signal.on('*', note) state.set('x', 1) stop() return noted()"))
                .isEqualTo("x,1");
        assertThat(eval("lush.signal.on('*', note, { immediate = true })() return noted()"))
                .contains("x,1", "k,3", "theme.mode,dark");
        assertThat(eval("""
                local events = require('lush.events')
                events.on_key('e', note)
                local stop = events.on_any(note)
                state.set('e', 1) stop()
                return noted(), lush.events""")).isEqualTo("1,e e,1,nil");
    }

    @Test
    void aWriteInAWatcherIsReadableAtOnceAndAnnouncedAfterwardsOncePerKey() {
        start("""
                local later = { immediate = false }
                state.watch('first', function()
                  state.set('b', 1) state.set('a', 1) state.set('b', 2)
                  note('read', state.get('b'))
                end, later)
                state.watch('first', note, later) state.watch('a', note, later) state.watch('b', note, later)""");

        assertThat(eval("state.set('first', 1) note('returned') return noted()"))
                .isEqualTo("read,2 1,first 2,b 1,a returned");
    }

    @Test
    void whatTheScriptSetIsAnnouncedAtTheStart() {
        start("state.set('k', 'early') state.watch('k', note, { immediate = false }) note('script ends')");

        assertThat(eval("noted()")).isEqualTo("script ends early,k");
    }

    @Test
    void aStoreIsTheSharedBus() {
        start("store = lush.store({ n = 1 })");

        assertThat(eval("""
                store:watch('n', note)
                store:watch_many({ 'm' }, function(values) note(values.m) end, { immediate = false })
                store:set('n', 2) store:set({ m = 3 })
                return noted(), state.get('m'), store:get('n'), store:get('z', 'd'), store:get().m""")).isEqualTo("1,n 2,n 3,3,2,d,3");
    }

    @Test
    void tenThousandUpdatesReachTheScreenAsOne() {
        start("state.watch('n', function(n) heard = (heard or 0) + 1 state.set('echo', n) end, { immediate = false })");
        settle();
        AtomicInteger wakes = new AtomicInteger();
        assertThat(scene().feed().follow("n").or(() -> scene().feed().follow("echo")))
                .isEmpty();
        scene().feed().onPending(wakes::incrementAndGet);

        for (int i = 1; i <= 10_000; i++) {
            scene().publish("n", Integer.toString(i));
        }
        settle();

        assertThat(wakes).hasValue(1);
        assertThat(scene().feed().take()).containsOnly(entry("n", "10000"), entry("echo", "10000"));
        assertThat(eval("heard")).isEqualTo("10000");
    }

    @Test
    void timersRepeatSurviveErrorsAndAreCancelled() {
        start("""
                local ticks = 0
                note(lush.scheduler.after(0, function(...) state.set('once', select('#', ...)) end))
                every = lush.scheduler.every(0.002, function()
                  ticks = ticks + 1
                  state.set('ticks', ticks)
                  error('tick')
                end)
                note(every)
                lush.scheduler.cancel(lush.scheduler.after(0, function() state.set('cancelled', 1) end))
                lush.scheduler.cancel(999) lush.scheduler.cancel(nil)""");
        awaitCount("ticks", 3);

        String last = eval(
                "lush.scheduler.cancel(every) lush.scheduler.after(0.02, function() state.set('later', 1) end) return state.get('ticks')");
        await("later", "1");

        assertThat(eval("noted(), state.get('once'), state.get('cancelled'), state.get('ticks')"))
                .isEqualTo("1 2,0,nil," + last);
        assertThat(messages).containsExactly("error: init.lua:6: tick");
    }

    @Test
    void windowsOpenAndClose() {
        start("""
                show(nil, ui.window({ name = 'menu', visible = false, root = {} }), ui.window({ root = {} }))
                windows = lush.windows
                note(#windows.list()) windows.open('menu')""");

        assertThat(eval("noted(), sorted(windows.list()), windows.is_visible('menu'), windows.is_visible('nope')"))
                .isEqualTo("0,bar,menu,true,false");
        assertThat(eval("""
                state.watch('window.menu.visible', function(visible) note(visible) end)
                for _, how in ipairs({ 'close', 'show', 'hide', 'toggle', 'toggle', 'open' }) do windows[how]('menu') end
                windows.set_visible('menu', false) windows.open('nope')
                return noted()""")).isEqualTo("1 0 1 0 1 0 1 0");
        assertThat(scene().changeWindow("menu", "toggle")).isTrue();
        assertThat(eval("noted()")).isEqualTo("1");
        assertThat(messages).singleElement().asString().endsWith("no window is called nope");
    }

    @Test
    void anOsdShowsOnAChangeButNotOnAFirstReading() {
        start("""
                local osd = lush.osd.create({
                  window = ui.window({ name = 'osd', visible = false, root = {} }), show_on = 'volume', timeout_ms = 20 })
                note(osd.name, osd.window.name)
                state.watch('window.osd.visible', function(visible) note(visible) end, { immediate = false })""");

        scene().publish("volume", "10");
        assertThat(eval("noted()")).isEqualTo("osd,osd 0");
        scene().publish("volume", "20");
        settle();
        await("window.osd.visible", "0");

        assertThat(eval("noted()")).isEqualTo("1 0");
        assertThat(eval("failure(lush.osd.bind, { name = 'osd' })")).endsWith("an OSD needs signals");
        assertThat(eval("failure(lush.osd.bind, { signals = 'x' })")).contains("name of an OSD's window");
    }

    @Test
    void theFocusedWindowGetsTheLastMatchingRule() {
        start("""
                stop = lush.data.focused_window_iconify({
                  class_key = 'class', title_key = 'title', target_key = 'shown', fallback = '{icon} {text} {class}', fallback_icon = '-',
                  rules = { { class = 'f*', icon = 'F', text = 'first' }, { class = 'fire?ox', title = '*%', icon = 'G' } } })""");

        assertThat(eval("state.update({ class = 'firefox', title = '100%' }) return state.get('shown')"))
                .isEqualTo("G 100% firefox");
        assertThat(signal("data.compositor.focused_window.icon")).isEqualTo("G");
        assertThat(eval("state.set('class', 'foot') return state.get('shown')")).isEqualTo("F first foot");
        assertThat(eval("state.set('class', 'vim') stop() state.set('class', 'foot') return state.get('shown')"))
                .isEqualTo("- 100% vim");
    }
}
