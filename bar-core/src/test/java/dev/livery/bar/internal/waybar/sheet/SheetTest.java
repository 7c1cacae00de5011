package dev.livery.bar.internal.waybar.sheet;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The text of a converted sheet. That GTK 4 takes it is tried in bar-gtk. */
class SheetTest {
    @TempDir
    Path folder;

    @Test
    void aSheetThatGtk4ReadsIsKeptToTheLetter() throws IOException {
        String css = """
                /* mine; { really } */
                @define-color bg rgba(1, 2, 3, 0.5);
                * { font-family: "A; 5 {", Noto Sans; padding: 0 /* 4 */ 2px; }

                @keyframes blink { 50.5% { opacity: 0.5; } }
                .modules-left > widget:nth-child(2n+1) > #menu.menu {
                \tborder: 1px solid alpha(#123, 1);
                \tfont: bold 12px Sans;
                }
                """;

        Sheet sheet = convert(css);

        assertThat(sheet.text()).isEqualTo(css);
        assertThat(sheet.omissions()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            a { padding: 0 10 -1.5 2em; }                  | a { padding: 0 10px -1.5px 2em; }
            a { box-shadow: 0 1 rgb(1, 2, 3), 2 2 #123; }  | a { box-shadow: 0 1px rgb(1, 2, 3), 2px 2px #123; }
            a { color: red }                               | a { color: red; }
            a { color: red;; }                             | a { color: red; }
            a { -gtk-icon-effect: dim; }                   | a { -gtk-icon-filter: opacity(0.5); }
            a { font-feature-settings: '"zero", "ss01"'; } | a { font-feature-settings: "zero", "ss01"; }
            a { color: alpha (red, .4); margin: 1.px; }    | a { color: alpha(red, .4); margin: 1px; }
            a:nth-child(first), .-1 { }                    | a:first-child, .-\\31  { }
            a:prelight, #clock.2x { }                      | a:hover, #clock.\\32 x { }
            a menu > menuitem:insensitive { }              | a .tray-menu > .tray-menu-item:disabled { }
            box#privacy-item.audio-in { }                  | box#privacy-item.microphone { }
            @define-color 0a red; a { color: @0a; }        | @define-color _0a red; a { color: @_0a; }
            a { background: -gtk-gradient(linear, left top, left bottom, from(rgb(1, 2, 3)), color-stop(0.25, red), to(blue)); } \
                | a { background: linear-gradient(to bottom, rgb(1, 2, 3) 0%, red 25%, blue 100%); }
            """)
    void whatGtk4SpellsDifferentlyIsRespelled(String given, String wanted) throws IOException {
        Sheet sheet = convert(given);

        assertThat(sheet.text()).isEqualTo(wanted);
        assertThat(sheet.omissions()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            a { -gtk-outline-radius: 2px; }        | GTK 4 has no such property
            a { color: red padding: 0; }           | a semicolon is missing
            a { color: rgb(1, 2; }                 | its brackets do not match
            a { font-family: "Sans; }              | a quote is never closed
            a { color: red;                        | never closed
            a { b { color: red; } }                | a rule cannot stand in another
            }                                      | no block is open
            /* a { }                               | a comment is never closed
            @binding-set x { bind "a" { "b" () }; } | no such rule
            @import "gone.css";                    | there is no file
            @import "style.css";                   | imports itself
            @import url("resource:///a.css");      | only files
            """)
    void whatIsLeftOutHasItsLineAndAComment(String given, String cause) throws IOException {
        Sheet sheet = convert("first { color: red; }\n\n" + given);

        assertThat(sheet.omissions())
                .singleElement()
                .asString()
                .startsWith(folder.resolve("style.css") + ":3: ")
                .contains(cause);
        assertThat(sheet.text()).startsWith("first { color: red; }").contains("/* not imported: ");
    }

    @Test
    void anImportStaysOneAndAddressesBecomeAbsolute() throws IOException {
        Files.writeString(folder.resolve("colors.css"), "@define-color bg red;");

        Sheet sheet = convert("@import url(colors.css); a { background: url('x/../a b.png'); }");

        assertThat(sheet.text())
                .isEqualTo("@import \"" + folder + "/colors.css\"; a { background: url(\"" + folder + "/a b.png\"); }");
    }

    @Test
    void anImportThatNeedsRespellingIsCopiedIn() throws IOException {
        Files.writeString(folder.resolve("inner.css"), "a { margin: 4; }");
        Files.writeString(folder.resolve("outer.css"), "@import 'inner.css';");

        assertThat(convert("@import 'outer.css';").text())
                .contains("a { margin: 4px; }")
                .doesNotContain("@import");
    }

    @Test
    void aUsersTextCannotEndTheCommentThatQuotesIt() throws IOException {
        assertThat(Statement.bare(convert("a { -x: '*/ color: red; /*'; }").text()))
                .isEqualToIgnoringWhitespace("a { }");
    }

    @Test
    void aSheetThatCannotBeReadIsOneOmission() {
        assertThat(Sheet.convert(folder.resolve("gone.css")).omissions())
                .singleElement()
                .asString()
                .contains("gone.css");
    }

    @Test
    void aConvertedSheetHasNothingLeftToConvert() throws IOException {
        List<String> pieces = List.of(
                "a",
                " ",
                "\n",
                "{",
                "}",
                ";",
                "a {",
                "margin: 4",
                "color: red;",
                "/*",
                "*/",
                "/* c */",
                "\"",
                "'x'",
                "(",
                ")",
                ".2",
                "@keyframes k",
                "@import",
                "-x: 1;",
                "a (1.)",
                ":",
                "menu",
                "\\");
        Random random = new Random(20);
        for (int round = 0; round < 1000; round++) {
            StringBuilder css = new StringBuilder();
            random.ints(random.nextInt(12), 0, pieces.size()).forEach(index -> css.append(pieces.get(index)));

            String once = convert(css.toString()).text();
            Sheet twice = convert(once);

            assertThat(twice.omissions()).as("%s", css).isEmpty();
            assertThat(twice.text()).as("%s", css).isEqualTo(once);
        }
    }

    private Sheet convert(String css) throws IOException {
        return Sheet.convert(Files.writeString(folder.resolve("style.css"), css));
    }
}
