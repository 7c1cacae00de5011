package dev.livery.shell.editor.internal.syntax;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatNoException;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.livery.shell.editor.internal.Texts;
import dev.livery.shell.internal.text.LineStates;
import dev.livery.shell.internal.text.TextBuffer;
import dev.livery.shell.text.Language;
import dev.livery.shell.text.Position;
import dev.livery.shell.text.StyledSpan;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import javax.swing.text.Segment;
import org.fife.ui.rsyntaxtextarea.Token;
import org.fife.ui.rsyntaxtextarea.modes.JavaTokenMaker;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class HighlighterTest {
    private static final Texts TEXTS = new Texts();
    private static final List<String> PIECES =
            List.of(("\n|\n|\n|\n| |\"|'|\"\"\"|'''|\\|/*|*/|//|--|[[|]]|[=[|]=]|--[[|#|[|]|{|}"
                            + "|(|)|;|:|=|<|>|<!--|-->|<![CDATA[|]]>|&|`|\n```\n|\n```java\n|\n~~~lua\n|\n~~~\n|*|_|@|a|if|Type|1e|0x|.|-"
                            + "|url(|http://|\ud83d\ude00|a:|\"a\" |[a](|\t"
                            + "|$|${|<<a|\na\n|: |- |r#\"|R\"(|)\"|<script>|</script>|<style>|<?php |?>|/|%|\u2028")
                    .split("\\|", -1));

    @Test
    void theLanguageFollowsTheName() {
        TextBuffer document = highlighted("Untitled", "int -- x");
        assertThat(marked(document)).isEqualTo("int -- x");
        TEXTS.rename(document, "a.java");
        assertThat(marked(document)).isEqualTo("KEYWORD<int> -- x");
        TEXTS.rename(document, "a.lua");
        assertThat(marked(document)).isEqualTo("int COMMENT<-- x>");
    }

    @ParameterizedTest
    @CsvSource({
        "Makefile, Makefile",
        "makefile, Makefile",
        "Dockerfile.dev, Dockerfile",
        "api.DOCKERFILE, Dockerfile",
        ".zshrc, Shell",
        ".bash_profile, Shell",
        "MAIN.RS, Rust",
        "a.jsh, Java",
        "a.rockspec, Lua",
        "a.jsonc, JSON",
        "a.jsonl, JSON",
        "a.markdown, Markdown",
        "a.fxml, XML",
        "a.svg, XML",
        "a.ui, XML",
        "a.xsd, XML",
        "a.xsl, XML",
        "a.xhtml, XML",
        "a.plist, XML",
        "a.pom, XML",
        "notes.txt, ",
        "NotAMakefile, "
    })
    void aNameChoosesTheLanguage(String name, String language) {
        assertThat(highlighted(name, "").language().map(Language::name)).isEqualTo(Optional.ofNullable(language));
    }

    @Test
    void theLanguageFollowsTheFirstLineAsItIsEdited() {
        TextBuffer document = highlighted("run", "#!/usr/bin/env bas\nfi");
        assertThat(document.language()).isEmpty();
        document.replace(Position.of(0, 18), Position.of(0, 18), "h");
        assertThat(marked(document)).isEqualTo("COMMENT<#!/usr/bin/env bash>\nKEYWORD<fi>");
        document.replace(Position.of(0, 1), Position.of(0, 2), "");
        assertThat(document.language()).isEmpty();
    }

    @Test
    void theNameCountsBeforeTheFirstLine() {
        assertThat(highlighted("a.rb", "#!/bin/sh").language().map(Language::name))
                .contains("Ruby");
    }

    @ParameterizedTest
    @EnumSource(mode = EnumSource.Mode.EXCLUDE, names = "DIFF")
    void aLanguagesOwnMarksMakeAComment(Syntax syntax) {
        Language language = syntax.language();
        String start = syntax == Syntax.PHP ? "<?php\n" : "";
        List<String> comments = new ArrayList<>();
        if (!language.lineComment().isEmpty()) {
            comments.add(language.lineComment() + " a");
        }
        if (!language.blockCommentStart().isEmpty()) {
            comments.add(language.blockCommentStart() + " a " + language.blockCommentEnd());
        }
        assertThat(comments).isNotEmpty().allSatisfy(comment -> {
            TextBuffer document = highlighted("a", start + comment);
            document.setLanguage(language);
            assertThat(marked(document)).endsWith("COMMENT<" + comment + ">");
        });
    }

    @Test
    void aLineAtWhichTheLibraryFailsStaysPlain() {
        Grammar grammar = new Grammar(() -> new JavaTokenMaker() {
            @Override
            public Token getTokenList(Segment text, int state, int offset) {
                if (text.toString().contains("?")) {
                    throw new Error("could not match input");
                }
                return super.getTokenList(text, state, offset);
            }
        });
        TextBuffer document = highlighted("a", "new\nnew ?\nnew");
        document.setLanguage(Language.of("Failing", grammar));
        assertThat(marked(document)).isEqualTo("KEYWORD<new>\nnew ?\nKEYWORD<new>");
    }

    @Test
    void aVeryLongLineStaysPlain() {
        String longest = "1" + " ".repeat(LineStates.MAX_LINE_LENGTH - 1);
        TextBuffer document = highlighted("a.json", longest + "\n" + longest + " \n2");
        assertThat(List.of(0, 1, 2)).map(line -> document.spans(line).size()).containsExactly(1, 0, 1);
    }

    @Test
    void onlyTheLinesThatAreNeededAreRead() {
        List<String> lines = new ArrayList<>(Collections.nCopies(100_000, "int a;"));
        AtomicInteger reads = new AtomicInteger();
        LineStates states = new LineStates(Syntax.JAVA, line -> {
            reads.incrementAndGet();
            return lines.get(line);
        });
        states.spans(40);
        assertThat(reads.getAndSet(0)).isEqualTo(41);
        List<StyledSpan> atEnd = states.spans(99_999);

        reads.set(0);
        lines.add(10, "/*");
        states.changed(10, 10, 11);
        assertThat(states.spans(40)).isNotEqualTo(atEnd);
        lines.set(10, "/**/");
        states.changed(10, 10, 10);
        assertThat(states.spans(100_000)).isEqualTo(atEnd);
        assertThat(reads.get()).isLessThan(70);
    }

    @ParameterizedTest
    @EnumSource
    void editsGiveTheSpansOfAFreshStart(Syntax language) {
        for (int seed = 0; seed < 4; seed++) {
            Random random = new Random(31L * language.title.hashCode() + seed);
            TextBuffer document = highlighted("a", text(random, 300));
            document.setLanguage(language.language());
            for (int edit = 0; edit < 60; edit++) {
                int first = random.nextInt(document.lineCount());
                document.replace(
                        Position.of(first, random.nextInt(9)),
                        Position.of(first + random.nextInt(5) / 3, random.nextInt(9)),
                        text(random, random.nextInt(6)));
                if (random.nextBoolean()) {
                    int line = random.nextInt(document.lineCount());
                    List<StyledSpan> spans = document.spans(line);
                    assertEquals(new LineStates(language, document::line).spans(line), spans, "seed " + seed);
                    int end = 0;
                    for (StyledSpan span : spans) {
                        assertTrue(end <= span.start() && span.start() < span.end(), "seed " + seed);
                        end = span.end();
                    }
                    assertTrue(end <= document.line(line).length(), "seed " + seed);
                }
            }
        }
    }

    /** A pattern that repeats a group can overflow the stack, or take minutes. */
    @ParameterizedTest
    @EnumSource(names = {"MARKDOWN", "SHELL", "TOML", "YAML", "LUA", "CSS"})
    @Timeout(value = 30, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
    void aLongLineOfMarksIsReadToItsEnd(Syntax language) {
        for (String piece : List.of("[", "[a](", "\"a\" ", "*a ", "`a``", "${", "<a ", "<<a", "url(", "- ")) {
            StyledLine line = new StyledLine(piece.repeat(20_000 / piece.length()), true);
            assertThatNoException().isThrownBy(() -> Grammars.of(language).read(line, 0));
        }
    }

    private static String text(Random random, int pieces) {
        StringBuilder text = new StringBuilder();
        random.ints(pieces, 0, PIECES.size()).forEach(index -> text.append(PIECES.get(index)));
        return text.toString();
    }

    private static TextBuffer highlighted(String name, String text) {
        return TEXTS.create(name, null, text);
    }

    private static String marked(TextBuffer document) {
        List<String> lines = new ArrayList<>();
        for (int line = 0; line < document.lineCount(); line++) {
            StringBuilder text = new StringBuilder(document.line(line));
            for (StyledSpan span : document.spans(line).reversed()) {
                text.insert(span.end(), ">").insert(span.start(), span.style() + "<");
            }
            lines.add(text.toString());
        }
        return String.join("\n", lines);
    }
}
