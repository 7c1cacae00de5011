package dev.livery.examples.explorer;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.livery.shell.document.DocumentType;
import dev.livery.shell.plugin.Task;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SheetTest {
    private static final DocumentType.ReportingReader<Sheet> READER = Sheet::read;

    @ParameterizedTest
    @ValueSource(
            strings = {
                "city,size,note\nKöln,1.5,\"a, b\"\nOslo,20,\n",
                "\ufeffcity,size,note\r\nKöln,1.5,\"a, b\"\r\nOslo,20,",
                "city;size;note\rKöln;1,5;a, b\rOslo;20;\r",
                "sep=|\ncity|size|note\nKöln|1,5|a, b\nOslo|20|\n",
                "city\tsize\tnote\nKöln\t1.5\ta, b\nOslo\t20\t\n",
                "Cities,,\nSaved,today,\n,,\ncity,size,note\nKöln,1.5,\"a, b\"\n,,\n  \nOslo,20,\n\n",
                "Cities\ncity , size, note\nKöln, 1.5, \"a, b\"\nOslo, 20, \n"
            })
    void takesFilesAsSpreadsheetsSaveThem(String text) throws Exception {
        Sheet sheet = read(text);

        assertThat(sheet.header.names()).containsExactly("city", "size", "note");
        assertThat(sheet.rows).map(row -> row.cell(0)).containsExactly("Köln", "Oslo");
        assertThat(sheet.rows)
                .map(row -> sheet.header.numbers().parse(row.cell(1)))
                .containsExactly(1.5, 20.0);
        assertThat(sheet.rows.getFirst().cell(2)).isEqualTo("a, b");
        assertThat(sheet.broken).isEmpty();
        assertThat(text(sheet)).isEqualTo(text);
    }

    @Test
    void namesEveryColumnOnce() throws Exception {
        assertThat(read("a,a,,b,\n1,2,3,4,5\n").header.names())
                .containsExactly("a", "a (2)", "Column 3", "b", "Column 5");
    }

    @Test
    void oneColumnOfDecimalCommasIsNotSplit() throws Exception {
        assertThat(read("size\n1,5\n2,25\n").rows).map(row -> row.cell(0)).containsExactly("1,5", "2,25");
    }

    @Test
    void aLegacyCodePageIsNamedWithItsLine() {
        assertThatThrownBy(() -> read("city\nOslo\nKöln\n".getBytes(ISO_8859_1)))
                .hasMessageContaining("not valid UTF-8: line 3");
    }

    @Test
    void brokenRowsAreNamedAndCostNoOtherRow() throws Exception {
        Sheet sheet = read("a,b\n\"x\ny\",1\n\"open,2\nc,3\nd,\"4\"\ne,5,6\nf\n");

        assertThat(sheet.rows).hasSize(6);
        assertThat(sheet.broken)
                .map(sheet::problem)
                .containsExactly(
                        "Line 4 has a quote that does not match.",
                        "Line 7 has 3 cells, but the header has 2.",
                        "Line 8 has 1 cell, but the header has 2.");
    }

    @Test
    @Timeout(60)
    void quotesThatNeverCloseAreSearchedOnce() throws Exception {
        assertThat(read("a,b\n" + "a\",\"b\n".repeat(5000)).broken).hasSize(5000);
    }

    @Test
    void fillingAMissingCellMendsItsRow() throws Exception {
        Sheet sheet = read("a,b\n1,2\n3\n");
        Sheet edited = sheet.edit(sheet.rows.getLast(), 1, "4");

        assertThat(text(edited)).isEqualTo("a,b\n1,2\n3,4\n");
        assertThat(edited.broken).isEmpty();
    }

    @Test
    void deletingMovesTheLinesBelow() throws Exception {
        Sheet sheet = read("a,b\n\"x\ny\",1\n\nz,2\n");
        Sheet left = sheet.delete(sheet.rows.subList(0, 1));

        assertThat(text(left)).isEqualTo("a,b\n\nz,2\n");
        assertThat(left.line(left.rows.getFirst().index())).isEqualTo(3);
    }

    @ParameterizedTest
    @ValueSource(strings = {"=1+1", "+A1", "-2+3", "@SUM(A1)", " =A1"})
    void aTypedFormulaStaysText(String typed) throws Exception {
        Sheet sheet = read("a,b\n1,2\n");

        assertThat(text(sheet.edit(sheet.rows.getFirst(), 1, typed))).isEqualTo("a,b\n1,'" + typed + "\n");
    }

    @Test
    void aNegativeNumberStaysANumber() throws Exception {
        Sheet sheet = read("a;b\n1;2\n");

        assertThat(text(sheet.edit(sheet.rows.getFirst(), 1, "-1,5"))).isEqualTo("a;b\n1;-1,5\n");
    }

    @Test
    void aCancelledReadGivesNoSheet() {
        Task.Progress cancelledHalfway = new Task.Progress() {
            private double done;

            @Override
            public void report(double fraction) {
                done = fraction;
            }

            @Override
            public boolean isCancelled() {
                return done > 0.5;
            }
        };
        byte[] bytes = "a,b\n".repeat(10).getBytes(UTF_8);

        assertThatThrownBy(() -> Sheet.read(new ByteArrayInputStream(bytes), cancelledHalfway))
                .isInstanceOf(InterruptedIOException.class);
    }

    @Test
    void anyTextIsSavedByteForByte() throws Exception {
        Random random = new Random(1);
        for (int round = 0; round < 1000; round++) {
            Charset charset = List.of(UTF_8, UTF_16LE, UTF_16BE).get(round % 3);
            byte[] bytes = ((round % 6 == 0 ? "" : "\ufeff") + noise(random, 60)).getBytes(charset);

            assertThat(bytes(read(bytes))).isEqualTo(bytes);
        }
    }

    @Test
    void anEditChangesOnlyItsOwnCell() throws Exception {
        Random random = new Random(2);
        for (int round = 0; round < 500; round++) {
            String separator = List.of(",", ";", "\t").get(round % 3);
            List<String> parts = new ArrayList<>();
            for (int cell = 0; cell < 12; cell++) {
                parts.add(random.nextBoolean() ? "x" + cell : quote("x" + noise(random, 6)));
                parts.add(cell % 3 < 2 ? separator : List.of("\n", "\r\n", "\r").get(random.nextInt(3)));
            }
            String head = "\ufeffsep=" + separator + "\n" + String.join(separator, "a", "b", "c") + "\n";
            Sheet sheet = read((head + String.join("", parts)).getBytes(UTF_16LE));
            int cell = random.nextInt(12);
            String typed = "y\"" + noise(random, 6);
            parts.set(2 * cell, quote(typed));

            byte[] saved = bytes(sheet.edit(sheet.rows.get(cell / 3), cell % 3, typed));

            assertThat(saved).isEqualTo((head + String.join("", parts)).getBytes(UTF_16LE));
            assertThat(read(saved).rows.get(cell / 3).cell(cell % 3)).isEqualTo(typed);
        }
    }

    static Sheet read(String text) throws Exception {
        return read(text.getBytes(UTF_8));
    }

    private static Sheet read(byte[] bytes) throws Exception {
        return READER.read(new ByteArrayInputStream(bytes));
    }

    private static byte[] bytes(Sheet sheet) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        sheet.write(out);
        return out.toByteArray();
    }

    private static String text(Sheet sheet) throws IOException {
        return new String(bytes(sheet), UTF_8);
    }

    private static String noise(Random random, int most) {
        String letters = "a1é ,;\t\"\"\r\n";
        StringBuilder text = new StringBuilder();
        random.ints(random.nextInt(most), 0, letters.length()).forEach(i -> text.append(letters.charAt(i)));
        return text.toString();
    }

    private static String quote(String text) {
        return '"' + text.replace("\"", "\"\"") + '"';
    }
}
