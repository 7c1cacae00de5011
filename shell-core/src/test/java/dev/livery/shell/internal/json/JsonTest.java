package dev.livery.shell.internal.json;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Map;
import org.junit.jupiter.api.Test;

class JsonTest {
    private static final String NESTED = """
            {"before": {"list": [{}, {"n": 0}]},
             "List": [
               {"n": 1},
               {
                 "n": "two"}]}
            """;

    @Test
    void aFaultInsideAListNamesTheLineOfItsKey() {
        Fields second = Json.read(NESTED).objects("list").get(1);

        assertThatThrownBy(() -> second.number("n")).hasMessage("line 5: \"n\" must be a number");
    }

    @Test
    void aMissingKeyNamesTheLineOfItsObject() {
        Fields second = Json.read(NESTED).objects("list").get(1);

        assertThatThrownBy(() -> second.text("m")).hasMessage("line 4: \"m\" is missing");
    }

    @Test
    void scalarsKeepTheirSpelling() {
        assertThat(Json.read("{\"a\": 1e5, \"b\": 0.00000010, \"c\": true, \"d\": null}")
                        .scalars())
                .isEqualTo(Map.of("a", "1e5", "b", "0.00000010", "c", "true"));
    }

    @Test
    void anUnknownNullIsWrittenBack() {
        assertThat(Json.write(Json.read("{\"later\": null}").rest())).isEqualTo("{\n  \"later\": null\n}\n");
    }

    @Test
    void halfASurrogatePairSurvives() {
        assertThat(Json.read(Json.write(Map.of("title", "a\ud83d"))).text("title"))
                .isEqualTo("a\ud83d");
    }
}
