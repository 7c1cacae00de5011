package dev.livery.contract;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Holds the plugin tutorial to {@code examples/data-explorer}, which only this module has on its class path. */
class TutorialTest {
    private static final Path ROOT = Path.of(System.getProperty("livery.root"));
    private static final Path SOURCES =
            ROOT.resolve("examples/data-explorer/src/main/java/dev/livery/examples/explorer");

    @Test
    void eachStepCompilesWithTheExamplesOtherClasses(@TempDir Path folder) throws IOException {
        for (String step : blocks("java step")) {
            Path source = Files.writeString(folder.resolve("ExplorerPlugin.java"), step);
            ByteArrayOutputStream errors = new ByteArrayOutputStream();
            int status = ToolProvider.getSystemJavaCompiler()
                    .run(null, errors, errors, "-proc:none", "-d", folder.toString(), source.toString());

            assertThat(status).as(errors.toString(StandardCharsets.UTF_8)).isZero();
        }
    }

    @Test
    void eachExcerptIsInTheExample() throws IOException {
        List<String> sources = new ArrayList<>();
        try (var files = Files.newDirectoryStream(SOURCES)) {
            for (Path file : files) {
                sources.add(bare(Files.readString(file)));
            }
        }

        assertThat(blocks("java excerpt"))
                .allMatch(excerpt -> sources.stream().anyMatch(source -> source.contains(bare(excerpt))));
    }

    private static List<String> blocks(String kind) throws IOException {
        List<String> blocks = Pattern.compile("```" + kind + "\n(.*?)```", Pattern.DOTALL)
                .matcher(Files.readString(ROOT.resolve("docs/tutorial-plugin.md")))
                .results()
                .map(block -> block.group(1))
                .toList();
        assertThat(blocks).isNotEmpty();
        return blocks;
    }

    private static String bare(String code) {
        return code.replaceAll("\\s", "");
    }
}
