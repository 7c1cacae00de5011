package dev.livery.bar.contract;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.jr.ob.JSON;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class JsonTest extends Contract {
    private static final List<String> PIECES =
            List.of("\\", "n", "b", "\n", "\r", "\0", " ", "\"", "%", "{", "1", "\u00e9", "\udb80\ude39");

    @Test
    void decodingGivesLuasOwnValues() {
        start("""
                value = lush.json.decode([[{"text": "a\\tb\\ud83d\\ude00", "n": 42, "x": 2.5e0, "no": false, "gone": null, "list": [1, null, 3]}]])""");

        assertThat(
                        eval(
                                "value.text, value.n, value.x, value.no, value.gone, #value.list, value.list[2] == lush.json.null"))
                .isEqualTo("a\tb\ud83d\ude00,42,2.5,false,nil,3,true");
    }

    @Test
    void encodingSortsKeysAndTellsListsFromObjects() {
        start("");

        assertThat(eval("lush.json.encode({ b = { 1, nil, 0.1 }, a = {}, c = { [100] = 6 / 2 }, d = 'x\\n\"' })"))
                .isEqualTo("{\"a\":{},\"b\":[1,null,0.1],\"c\":{\"100\":3},\"d\":\"x\\n\\\"\"}");
    }

    @Test
    void anyValueComesBackAsItWent() throws IOException {
        start("");
        Random random = new Random(19);
        for (int i = 0; i < 40; i++) {
            String json = JSON.std.asString(List.of(value(random, 3)));
            scene().publish("json", json);

            assertThat(JSON.std.anyFrom(eval("lush.json.encode(lush.json.decode(state.get('json')))")))
                    .isEqualTo(JSON.std.anyFrom(json));
        }
    }

    @Test
    void badTextIsRefusedWithItsPlace() {
        start("function why(text) return failure(function() lush.json.decode(text) end) end");

        assertThat(eval("why('{\\n\"a\": 1,}')")).startsWith("init.lua:1: json.decode: line 2, column 8: ");
        assertThat(eval("why('[1')")).endsWith("expected close marker for Array");
        assertThat(eval("why(' ')")).endsWith("the text is empty");
        assertThat(eval("why('{} {}')")).endsWith("more follows the value");
        assertThat(eval("why(('['):rep(5000))")).endsWith("nested more than 200 deep");
    }

    @Test
    void whatJsonCannotHoldIsRefused() {
        start("cycle = {} cycle[1] = cycle");

        assertThat(eval("failure(lush.json.encode, cycle)")).contains("a table holds itself");
        assertThat(eval("failure(lush.json.encode, { print })")).endsWith("JSON cannot hold a function");
        assertThat(eval("failure(lush.json.encode, 0 / 0)")).contains("JSON has no number");
    }

    private static Object value(Random random, int depth) {
        return switch (random.nextInt(depth == 0 ? 4 : 6)) {
            case 0 -> random.nextBoolean();
            case 1 -> random.nextLong(-(1L << 52), 1L << 52);
            case 2 -> random.nextGaussian();
            case 3 -> text(random);
            case 4 -> {
                List<Object> list = new ArrayList<>();
                for (int i = random.nextInt(4); i > 0; i--) {
                    list.add(value(random, depth - 1));
                }
                yield list;
            }
            default -> {
                Map<String, Object> map = new TreeMap<>();
                for (int i = random.nextInt(4); i > 0; i--) {
                    map.put(text(random), value(random, depth - 1));
                }
                yield map;
            }
        };
    }

    private static String text(Random random) {
        return random.ints(random.nextInt(6), 0, PIECES.size())
                .mapToObj(PIECES::get)
                .collect(Collectors.joining());
    }
}
