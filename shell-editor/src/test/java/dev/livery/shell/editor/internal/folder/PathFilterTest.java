package dev.livery.shell.editor.internal.folder;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PathFilterTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            '*.java, docs/'  | ''           | A.java docs/a.md src/docs/b.md src/test/B.java
            .java            | ''           | A.java src/test/B.java
            ./docs           | ''           | docs/a.md
            /*.java          | ''           | A.java
            ./               | *.md         | A.java src/test/B.java src/c.ts
            '*.{java, ts},'  | '**/test/**' | A.java src/c.ts
            'src/{docs,t*}'  | ''           | src/docs/b.md src/test/B.java
            src/*.ts         | ''           | src/c.ts
            src/**/*.ts      | ''           | src/c.ts
            src\\test        | ''           | src/test/B.java
            '[A,a].*'        | ''           | A.java docs/a.md
            ' '              | 'src, ?.md'  | A.java
            """)
    void patternsChooseFiles(String include, String exclude, String chosen) {
        PathFilter filter = PathFilter.of(include, exclude);

        assertThat(Stream.of("A.java", "docs/a.md", "src/docs/b.md", "src/test/B.java", "src/c.ts")
                        .filter(path -> filter.acceptsFile(List.of(path.split("/", -1)))))
                .containsExactly(chosen.split(" ", -1));
    }

    @Test
    @Timeout(value = 30, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
    void aBadPatternIsNamed() {
        assertThatThrownBy(() -> PathFilter.of("*.c, *.{h", "")).hasMessage("The file pattern *.{h lacks a }");
        assertThatThrownBy(() -> PathFilter.of("", "[a")).hasMessage("The file pattern [a has a [ that is not valid");
        assertThatThrownBy(() -> PathFilter.of("{a,b}".repeat(100), "")).hasMessageEndingWith("more than 500 choices");
    }
}
