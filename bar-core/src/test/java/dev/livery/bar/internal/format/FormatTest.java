package dev.livery.bar.internal.format;

import static org.assertj.core.api.Assertions.assertThat;

import dev.livery.testdesktop.Fuzz;
import java.time.ZonedDateTime;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FormatTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            %a %d.%b %H:%M:%S     | Sun 03.Jan 00:04:05
            %A %B %-d, %Y         | Sunday January 3, 2027
            [%e] [%k] [%l] %I%P   | [ 3] [ 0] [12] 12am
            %G-W%V %U %W %j %u %w | 2026-W53 01 00 003 7 0
            %F %T%.3f %z %:z      | 2027-01-03 00:04:05.026 +0545 +05:45
            %r %D %_m %0e %%      | 12:04:05 AM 01/03/27  1 03 %
            %+                    | 2027-01-03T00:04:05.026490+05:45
            %Q 100%               | %Q 100%
            """)
    void timesAreFormattedAsChronoDoes(String pattern, String expected) {
        assertThat(Strftime.format(pattern, ZonedDateTime.parse("2027-01-03T00:04:05.026490+05:45")))
                .isEqualTo(expected);
    }

    @Test
    void aFormatSplitsIntoWordsGapsAndValues() {
        assertThat(Template.pieces("wi-fi é: {a.b}%{none} {open", name -> name.equals("a.b") ? "{a.b}" : ""))
                .extracting(Template.Piece::text)
                .containsExactly("wi-fi", " ", "é", ": ", "{a.b}", "%", " {", "open");
        assertThat(Template.pieces("cafe\u0301 \u0939\u093f", name -> ""))
                .extracting(Template.Piece::text)
                .containsExactly("cafe\u0301", " ", "\u0939\u093f");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ' Needs Attention!' | state-needs-attention
            --a_b--             | state-a_b
            'é '                | ''
            1.5                 | state-1-5
            """)
    void aValueBecomesOneStyleClass(String value, String expected) {
        assertThat(States.styleClass(value)).isEqualTo(expected);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "5d", "0x10", "NaN", "Infinity", "1e999", "1,5", "-", "5%"})
    void onlyDecimalsAreNumbers(String text) {
        assertThat(Numbers.parse(text)).isNaN();
    }

    @Test
    void globsAgreeWithRegularExpressions() {
        Random random = new Random(3);
        for (int i = 0; i < 20_000; i++) {
            String pattern = word(random, "a", "b", "*", "?", "🎵");
            String text = word(random, "a", "b", "*", "🎵");
            assertThat(Glob.matches(pattern, text))
                    .as("%s against %s", pattern, text)
                    .isEqualTo(text.matches(pattern.replace("?", ".").replace("*", ".*")));
        }
    }

    @Test
    @Tag("fuzz")
    void aDamagedFormatStillGivesALabel() {
        ZonedDateTime time = ZonedDateTime.parse("2027-01-03T00:04:05.026490+05:45");
        List<String> valid = List.of("é {a.b}% <b>{value}</b> 🎵", "%a %-d %T%.3f %:z %+ %%", "*a?b*", "-12.5e3");
        Fuzz.rounds(2000).texts(valid, format -> {
            assertThat(Template.fill(format, name -> "{" + name + "}")).isEqualTo(format);
            assertThat(Template.turned(format, 90).replace("\n", "")).isEqualTo(format.replace("\n", ""));
            assertThat(Markup.escape(Strftime.format(format, time))).doesNotContain("<", "\"", "\0");
            assertThat(States.styleClass(format)).matches("(state-[a-z0-9_-]+)?");
            assertThat(Glob.matches(format, format)).isTrue();
            assertThat(Double.isInfinite(Numbers.parse(format))).isFalse();
        });
    }

    @Test
    void anyFormatKeepsItsTextAndYieldsNoMarkup() {
        Random random = new Random(4);
        for (int i = 0; i < 20_000; i++) {
            String format = word(random, "{", "}", "<", "&", "a", " ", "\0", "\ud800", "\"", "%", "-", "f");
            assertThat(Template.fill(format, name -> "{" + name + "}")).isEqualTo(format);
            assertThat(Markup.escape(format).replaceAll("&(amp|lt|quot);", ""))
                    .doesNotContain("<", "&", "\"", "\0", "\ud800");
            assertThat(Strftime.format(format.replace("%", "%%"), ZonedDateTime.parse("2027-01-03T00:00Z")))
                    .isEqualTo(format);
        }
    }

    private static String word(Random random, String... letters) {
        return random.ints(random.nextInt(8), 0, letters.length)
                .mapToObj(i -> letters[i])
                .collect(Collectors.joining());
    }
}
