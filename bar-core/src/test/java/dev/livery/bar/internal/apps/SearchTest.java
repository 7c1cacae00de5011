package dev.livery.bar.internal.apps;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SearchTest {
    private static final List<Application> APPS = Stream.of(
                    "Files\nExec=nautilus\nKeywords=folder;",
                    "Firefox\nGenericName=Web Browser\nActions=p\n[Desktop Action p]\nName=New Private Window",
                    "Foot\nGenericName=Terminal",
                    "GNOME Terminal",
                    "Terminal",
                    "LibreOffice Writer",
                    "Visual Studio Code",
                    "Éditeur <R&B>",
                    "Калькулятор")
            .map(SearchTest::app)
            .toList();

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            f           | <b>F</b>oot
            ffx         | <b>F</b>ire<b>f</b>o<b>x</b>
            vsc         | <b>V</b>isual <b>S</b>tudio <b>C</b>ode
            lowr        | <b>L</b>ibre<b>O</b>ffice <b>Wr</b>iter
            writer lib  | <b>Lib</b>reOffice <b>Writer</b>
            term        | <b>Term</b>inal
            browser     | Firefox
            nautilus    | Files
            folder      | Files
            edit        | <b>Édit</b>eur &lt;R&amp;B&gt;
            кальк       | <b>Кальк</b>улятор
            fierfox     | <b>Firefox</b>
            private     | Firefox: New <b>Private</b> Window
            """)
    void theFirstMatchIsWhatWasMeant(String typed, String first) {
        assertThat(new Search(APPS, Map.of()).find(typed, true).getFirst().markup())
                .isEqualTo(first);
    }

    @ParameterizedTest
    @CsvSource({"'',Foot", "fi,Firefox", "term,Foot", "terminal,Terminal", "te,Terminal", "fil,Files"})
    void theMostUsedIsFirstAmongGoodFits(String typed, String first) {
        Search search = new Search(APPS, Map.of("Foot.desktop", 9, "Firefox.desktop", 3));

        assertThat(search.find(typed, true).getFirst().name()).isEqualTo(first);
    }

    @Test
    void anyLettersOfANameInTheirOrderFindItAndAreMarked() {
        Random random = new Random(19);
        for (int round = 0; round < 500; round++) {
            String name = random.ints(1 + random.nextInt(20), 0, 6)
                    .mapToObj(i -> "abAB- ".substring(i, i + 1))
                    .collect(Collectors.joining("", "x", "y"));
            String typed = Stream.of(name.split("", -1))
                    .filter(letter -> !letter.isBlank() && random.nextBoolean())
                    .collect(Collectors.joining());
            Match match =
                    new Search(List.of(app(name)), Map.of()).find(typed, false).getFirst();

            assertThat(match.marks().stream()
                            .mapToObj(at -> name.substring(at, at + 1))
                            .collect(Collectors.joining()))
                    .as(name)
                    .isEqualToIgnoringCase(typed);
        }
    }

    private static Application app(String nameAndKeys) {
        String id = nameAndKeys.lines().findFirst().orElseThrow() + ".desktop";
        return new Application(id, id, new EntryFile("[Desktop Entry]\nName=" + nameAndKeys, List.of()));
    }
}
