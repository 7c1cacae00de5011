package dev.livery.theme.linux.store;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.livery.testdesktop.Fuzz;
import dev.livery.testdesktop.TestDesktop;
import dev.livery.theme.spi.ReadRequest;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

class KConfigTest {
    private static final String[] HEADERS = {"[G]", "[G]", "[G]", "[G] ", "[G][$i]", "[G][Sub]", "[g]", "[Other]"};
    private static final String[] KEYS = {"k", "k", "k ", "k[$i]", "k[$e]", "k[$ie]", "k[$d]", "k[de]", "K", "#k"};
    private static final String[] PIECES = {
        "a",
        "é",
        " ",
        "=",
        "#",
        ";",
        "\\s",
        "\\t",
        "\\\\",
        "\\x41",
        "\\xc3\\xa9",
        "\\;",
        "$WORD ",
        "${WORD}",
        "$$",
        "\""
    };

    @AutoClose
    private final TestDesktop desktop = TestDesktop.create().withEnv("WORD", "word");

    private final Path userFile = desktop.configHome().resolve("testrc");
    private final List<String> diagnostics = new ArrayList<>();
    private final Random random = new Random(11);

    @Test
    void randomCascadesReadAsKreadconfigReadsThem() throws IOException {
        int withValue = 0;
        for (int i = 0; i < 60; i++) {
            String system = randomFile();
            String user = randomFile();
            Files.writeString(desktop.systemConfig().resolve("testrc"), system);
            Files.writeString(userFile, user);
            String ours = Objects.toString(read().get("G", "k").value(), "");

            assertThat(ours + "\n")
                    .as("system:%n%s%nuser:%n%s", system, user)
                    .isEqualTo(desktop.run("kreadconfig5", "--file", "testrc", "--group", "G", "--key", "k")
                            .out());
            withValue += ours.isEmpty() ? 0 : 1;
        }
        assertThat(withValue).isGreaterThan(20);
    }

    @Test
    void theGlobalThemeStandsBetweenUserAndSystem() throws IOException {
        Files.writeString(desktop.systemConfig().resolve("testrc"), "[G]\na=system\nb=system\nc=system");
        desktop.write(".config/kdedefaults/testrc", "[G]\na=theme\nb=theme");
        Files.writeString(userFile, "[G]\na=user");
        Entries entries = read();

        assertThat(List.of("a", "b", "c"))
                .map(key -> entries.get("G", key).text())
                .containsExactly("user", "theme", "system");
    }

    @Test
    void aCommandStaysText() throws IOException {
        Files.writeString(userFile, "[G]\nk[$e]=$(echo hello)");

        assertThat(read().get("G", "k").text()).isEqualTo("$(echo hello)");
    }

    @Test
    void quotesAndTrailingCommentsStayTextAndAreReported() throws IOException {
        Files.writeString(userFile, "[G]\na=\"v\"\nb=v # why");

        assertThat(read().get("G", "a").text()).isEqualTo("\"v\"");
        assertThat(read().get("G", "b").text()).isEqualTo("v # why");
        assertThat(diagnostics.toString()).contains(":2: [G] a: the quotes", ":3: [G] b: the comment");
    }

    @Test
    void howTheFileWasSavedMakesNoDifference() throws IOException {
        for (byte[] bytes : List.of("\uFEFF[G]\r\n  k = é \r\n".getBytes(UTF_8), "[G]\rk=é".getBytes(UTF_8))) {
            Files.write(userFile, bytes);
            assertThat(read().get("G", "k").text()).isEqualTo("é");
        }
        assertThat(diagnostics).isEmpty();
    }

    @Test
    void aFileInUtf16IsReportedOnce() throws IOException {
        Files.writeString(userFile, "[G]\nk=v\nl=w", UTF_16);

        assertThat(read().get("G", "k").text()).isNull();
        assertThat(diagnostics).singleElement().asString().contains(userFile.toString(), "UTF-16", "UTF-8");
    }

    @Test
    void anotherEncodingCostsOnlyTheValuesThatItChanges() throws IOException {
        Files.writeString(userFile, "[G]\nk=é\nplain=e", ISO_8859_1);

        assertThat(read().get("G", "k").text()).isNull();
        assertThat(read().get("G", "plain").text()).isEqualTo("e");
        assertThat(diagnostics).singleElement().asString().contains(":2: [G] k", "UTF-8");
    }

    @Test
    void hugeFilesAndPipesAreRefused() throws IOException {
        Files.writeString(userFile, "[G]\nk=v\n" + "#".repeat(4 << 20));
        desktop.run("mkfifo", desktop.systemConfig().resolve("testrc").toString())
                .orThrow();

        assertThat(read().groups()).isEmpty();
        assertThat(diagnostics.toString()).contains("larger than 4 MB", "not a regular file");
    }

    @Test
    @Tag("fuzz")
    void damageNeitherThrowsNorFloodsNorHarmsTheLinesAfterIt() {
        List<String> valid = Stream.generate(this::randomFile).limit(40).collect(Collectors.toList());
        valid.add("<channel><property name=\"Net\" type=\"empty\"><property name=\"a\" value=\"&#65;&amp;\"/>");
        valid.add("[General]\nfont=Noto Sans,10,-1,5,50,0,0,0,0,0\n[Colors:View][Inactive]\nk[$e]=${WORD}/$WORD\n");
        Fuzz.rounds(500).texts(valid, text -> {
            Files.writeString(userFile, text + "\n[Last]\nlast=kept");
            diagnostics.clear();
            Session session = session();
            List<File> files = List.of(userFile.toFile());

            assertThat(KConfig.read(files, session).get("Last", "last").text()).isEqualTo("kept");
            assertThat(KeyFile.read(files, session).get("Last", "last").text()).isEqualTo("kept");
            assertThat(XfconfFile.read(files, session)).doesNotContainKey("last");
            assertThat(diagnostics).hasSizeLessThanOrEqualTo(51);
        });
    }

    private String randomFile() {
        StringBuilder text = new StringBuilder(random.nextInt(12) == 0 ? "[$i]\n" : "");
        for (int groups = 1 + random.nextInt(2); groups > 0; groups--) {
            text.append(pick(HEADERS)).append('\n');
            for (int entries = random.nextInt(4); entries > 0; entries--) {
                text.append(pick(KEYS) + "=" + pick(PIECES) + pick(PIECES) + pick(PIECES) + "\n");
            }
        }
        return text.toString();
    }

    private String pick(String[] choices) {
        return choices[random.nextInt(choices.length)];
    }

    private Entries read() {
        Session session = session();
        return KConfig.read(KConfig.cascade("testrc", session), session);
    }

    private Session session() {
        return new Session(ReadRequest.of(desktop.environment(), diagnostics::add));
    }
}
