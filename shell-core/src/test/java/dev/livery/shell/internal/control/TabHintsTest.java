package dev.livery.shell.internal.control;

import static org.assertj.core.api.Assertions.assertThat;

import dev.livery.shell.internal.frontend.Frame;
import dev.livery.shell.layout.Tab;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class TabHintsTest {
    @Test
    void theNearestFolderThatDiffersIsTheHint() {
        assertThat(hints("/p/api/pom.xml", "/p/web/pom.xml", "/p/web/a.txt")).containsExactly("api", "web", "");
    }

    @Test
    void foldersThatBothShareBelowItAreLeftOut() {
        assertThat(hints("/p/api/src/main/A", "/p/web/src/main/A")).containsExactly("api/\u2026", "web/\u2026");
    }

    @Test
    void twoFoldersAreNamedWhereOneIsNotEnough() {
        assertThat(hints("/a/x/f", "/a/y/f", "/b/x/f", "/b/y/f")).containsExactly("a/x", "a/y", "b/x", "b/y");
    }

    @Test
    void aFolderThatEndsAnothersPathIsNamedInFull() {
        assertThat(hints("/a/f", "/b/a/f", "/f")).containsExactly("/a", "b/\u2026", "/");
    }

    @Test
    void oneFileInTwoTabsNeedsNoHint() {
        assertThat(hints("/a/f", "/a/f")).containsExactly("", "");
    }

    @Test
    void differentFilesNeverShareAHint() {
        Random random = new Random(1);
        for (int round = 0; round < 500; round++) {
            String[] files = Stream.generate(() -> randomFile(random))
                    .distinct()
                    .limit(2 + random.nextInt(6))
                    .toArray(String[]::new);
            assertThat(hints(files))
                    .as(List.of(files).toString())
                    .doesNotContain("")
                    .doesNotHaveDuplicates();
        }
    }

    private static String randomFile(Random random) {
        StringBuilder path = new StringBuilder();
        random.ints(random.nextInt(5), 'a', 'd')
                .forEach(name -> path.append('/').appendCodePoint(name));
        return path + "/f";
    }

    private static List<String> hints(String... files) {
        List<Tab> tabs = new ArrayList<>();
        for (String file : files) {
            tabs.add(Tab.of(
                            "tab" + tabs.size(),
                            "view",
                            Path.of(file).getFileName().toString())
                    .withKey("file:" + file));
        }
        Map<String, Frame.TabPlace> places = TabHints.of(tabs);
        return tabs.stream().map(tab -> places.get(tab.id()).hint()).toList();
    }
}
