package dev.livery.shell.internal.draft;

import static org.assertj.core.api.Assertions.assertThat;

import dev.livery.shell.internal.file.Encoding;
import dev.livery.shell.text.Position;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DraftsTest {
    private final List<String> notices = new CopyOnWriteArrayList<>();

    @TempDir
    Path home;

    @Test
    void theFirstFormatIsReadAndWrittenTheSame() throws IOException {
        TextDraft draft = TextDraft.parse(sample());
        assertThat(draft.text().fileText()).isEqualTo("one\r\ntwo \"\u00e9\"\nthree");
        assertThat(draft.encoding()).isEqualTo(new Encoding(StandardCharsets.UTF_16LE, true));
        assertThat(draft.caret()).isEqualTo(Position.of(1, 3));
        assertThat(draft.toJson()).asString(StandardCharsets.UTF_8).isEqualTo(sample());
        assertThat(TextDraft.parse(sample().replace("\"bom\"", "\"later\": 7, \"bom\""))
                        .toJson())
                .asString(StandardCharsets.UTF_8)
                .contains("\"later\": 7");
    }

    @Test
    void aRunningInstanceKeepsItsDraftsAndOnlyTheirOwnerCanReadThem() throws IOException {
        Path folder = home.resolve("drafts");
        try (Drafts first = new Drafts(folder, notices::add);
                Drafts second = new Drafts(folder, notices::add)) {
            first.set("a", TextDraft.parse(sample()));
            first.flush();
            assertThat(second.claimOrphans()).isEmpty();
            second.set("a", TextDraft.parse(sample()));
        }
        try (Stream<Path> files = Files.walk(folder)) {
            assertThat(files)
                    .hasSize(3)
                    .allSatisfy(file -> assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)))
                            .endsWith("------"));
        }
        try (Drafts third = new Drafts(folder, notices::add)) {
            assertThat(third.claimOrphans()).hasSize(2);
        }
        assertThat(notices).isEmpty();
    }

    @Test
    void aDamagedDraftIsSetAsideAndANewerOneLeft() throws IOException {
        Files.writeString(home.resolve("x.damaged.json"), sample().substring(0, 60));
        Path newer = Files.writeString(home.resolve("x.newer.json"), "{\"version\": 2}");
        try (Drafts drafts = new Drafts(home, notices::add)) {
            assertThat(drafts.claimOrphans()).isEmpty();
        }
        assertThat(newer).exists();
        assertThat(home).isDirectoryContaining("glob:**x.damaged.json.*.unreadable");
        assertThat(String.join("\n", notices)).contains("newer release", "line 4");
    }

    private static String sample() throws IOException {
        try (InputStream in = DraftsTest.class.getResourceAsStream("draft-1.json")) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        }
    }
}
