package dev.livery.shell.internal.document;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.livery.shell.internal.file.Disk;
import dev.livery.shell.internal.file.Encoding;
import dev.livery.shell.internal.file.SafeSave;
import dev.livery.shell.text.TextFile;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FilesTest {
    private static final SafeSave.Observer UNOBSERVED = new SafeSave.Observer() {};

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
    void aMarkNamesTheEncodingAndIsKept(String name) throws IOException {
        for (String text : List.of("", "\u00e9\r\n\ud83d\ude00\ufffd\n", "\ufeffa second mark")) {
            byte[] bytes = ("\ufeff" + text).getBytes(name);
            FileSnapshot<TextFile> read = read(Files.write(folder.resolve("f"), bytes), null);
            assertThat(encodingOf(read.content())).isEqualTo(new Encoding(Charset.forName(name), true));
            assertThat(read.content().lines().fileText()).isEqualTo(text);
            assertThat(encodingOf(read.content()).encode(text)).isEqualTo(bytes);
        }
    }

    @Test
    void anyBytesAreRefusedOrComeBackTheSame() throws IOException {
        Random random = new Random(1);
        int accepted = 0;
        for (int round = 0; round < 3000; round++) {
            byte[] bytes = new byte[random.nextInt(7)];
            for (int i = 0; i < bytes.length; i++) {
                bytes[i] = (byte)
                        (random.nextBoolean() ? random.nextInt() : "\r\na\u00ff\u00fe\0".charAt(random.nextInt(6)));
            }
            Charset charset = Charset.forName(
                    Encoding.offered().get(round % Encoding.offered().size()));
            FileSnapshot<TextFile> read = read(Files.write(folder.resolve("f"), bytes), charset);
            if (read.content() == null) {
                assertThat(read.problem()).isNotEmpty();
            } else {
                accepted++;
                assertThat(encodingOf(read.content())
                                .encode(read.content().lines().fileText()))
                        .isEqualTo(bytes);
            }
        }
        assertThat(accepted).isBetween(1000, 2900);
    }

    @ParameterizedTest
    @ValueSource(strings = {"Shift_JIS", "EUC-JP"})
    void aLookAlikeIsNotWrittenInPlaceOfACharacter(String name) throws IOException {
        Encoding encoding = new Encoding(Charset.forName(name), false);
        assertThat(encoding.encode("\u5186\\")).isEqualTo("\u5186\\".getBytes(name));
        assertThatThrownBy(() -> encoding.encode("\u5186\n\u00a5100"))
                .isInstanceOf(Encoding.UnencodableException.class)
                .hasMessage("line 2 has \u00a5 (U+00A5), which " + name + " cannot hold");
    }

    @Test
    void aRefusalNamesItsCause() throws Exception {
        Path file = folder.resolve("f");
        assertThat(read(Files.writeString(file, "a\r\ncaf\u00e9 ", ISO_8859_1), null)
                        .problem())
                .endsWith("is not valid UTF-8: line 2 has the byte 0xE9.");
        assertThat(read(Files.write(file, new byte[] {-119, 'P', 0}), null).problem())
                .endsWith("is a binary file.");
        assertThat(read(Files.write(file, new byte[(32 << 20) + 1]), null).problem())
                .endsWith("limit of 32 MB.");
        assertThat(read(folder, null).problem()).endsWith("is a folder.");
        new ProcessBuilder("mkfifo", folder + "/pipe").start().waitFor();
        assertThat(read(folder.resolve("pipe"), null).problem()).endsWith("is not a regular file.");
        assertThatThrownBy(() -> new Encoding(ISO_8859_1, false).encode("a\n\u20ac"))
                .hasMessage("line 2 has \u20ac (U+20AC), which ISO-8859-1 cannot hold");
        assertThatThrownBy(() -> Encoding.UTF_8.encode("a\ud83d")).hasMessageContaining("half a character");
    }

    @Test
    void savingKeepsModeOwnerAndLinksAndLeavesNothingBehind() throws IOException {
        Path file = Files.writeString(folder.resolve("n".repeat(255)), "a longer old text");
        if ((int) Files.getAttribute(file, "unix:uid") == 0) {
            Files.setAttribute(file, "unix:uid", 1234);
            Files.setAttribute(file, "unix:gid", 4321);
        }
        Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rwxrw---x"));
        Map<String, Object> before = Files.readAttributes(file, "unix:uid,gid,mode");
        Path link = Files.createSymbolicLink(folder.resolve("link"), file.getFileName());
        Files.writeString(folder.resolve(".livery-999999999-ab.partial"), "left by a kill");
        SafeSave.replace(link, new byte[] {'x'}, UNOBSERVED);
        assertThat(file).hasContent("x");
        assertThat(link).isSymbolicLink();
        assertThat(Files.readAttributes(file, "unix:uid,gid,mode")).isEqualTo(before);
        assertThat(folder.toFile().list()).hasSize(2);

        Path dangling = Files.createSymbolicLink(folder.resolve("dangling"), Path.of("new"));
        SafeSave.replace(dangling, new byte[] {'y'}, UNOBSERVED);
        assertThat(folder.resolve("new")).hasContent("y");
    }

    @Test
    void onlyTheFirstSaveInAFolderListsIt() throws IOException {
        SafeSave.replace(folder.resolve("a"), new byte[1], UNOBSERVED);
        Path leftover = Files.createFile(folder.resolve(".livery-999999999-ab.partial"));
        SafeSave.replace(folder.resolve("b"), new byte[1], UNOBSERVED);
        assertThat(leftover).exists();
    }

    @Test
    void aReadOnlyFileIsNotWrittenEvenByTheAdministrator() throws IOException {
        Path file = Files.writeString(folder.resolve("f"), "old");
        Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("r--r--r--"));
        assertThatThrownBy(() -> SafeSave.replace(file, new byte[1], UNOBSERVED))
                .hasMessage("it is read-only");
        assertThatThrownBy(() -> SafeSave.overwrite(file, new byte[1], UNOBSERVED))
                .hasMessage("it is read-only");
        assertThat(file).hasContent("old");
    }

    @Test
    void aSaveThatIsStoppedAtAnyStepLeavesTheOldFileAndNothingElse() throws IOException {
        Path file = Files.writeString(folder.resolve("f"), "old");
        for (int steps = 0; steps < 4; steps++) {
            AtomicInteger left = new AtomicInteger(steps);
            SafeSave.Observer stopping = new SafeSave.Observer() {
                @Override
                public void wrote(double fraction) throws IOException {
                    commit();
                }

                @Override
                public void commit() throws IOException {
                    if (left.getAndDecrement() == 0) {
                        throw new IOException("stopped");
                    }
                }
            };
            assertThatThrownBy(() -> SafeSave.replace(file, new byte[3 << 20], stopping))
                    .hasMessage("stopped");
            assertThat(file).hasContent("old");
            assertThat(folder.toFile().list()).containsExactly("f");
        }
    }

    @Test
    void aCircleOfLinksHasOneRealPath() throws IOException {
        Path link = Files.createSymbolicLink(folder.resolve("a"), Path.of("a/a"));
        assertThat(Disk.realPath(link)).isEqualTo(link);
    }

    private static FileSnapshot<TextFile> read(Path file, Charset chosen) {
        return TextFormat.INSTANCE.readAs(file, chosen, "", Format.UNWATCHED);
    }

    private static Encoding encodingOf(TextFile text) {
        return new Encoding(text.charset(), text.hasByteOrderMark());
    }
}
