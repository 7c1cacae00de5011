package dev.livery.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.livery.testdesktop.Result;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class BarImportTest extends CommandTest {
    @Test
    void findsWaybarsFilesAndWritesTheBars() {
        Path config = desktop.write(".config/waybar/config", "{\n\"modules-left\": [\"jack\", \"clock\"] }");
        desktop.write(".config/waybar/style.css", "#clock { color: red; }");

        Result result = livery("bar import waybar").orThrow();

        Path folder = config.getParent().resolveSibling("lush");
        assertThat(folder.resolve("init.lua")).content().contains("m.clock(");
        assertThat(folder.resolve("style.css")).content().contains("#clock { color: red; }");
        assertThat(result.err().lines().filter(line -> line.startsWith("not imported: ")))
                .containsExactly("not imported: " + config + ":2: the module \"jack\" (there is no such module here)");
    }

    @Test
    void aBarStartedInWaybarsFolderDoesNotTakeWaybarsSheet() throws IOException {
        desktop.write("config", "{}");
        Path own = desktop.write("style.css", "").resolveSibling("out/style.css");
        livery("bar import waybar config -o out").orThrow();
        Files.delete(own);

        assertError("bar check --strict -c out", 1, "there is no style sheet", "out/style.css");
    }

    @Test
    void writesNothingIfEitherFileExists() {
        desktop.write("waybar/config", "{}");
        Path sheet = desktop.write("waybar/style.css", "/* mine */");

        assertError("bar import waybar waybar/config -o waybar", 1, "style.css exists");

        assertThat(sheet).hasContent("/* mine */");
        assertThat(sheet.resolveSibling("init.lua")).doesNotExist();
    }

    @Test
    void aBrokenFileIsNamedWithItsLine() {
        desktop.write("broken", "{\n\"height\" 3 }");

        assertError("bar import waybar broken -o out", 1, "broken:2", "colon");
    }
}
