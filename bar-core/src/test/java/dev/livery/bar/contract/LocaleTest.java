package dev.livery.bar.contract;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Turkish has a decimal comma, its own capital of i, and an order of letters that is not that of their bytes. */
class LocaleTest extends Contract {
    @TempDir
    static Path locales;

    @BeforeAll
    static void compileTheLocale() throws IOException, InterruptedException {
        Process localedef = new ProcessBuilder("localedef", "-i", "tr_TR", "-f", "UTF-8", locales + "/tr_TR.UTF-8")
                .inheritIO()
                .start();
        assertThat(localedef.waitFor()).isZero();
    }

    @Test
    void onlyDatesFollowTheDesktop() throws IOException, InterruptedException {
        save("""
                local function sample()
                  return table.concat({ ('%.1f'):format(37.5), 0.5, ('wifi'):upper(), ('WIFI'):lower(), tostring('a' < 'B'), os.date('!%B', 0) }, ' ')
                end
                print(sample())
                os.setlocale('C', 'time')
                print(sample())""");
        ProcessBuilder builder = LoneBar.command(config()).redirectErrorStream(true);
        builder.environment()
                .putAll(Map.of("LIVERY_LUA", engine, "LOCPATH", locales.toString(), "LC_ALL", "tr_TR.UTF-8"));
        Process process = builder.start();
        process.getOutputStream().close();

        assertThat(new String(process.getInputStream().readAllBytes(), UTF_8).lines())
                .containsExactly(
                        "37.5 0.5 WIFI wifi false " + (engine.equals("luaj") ? "January" : "Ocak"),
                        "37.5 0.5 WIFI wifi false January");
        assertThat(process.waitFor()).isZero();
    }
}
