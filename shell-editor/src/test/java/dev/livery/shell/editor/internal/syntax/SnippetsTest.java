package dev.livery.shell.editor.internal.syntax;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.livery.shell.editor.internal.Texts;
import dev.livery.shell.text.Language;
import dev.livery.shell.text.StyledSpan;
import dev.livery.shell.text.TextDocument;
import dev.livery.testdesktop.TestDesktop;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Colours the snippets of {@code snippets.txt}, which says how they are marked. */
class SnippetsTest {
    private static final Pattern MARK = Pattern.compile("\u2039(.) (.*?)\u203a");
    private static final Texts TEXTS = new Texts();

    record Snippet(String file, String language, String marked) {
        TextDocument open() {
            return TEXTS.create(file, null, MARK.matcher(marked).replaceAll("$2"));
        }

        @Override
        public String toString() {
            return language;
        }
    }

    /** Runs in a JVM of its own, whose log tells what it has loaded. */
    static final class Colouring {
        private Colouring() {}

        public static void main(String[] arguments) throws IOException {
            List<TextDocument> documents = snippets().map(Snippet::open).toList();
            System.out.println("All are open.");
            documents.forEach(document -> document.spans(document.lineCount() - 1));
        }
    }

    static Stream<Snippet> snippets() throws IOException {
        try (InputStream in = SnippetsTest.class.getResourceAsStream("snippets.txt")) {
            return Stream.of(new String(in.readAllBytes(), UTF_8).split("\n=== ", -1))
                    .skip(1)
                    .map(part -> {
                        String[] pieces = part.split("\n", 2);
                        String[] heading = pieces[0].split(" ", 2);
                        return new Snippet(heading[0], heading[1], pieces[1]);
                    });
        }
    }

    @Test
    void everyLanguageHasASnippet() throws IOException {
        assertThat(snippets().map(Snippet::language))
                .containsExactlyElementsOf(
                        Stream.of(Syntax.values()).map(syntax -> syntax.title).toList());
    }

    @ParameterizedTest
    @MethodSource("snippets")
    void aSnippetHasItsStyles(Snippet snippet) {
        TextDocument document = snippet.open();
        assertThat(document.language().map(Language::name)).contains(snippet.language());

        List<String> wrong = new ArrayList<>();
        List<String> lines = snippet.marked().lines().toList();
        for (int line = 0; line < lines.size(); line++) {
            String letters = letters(document, line);
            int marks = 0;
            for (Matcher mark = MARK.matcher(lines.get(line)); mark.find(); marks++) {
                int start = mark.start() - 4 * marks;
                String found = letters.substring(start, start + mark.group(2).length());
                if (!found.replace(mark.group(1), "").isBlank()) {
                    wrong.add(mark.group() + " is " + found);
                }
            }
        }
        assertThat(wrong).isEmpty();
    }

    @Test
    void theLibraryLoadsOnlyForColoursAndLeavesAwtAlone() {
        try (TestDesktop desktop = TestDesktop.create()) {
            String[] log = desktop.run(TestDesktop.java(List.of("-Xlog:class+load"), Colouring.class))
                    .orThrow()
                    .out()
                    .split("All are open.", 2);

            assertThat(log[0].lines()).noneMatch(line -> line.contains("org.fife") || line.contains("javax.swing"));
            assertThat(log[1].lines())
                    .anyMatch(line -> line.contains("UnixShellTokenMaker"))
                    .noneMatch(line -> line.contains("java.awt.Toolkit "));
        }
    }

    /** Returns the letter of each character's style, and a space for a space. */
    private static String letters(TextDocument document, int line) {
        String text = document.line(line);
        char[] letters = new char[text.length()];
        Arrays.fill(letters, 'P');
        for (StyledSpan span : document.spans(line)) {
            char letter = switch (span.style()) {
                case NAME -> 'A';
                case ADDED -> '+';
                case REMOVED -> '-';
                default -> span.style().name().charAt(0);
            };
            Arrays.fill(letters, span.start(), span.end(), letter);
        }
        for (int i = 0; i < letters.length; i++) {
            letters[i] = Character.isWhitespace(text.charAt(i)) ? ' ' : letters[i];
        }
        return new String(letters);
    }
}
