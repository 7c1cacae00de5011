package dev.livery.bar.internal.config;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LookTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            root  | *  | true  | .root { background: #000; }
            root  | *  | false | .root { color: #000; }
            root  | '' | false | .root { background: @window_bg_color; }
            root  | '' | false | .root { background: var(--accent-bg-color); }
            root  | '' | false | .root { background: #000; color: @accent_color; }
            root  | '' | false | .root { background: #000; color: var(--warning-color); }
            root  | '' | true  | .root { background: #000; color: @warning_color; }
            root  | '' | true  | @define-color accent_color #00f; .root { background: @accent_color; }
            root  | '' | true  | .root { background: @theme_bg_color; } /* @window_bg_color */
            root  | '' | true  | @define-color bar_bg_color #000; .root { background: @bar_bg_color; }
            root  | '' | true  | :root { --bar-bg-color: #000; } .root { background: var(--bar-bg-color); }
            panel | '' | false | .panel-item { background: #000; }
            panel | '' | true  | .panel { background: #000; }
            panel | *  | false | .panel { background: #000; }
            """)
    void onlyASheetThatKnowsNothingOfTheThemeLiesOnPlainGtk(
            String rootClass, String output, boolean plain, String css, @TempDir Path folder) throws IOException {
        Fields window = GivenFields.of("output", output, "root", List.of(GivenFields.of("class", List.of(rootClass))));

        Look look = Look.of(List.of(window), Files.writeString(folder.resolve("style.css"), css));

        assertThat(look.isPlain()).isEqualTo(plain);
    }
}
