package dev.livery.base;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class KeyFileParserTest {
    @Test
    void entriesHaveTheirGroupAndLine() {
        assertThat(lines(new KeyFileParser("# one\n[ A ]\n k = v=w \n\n; two\n[B]\nk=")))
                .containsExactly("3 [A] k: v=w", "7 [B] k: ");
    }

    @Test
    void aByteOrderMarkIsWhiteSpace() {
        assertThat(lines(new KeyFileParser("\ufeff[A]\nk=v"))).containsExactly("2 [A] k: v");
    }

    @Test
    void aBadLineCostsOnlyItself() {
        assertThat(lines(new KeyFileParser("early=1\n[A\nnonsense\n=2\nk=v")))
                .containsExactly(
                        "1 ignored, since no [group] stands above it",
                        "2 the group's name lacks its ]",
                        "3 expected key=value",
                        "4 expected key=value",
                        "5 [A] k: v");
    }

    @Test
    void aDialectChoosesItsCommentsAndItsFirstGroup() {
        assertThat(lines(new KeyFileParser("#a=1\n;b=2", "#", "General"))).containsExactly("2 [General] ;b: 2");
    }

    @Test
    void aContinuationIsNotParsed() {
        KeyFileParser parser = new KeyFileParser("k=a\\\n [b] \nl=c", "#", "G");
        parser.next();

        assertThat(parser.continuation()).isEqualTo("[b]");
        assertThat(lines(parser)).containsExactly("3 [G] l: c");
        assertThat(parser.continuation()).isNull();
    }

    @Test
    void lineEndsAndOuterWhiteSpaceChangeNothing() {
        Random random = new Random(1);
        List<String> parts = List.of("[", "]", "=", "#", ";", " ", "a", "\u00e9", "\\");
        for (int round = 0; round < 500; round++) {
            List<String> lines = new ArrayList<>();
            for (int i = 0; i < 8; i++) {
                StringBuilder line = new StringBuilder();
                random.ints(random.nextInt(6), 0, parts.size()).forEach(part -> line.append(parts.get(part)));
                lines.add(line.toString());
            }
            List<String> plain = lines(new KeyFileParser(String.join("\n", lines)));
            for (String end : List.of("\r\n", "\r", " \t\n\t")) {
                assertThat(lines(new KeyFileParser("\ufeff" + String.join(end, lines))))
                        .isEqualTo(plain);
            }
        }
    }

    private static List<String> lines(KeyFileParser parser) {
        List<String> lines = new ArrayList<>();
        while (parser.next()) {
            if (parser.isEntry()) {
                lines.add(parser.line() + " [" + parser.group() + "] " + parser.key() + ": " + parser.value());
            } else if (parser.problem() != null) {
                lines.add(parser.line() + " " + parser.problem());
            }
        }
        return lines;
    }
}
