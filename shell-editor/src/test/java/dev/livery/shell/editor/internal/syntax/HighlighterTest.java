package dev.livery.shell.editor.internal.syntax;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.livery.shell.editor.internal.Texts;
import dev.livery.shell.internal.text.LineStates;
import dev.livery.shell.internal.text.TextBuffer;
import dev.livery.shell.text.Position;
import dev.livery.shell.text.StyledSpan;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class HighlighterTest {
    private static final Texts TEXTS = new Texts();
    private static final List<String> PIECES =
            List.of(("\n|\n|\n|\n| |\"|'|\"\"\"|'''|\\|/*|*/|//|--|[[|]]|[=[|]=]|--[[|#|[|]|{|}"
                            + "|(|)|;|:|=|<|>|<!--|-->|<![CDATA[|]]>|&|`|\n```\n|\n```java\n|\n~~~lua\n|\n~~~\n|*|_|@|a|if|Type|1e|0x|.|-"
                            + "|url(|http://|\ud83d\ude00|a:|\"a\" |[a](|\t")
                    .split("\\|", -1));

    @Test
    void java() {
        assertThat(marked("A.java", "@Test record Pair(int n) { var record = 0x1F + 1e-3; } // \"no\""))
                .isEqualTo("NAME<@Test> KEYWORD<record> TYPE<Pair>(KEYWORD<int> n) { KEYWORD<var> record = "
                        + "NUMBER<0x1F> + NUMBER<1e-3>; } COMMENT<// \"no\">");
        assertThat(marked("A.java", "s = \"\"\"\n a \\\"\"\" /*\n\"\"\" + '\"' /*/\n*/ MAX"))
                .isEqualTo("s = STRING<\"\"\">\nSTRING< a \\\"\"\" /*>\nSTRING<\"\"\"> + STRING<'\"'> COMMENT</*/>\n"
                        + "COMMENT<*/> MAX");
    }

    @Test
    void lua() {
        assertThat(marked("init.LUA", "local s = [==[\n]] ]==] .. f(1) --[[\n]] 'a\\\nb' -- end"))
                .isEqualTo("KEYWORD<local> s = STRING<[==[>\nSTRING<]] ]==]> .. TYPE<f>(NUMBER<1>) COMMENT<--[[>\n"
                        + "COMMENT<]]> STRING<'a\\>\nSTRING<b'> COMMENT<-- end>");
    }

    @Test
    void toml() {
        assertThat(marked(
                        "a.toml",
                        "[[a.\"b]\"]] # c\nx.y = [\n[1979-05-27, true],\n]\n\"k\" = { p = 'C:\\' }\nt = '''\n#'''"))
                .isEqualTo(
                        "HEADING<[[a.\"b]\"]]> COMMENT<# c>\nNAME<x.y> = [\n[NUMBER<1979-05-27>, KEYWORD<true>],\n]\n"
                                + "NAME<\"k\"> = { NAME<p> = STRING<'C:\\'> }\nNAME<t> = STRING<'''>\nSTRING<#'''>");
    }

    @Test
    void json() {
        assertThat(marked("a.json", "{\"a\\\"\" : [\"//\", -1.5e+3, null]}"))
                .isEqualTo("{NAME<\"a\\\"\"> : [STRING<\"//\">, NUMBER<-1.5e+3>, KEYWORD<null>]}");
    }

    @Test
    void css() {
        assertThat(marked("a.css", "@media print {\na:hover, .b { color: #fff;\ntop: calc(\n-2px) url(a/*b) } }"))
                .isEqualTo("KEYWORD<@media> print {\nKEYWORD<a>TYPE<:hover>, TYPE<.b> { NAME<color>: NUMBER<#fff>;\n"
                        + "NAME<top>: TYPE<calc>(\nNUMBER<-2px>) TYPE<url>(STRING<a/*b>) } }");
    }

    @Test
    void xml() {
        assertThat(marked("pom.xml", "<a\nb='>\n'/>it's &lt; <!-- <c>\n--><![CDATA[<d>]]>"))
                .isEqualTo("KEYWORD<<a>\nNAME<b>=STRING<'>>\nSTRING<'>KEYWORD</>>it's NUMBER<&lt;> COMMENT<<!-- <c>>\n"
                        + "COMMENT<-->>STRING<<![CDATA[<d>]]>>");
    }

    @Test
    void markdown() {
        assertThat(marked("a.md", "# T\n- `a*` **b** snake_case_name [c](d)\n````java\nint /*\n```\n````\n#no"))
                .isEqualTo("HEADING<# T>\nNUMBER<-> STRING<`a*`> NAME<**b**> snake_case_name LINK<[c](d)>\n"
                        + "COMMENT<````java>\nKEYWORD<int> COMMENT</*>\nCOMMENT<```>\nCOMMENT<````>\n#no");
    }

    @Test
    void theLanguageFollowsTheName() {
        TextBuffer document = highlighted("Untitled", "int -- x");
        assertThat(marked(document)).isEqualTo("int -- x");
        TEXTS.rename(document, "a.java");
        assertThat(marked(document)).isEqualTo("KEYWORD<int> -- x");
        TEXTS.rename(document, "a.lua");
        assertThat(marked(document)).isEqualTo("int COMMENT<-- x>");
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
        for (int seed = 0; seed < 30; seed++) {
            Random random = new Random(seed);
            TextBuffer document = highlighted("a." + language, text(random, 300));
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

    /** Lines far over the limit, on which a lexer that looked ahead from each token would take minutes. */
    @ParameterizedTest
    @EnumSource
    @Timeout(value = 30, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
    void aLineIsReadInLinearTime(Syntax language) {
        for (String piece : List.of("[", "[a](", "a ", "\"a\" ", "\"", "*a ", "`a``", "]=", "{a:b", "<a ", "url(")) {
            Cursor line = new Cursor(piece.repeat(300_000 / piece.length()), new ArrayList<>());
            language.lex(line, 0);
            assertThat(line.more()).isFalse();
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

    private static String marked(String name, String text) {
        return marked(highlighted(name, text));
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
