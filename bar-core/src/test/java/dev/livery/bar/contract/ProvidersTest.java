package dev.livery.bar.contract;

import static org.assertj.core.api.Assertions.assertThat;

import dev.livery.bar.spi.Provider;
import dev.livery.testdesktop.JarBuilder;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ProvidersTest extends Contract {
    private static final String THIRD_PARTY = """
            package other;

            import dev.livery.bar.spi.*;
            import java.util.*;

            public class Weather implements Provider {
                private int starts;

                public String name() { return "weather"; }

                public void start(ProviderContext context) {
                    context.publish(Map.of("city", context.option("city").orElse("none"), "starts", "" + ++starts, "state", "ok"));
                    context.onCommand("move", arguments -> {
                        context.publish(Map.of("city", arguments.get("to"), "moved", "1"));
                        return true;
                    });
                    context.onWrite("break", value -> { throw new IllegalStateException("storm"); });
                    context.onStop(() -> context.warn("stopped " + starts));
                }
            }
            """;

    @TempDir
    static Path jars;

    @Test
    void cpuAndMemoryReadTheSystemAndRecover() throws IOException {
        environment.put("LIVERY_SYSTEM_ROOT", folder.toString());
        write("proc/stat", "cpu  100 50 50 700 100 0 0 0 9 9\ncpu0 1 1 1 1\n");
        start("""
                lush.data.use('cpu', { interval = 1 })
                show(ui.label({ bind = 'data.memory.percent', format = 'mem {value}%' }))
                note(state.get('data.cpu.percent'))""");

        await("data.cpu.percent", "20");
        await("data.memory.state", "unavailable");
        assertThat(eval("noted(), sorted(lush.data.snapshot('cpu'))").replace("data.cpu.", ""))
                .isEqualTo("nil,idle=800,percent=20,state=normal,system=50,total=1000,user=150");

        // In place, as the kernel's file changes.
        Files.writeString(folder.resolve("proc/stat"), "cpu  190 50 50 710 100 0 0 0 9 9\n", StandardOpenOption.WRITE);
        write("proc/meminfo", "MemTotal:  8388608 kB\nMemFree:  1 kB\nMemAvailable:  2097152 kB\n");
        await("data.cpu.state", "critical");
        await("data.memory.state", "warn");

        assertThat(signal("data.cpu.percent")).isEqualTo("90");
        assertThat(eval("sorted(lush.data.snapshot('memory'))").replace("data.memory.", ""))
                .isEqualTo(
                        "available_gb=2.0,available_mb=2048,percent=75,state=warn,total_gb=8.0,total_mb=8192,used_gb=6.0,used_mb=6144,whole_percent=75");
        assertThat(messages).singleElement().asString().startsWith("warning: memory is unavailable: proc/meminfo");
    }

    @Test
    void aThirdPartyProviderLivesFromItsFirstUseToItsLast() throws IOException {
        Path jar = jars.resolve("weather.jar");
        if (!Files.exists(jar)) {
            new JarBuilder(jars)
                    .source(THIRD_PARTY)
                    .file("META-INF/services/" + Provider.class.getName(), "other.Weather")
                    .writeTo(jar);
        }
        ClassLoader usual = Thread.currentThread().getContextClassLoader();
        try (URLClassLoader loader = new URLClassLoader(new URL[] {jar.toUri().toURL()}, usual)) {
            Thread.currentThread().setContextClassLoader(loader);
            start("""
                    stop = lush.data.watch('weather', { city = 'Oslo' }, function(now) state.set('seen', now['data.weather.city']) end)
                    unwatch = state.watch('data.weather.city', function(city) note(city, state.get('data.weather.moved')) end)
                    lush.data.use('weather', { city = 'ignored' })""");
            await("seen", "Oslo");
            assertThat(eval("table.concat(lush.data.list(), ' ')"))
                    .startsWith("cpu memory")
                    .contains("weather");

            eval("stop() stop() unwatch() lush.data.unuse('weather')");
            awaitMessage("weather: stopped 1");
            assertThat(signal("data.weather.city")).isEqualTo("Oslo");

            save(
                    "lush.data.call('weather', 'move', { to = 'Rome' }) state.watch('data.weather.moved', function() note(state.get('data.weather.city')) end)");
            await("data.weather.city", "Rome");
            assertThat(eval("noted(), lush.data.call('weather', 'unknown')")).isEqualTo("nil Rome,false");
            assertThat(bar.reload().join()).isEmpty();
            await("data.weather.starts", "2");

            eval("state.watch('data.weather.state', function(now) note(now) end) state.set('data.weather.break', 1)");
            await("data.weather.starts", "3");
            assertThat(eval("noted()")).endsWith("ok unavailable ok");
            assertThat(messages).contains("warning: weather is unavailable: storm");
        } finally {
            Thread.currentThread().setContextClassLoader(usual);
        }
    }

    @Test
    void commandsReachTheirProviderByName() {
        start(
                "lush.data.call = function(name, command, arguments) note(name, command, sorted(arguments)) return true end");

        assertThat(
                        eval(
                                "lush.notifications.send({ title = 'a' }) lush.notifications.delete(2) lush.notifications.clear() return noted()"))
                .isEqualTo("notification,send,title=a notification,delete,index=2 notification,clear,");
        assertThat(
                        eval(
                                "type(lush.audio.set_volume(5)), type(lush.audio.set_muted(true)), type(lush.audio.toggle_mute())"))
                .isEqualTo("boolean,boolean,boolean");
    }

    @Test
    void aChoiceGoesToTheProviderOfItsList() {
        start(
                "lush.data.call = function(name, command, arguments) note(name, command, sorted(arguments)) return true end");

        assertThat(eval("lush.audio.select('a') lush.microphone.cycle(-1) lush.bluetooth.toggle('b')"
                        + " lush.power_profile.set('c') lush.mpris.select() return noted()"))
                .isEqualTo("audio_outputs,select,id=a audio_inputs,cycle,step=-1 bluetooth,toggle,id=b"
                        + " power_profile,set,id=c mpris,select,");
    }

    @Test
    void aListIsReadAsRowsUpToItsCount() {
        start("""
                for key, value in pairs({ device_count = 2, ['device1.name'] = 'a', ['device2.name'] = 'b',
                    ['device2.id'] = '7', ['device3.name'] = 'gone', ['player1.name'] = 'other' }) do
                  state.set('data.peripherals.' .. key, value)
                end
                rows = lush.data.rows('peripherals', 'device')""");

        assertThat(eval("#rows, sorted(rows[1]), sorted(rows[2]), #lush.data.rows('mpris', 'player')"))
                .isEqualTo("2,name=a,id=7,name=b,0");
    }

    @Test
    void aKeyOfNoProviderIsReported() {
        start("show(ui.label({\n bind = 'data.cpuu.percent' }))");

        assertThat(messages).containsExactly("warning: init.lua:2: no provider writes data.cpuu.*; the nearest is cpu");
        assertThat(eval("failure(state.watch, 'data.cpuu.percent', note)"))
                .endsWith("unknown data provider: cpuu; the nearest is cpu");
    }
}
