package dev.livery.bar.internal.notification;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class HistoryFileTest {
    private final List<String> warnings = new ArrayList<>();

    @TempDir
    Path folder;

    private static String sample() throws IOException {
        try (InputStream in = Objects.requireNonNull(HistoryFileTest.class.getResourceAsStream("history-1.json"))) {
            return new String(in.readAllBytes(), UTF_8);
        }
    }

    @Test
    void formatOneIsReadAndUnknownFieldsAreKept() throws IOException {
        Path file = Files.writeString(folder.resolve("history.json"), "\ufeff" + sample().replace("\n", "\r\n"));
        HistoryFile history = new HistoryFile(folder);
        HistoryFile.Content content = history.load(warnings::add);
        Notification row = content.rows().getFirst();
        assertThat(content.doNotDisturb()).isTrue();
        assertThat(row.body().text()).isEqualTo("12 files & 3 folders");
        assertThat(row.hints()).isEqualTo(new Notification.Hints("transfer", "org.example.Backup", "copy", 40));
        assertThat(new Inbox(content.rows(), false).newId(true)).isEqualTo(2);
        history.save(new HistoryFile.Content(content.rows(), false));
        assertThat(Files.readString(file)).isEqualToIgnoringWhitespace(sample().replace("true", "false"));
        assertThat(warnings).isEmpty();
    }

    @Test
    void aDamagedFileIsSetAsideAndANewerOneLeftAlone() throws IOException {
        Path file = folder.resolve("history.json");
        List<String> damaged = List.of(
                "",
                "[]",
                "{}",
                sample().substring(0, 99),
                sample() + "}",
                sample().replace("1798171200", "\"noon\""),
                "[".repeat(100_000));
        for (int i = 0; i < damaged.size(); i++) {
            Files.writeString(file, damaged.get(i));
            assertThat(new HistoryFile(folder).load(warnings::add).rows()).isEmpty();
            Path aside = Path.of(file + ".damaged" + (i == 0 ? "" : "-" + (i + 1)));
            assertThat(Files.readString(aside)).isEqualTo(damaged.get(i));
            assertThat(warnings.getLast()).contains(aside.toString());
        }
        Files.writeString(file, "{\"version\": 2}");
        HistoryFile history = new HistoryFile(folder);
        history.save(new HistoryFile.Content(history.load(warnings::add).rows(), true));
        assertThat(file).hasContent("{\"version\": 2}");
        assertThat(warnings.getLast()).contains("newer format 2");
    }

    @Test
    void loadingRemovesWhatAKilledBarLeft() throws IOException {
        Path partial = Files.writeString(folder.resolve(".history.json.123.partial"), "{");
        Path other = Files.writeString(folder.resolve("notes.partial"), "mine");

        new HistoryFile(folder).load(warnings::add);

        assertThat(partial).doesNotExist();
        assertThat(other).hasContent("mine");
    }

    @Test
    void aLinkStaysAndItsTargetIsWritten(@TempDir Path elsewhere) throws IOException {
        Path target = Files.writeString(elsewhere.resolve("kept.json"), sample());
        Path link = Files.createSymbolicLink(folder.resolve("history.json"), target);
        HistoryFile history = new HistoryFile(folder);

        history.save(new HistoryFile.Content(history.load(warnings::add).rows(), false));

        assertThat(link).isSymbolicLink();
        assertThat(Files.readString(target)).isEqualToIgnoringWhitespace(sample().replace("true", "false"));
        assertThat(Files.getPosixFilePermissions(target)).isEqualTo(PosixFilePermissions.fromString("rw-------"));
        assertThat(warnings).isEmpty();
    }

    @Test
    void aDamagedTargetIsSetAsideAndItsLinkStays(@TempDir Path elsewhere) throws IOException {
        Path target = Files.writeString(elsewhere.resolve("kept.json"), "{");
        Path link = Files.createSymbolicLink(folder.resolve("history.json"), target);
        HistoryFile history = new HistoryFile(folder);

        history.save(new HistoryFile.Content(history.load(warnings::add).rows(), true));

        assertThat(folder.resolve("history.json.damaged")).hasContent("{");
        assertThat(link).isSymbolicLink();
        assertThat(Files.readString(target)).contains("\"dnd\" : true");
    }

    @Test
    void aLoopOfLinksIsReported() throws IOException {
        Files.createSymbolicLink(folder.resolve("history.json"), Path.of("history.json"));

        assertThat(new HistoryFile(folder).load(warnings::add).rows()).isEmpty();
        assertThat(warnings).singleElement().asString().endsWith("is a loop of symbolic links");
    }
}
