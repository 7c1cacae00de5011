package dev.livery.bar.contract;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.livery.bar.internal.config.Fields;
import dev.livery.bar.internal.config.Schema;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

/** Seeded configurations, from Lua's tables to the checked fields. */
class FieldPropertiesTest extends Contract {
    private static final List<String> VALUES = List.of(
            "true",
            "false",
            "0",
            "-1.5",
            "1e300",
            "0/0",
            "math.huge",
            "''",
            "'top'",
            "' 7 '",
            "note",
            "io.stdout",
            "{}",
            "{ 1, nil, 'x' }",
            "{ [2.5] = {}, [true] = 1, [1e9] = 2 }",
            "{ left = note, x = {} }",
            "{ { {} } }",
            "ui.label()",
            "{ ui.clock() }",
            "cycle");

    @Test
    void noValueInAnyFieldStopsTheBar() {
        Random random = new Random(8);
        StringBuilder lua = new StringBuilder("cycle = {} cycle[1] = cycle local all = {}\n");
        int count = 0;
        for (String kind : Schema.widgetKinds()) {
            for (String field : Schema.fieldsOf(kind).keySet()) {
                for (int i = 0; i < 2; i++) {
                    lua.append("all[%d] = ui.%s({ %s = %s })\n"
                            .formatted(++count, kind, field, VALUES.get(random.nextInt(VALUES.size()))));
                }
            }
        }

        start(lua + "show({ children = all })");

        assertThat(widget().tables("children")).hasSize(count);
        assertThat(messages).isNotEmpty().allMatch(message -> message.matches("warning: init\\.lua:\\d+: .+"));
        widget().flattened().forEach(Fields::boundKeys);
    }

    @Test
    void anyTextArrivesAsItWasWritten() {
        Random random = new Random(15);
        List<String> pieces =
                List.of("\\", "n", "b", "\n", "\r", "\0", " ", "t1 0", "\"", "%", "\u00e9", "\udb80\ude39");
        List<String> texts = new ArrayList<>();
        StringBuilder lua = new StringBuilder("show({ children = {");
        for (int i = 0; i < 200; i++) {
            texts.add(random.ints(random.nextInt(8), 0, pieces.size())
                    .mapToObj(pieces::get)
                    .collect(Collectors.joining()));
            lua.append("ui.label({ text = '");
            for (byte b : texts.getLast().getBytes(UTF_8)) {
                lua.append('\\').append(b & 0xff);
            }
            lua.append("' }),\n");
        }

        start(lua + "} })");

        assertThat(widget().tables("children"))
                .extracting(label -> label.text("text", "absent"))
                .isEqualTo(texts);
    }

    @Test
    void aMisspeltFieldIsFoundOnItsLineAmongDecoys() {
        Random random = new Random(21);
        List<String> decoys = List.of(
                "",
                "-- tooltpi = 1 }\n",
                "--[[ {\ntooltpi = 1 ]]\n",
                "tooltip = 'tooltpi = {',\n",
                "class = [=[\n}]=],\n",
                "\n",
                "classes = { 'a' },\n");
        StringBuilder lua = new StringBuilder("show({ children = {\n");
        List<String> expected = new ArrayList<>();
        for (int i = 0; i < 40; i++) {
            lua.append("ui.label({\n");
            random.ints(3, 0, decoys.size()).mapToObj(decoys::get).forEach(lua::append);
            lua.append("tooltpi = 'x',\n");
            expected.add("warning: init.lua:" + lua.toString().lines().count()
                    + ": label has no field \"tooltpi\"; the nearest is tooltip");
            lua.append("}),\n");
        }

        start(lua + "} })");

        assertThat(messages).isEqualTo(expected);
    }
}
