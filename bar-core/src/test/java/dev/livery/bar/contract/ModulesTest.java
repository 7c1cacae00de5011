package dev.livery.bar.contract;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.livery.bar.internal.config.Fields;
import dev.livery.testdesktop.Wait;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class ModulesTest extends Contract {
    @BeforeEach
    void useTheFoldersSystem() {
        environment.put("LIVERY_SYSTEM_ROOT", folder.toString());
    }

    @Test
    void everyModuleLoadsWithNoOptionsAndNoWarning() {
        start("""
                local widgets, windows = {}, {}
                for _, module in pairs(lush.modules) do
                  local made = module()
                  made.name = made.name == 'bar' and 'other' or made.name
                  table.insert(made.__kind == 'window' and windows or widgets, made)
                end
                show(ui.hbox({ children = widgets }), table.unpack(windows))""");

        assertThat(widget().tables("children")).hasSize(32);
        assertThat(messages).noneMatch(message -> message.contains("init.lua") || message.startsWith("error"));
    }

    @Test
    void numbersAreSpelledAsJavaSpellsThem() {
        Random random = new Random(19);
        List<String> formats = new ArrayList<>();
        List<String> expected = new ArrayList<>();
        BigDecimal number = new BigDecimal("37.4619");
        for (int i = 0; i < 60; i++) {
            int width = 1 + random.nextInt(9);
            int precision = random.nextInt(5);
            String sign = random.nextBoolean() ? "+" : "";
            int layout = random.nextInt(3);
            formats.add(
                    "{:" + List.of("<" + sign, ">" + sign, sign + "0").get(layout) + width + "." + precision + "f}");
            expected.add(String.format(
                    Locale.ROOT,
                    "%" + List.of("-", "", "0").get(layout) + sign + width + "." + precision + "f",
                    number.setScale(precision, RoundingMode.HALF_UP)));
        }

        show("state.set('n', '37.4619')", "text({ bind = 'n', format = '" + String.join("|", formats) + "' })");

        assertThat(text().split("\\|", -1)).containsExactlyElementsOf(expected);
    }

    @Test
    void aValueStaysTextAndIsPaddedByColumns() {
        show("state.set('n', 'R&B <日本>')", "text({ bind = 'n', format = '<b>{:·^12}</b> {{{:.3}}} {:.1f}' })");

        assertThat(text()).isEqualTo("<b>·R&amp;B &lt;日本&gt;·</b> {R&amp;B} R&amp;B &lt;日本&gt;");
    }

    @Test
    void noFormatStopsTheBar() {
        Random random = new Random(20);
        List<String> pieces =
                List.of("{", "}", ":", "value", "0", "9", ".", "f", "x", ">", "^", "é", "%", "+", "\\255");
        StringBuilder all = new StringBuilder();
        for (int i = 0; i < 150; i++) {
            all.append("lush.modules.text({ bind = 'n', format = '{:");
            random.ints(random.nextInt(7), 0, pieces.size()).forEach(at -> all.append(pieces.get(at)));
            all.append("}' }),\n");
        }

        start("state.set('n', '-1e300') show(ui.hbox({ children = {" + all + "} }))");

        assertThat(widget().tables("children")).hasSize(150);
        assertThat(messages).allMatch(message -> message.startsWith("warning: init.lua:"));
    }

    @Test
    void theLevelChoosesTheStateTheFormatAndTheIcon() {
        show("", """
                text({ bind = 'n', format = '{icon} {}', format_icons = { 'a', 'b', 'c' },
                  states = { warning = 70, critical = 90, gone = 200 }, format_states = { critical = '{icon}!', gone = '' } })""");
        List<String> seen = new ArrayList<>();

        for (int level : List.of(32, 33, 70, 100, 200)) {
            eval("state.set('n', " + level + ")");
            seen.add(isVisible() ? text() + "/" + classes() : "hidden");
        }

        assertThat(seen).containsExactly("a 32/", "b 33/", "c 70/warning", "c!/critical", "hidden");
    }

    @Test
    void formatsWorkAfterOthersHaveBeenCollected() {
        show("""
                for i = 1, 1100 do
                  lush.modules.text({ format = 'a', format_states = { low = i .. ' {}' } })
                  if i % 200 == 0 then collectgarbage() end
                end""", "text({ bind = 'n', format = '{}!' })");

        eval("state.set('n', 7)");

        assertThat(text()).isEqualTo("7!");
    }

    @Test
    void aBatteryHasAStatusAFallingStateAndAnotherFormatOnAClick() {
        write("sys/class/power_supply/BAT0/type", "Battery");
        write("sys/class/power_supply/BAT0/status", "Discharging");
        write("sys/class/power_supply/BAT0/energy_now", "10000000");
        write("sys/class/power_supply/BAT0/energy_full", "50000000");
        write("sys/class/power_supply/BAT0/power_now", "8000000");
        show("", """
                battery({ format_alt = '{time}', format_time = '{H}:{m}', full_at = 80, states = { low = 30, good = 90 },
                  format_states = { ['discharging-low'] = '{}% {power}W', low = 'no' } })""");

        awaitText("25% 8W");
        assertThat(classes()).isEqualTo("discharging low");
        click("left");
        assertThat(text()).isEqualTo("1:15");
        click("left");
        assertThat(text()).isEqualTo("25% 8W");
    }

    @Test
    void twoModulesOfOneKindKeepTheirOwnOptions() {
        write("sys/class/hwmon/hwmon0/name", "coretemp");
        write("sys/class/hwmon/hwmon0/temp1_input", "47000");
        write("sys/class/hwmon/hwmon1/name", "nvme");
        write("sys/class/hwmon/hwmon1/temp1_input", "31000");
        show(
                "local t = lush.modules.temperature",
                "group({ t({ sensor = 'nvme' }), t({ path = '/sys/class/hwmon/hwmon0/temp1_input' }) })");

        await(widget().tables("children").getFirst().text("bind", ""), "31°C");
        await(widget().tables("children").getLast().text("bind", ""), "47°C");
    }

    @Test
    void aDisksUsedSpaceIsThatOfDf() {
        show("", "disk({ path = os.getenv('HERE'), format = function(v) return ('%.0f'):format(v.used) end })");
        await(widget().text("visible_bind", ""), "1");

        String kibibytes = eval("lush.process.capture('df -k --output=used $HERE | tail -1')");

        // Other programs write meanwhile.
        assertThat(Long.parseLong(text())).isCloseTo(1024 * Long.parseLong(kibibytes), within(1L << 29));
    }

    @Test
    void aTooltipsProviderStartsOnlyUnderThePointer() {
        write("proc/stat", "cpu  20 0 0 80 0\ncpu0 20 0 0 80 0\n");
        write("proc/loadavg", "0.40 0.30 0.20 1/100 7\n");
        show("", "cpu({ format = '{}%', tooltip = '{load:.2f} {usage0}' })");
        awaitText("20%");
        assertThat(scene().feed().snapshot().keySet()).noneMatch(key -> key.matches("data\\.(load|cpu_).*"));

        scene().run(widget().action("on_hover").orElseThrow());

        await(widget().text("tooltip_bind", ""), "0.40 20");
    }

    @Test
    void aFunctionIsAFormatAndFollowsWhatItReads() {
        show("", "text({ binds = { a = 'a' }, format = function(v) return v.a and '<i>{a}</i>' end })");
        assertThat(isVisible()).isFalse();

        eval("state.set('a', 'x')");

        assertThat(text()).isEqualTo("<i>x</i>");
    }

    @Test
    void theFirstRewriteThatMatchesWinsAndASlowOneIsPassedOver() {
        show("state.set('n', ('a'):rep(40) .. ' - R&B')", """
                text({ bind = 'n', rewrite = { { '(.*a){20}!', 'slow' }, { 'a', 'part' }, { 'a+ - (.*)', '<b>$1</b> $$' }, { '.*', 'late' } } })""");

        assertThat(text()).isEqualTo("<b>R&amp;B</b> $");
        assertThat(messages).singleElement().asString().contains("takes too long");
    }

    @Test
    void aScriptsJsonGivesTextIconClassesAndTooltip() {
        write(
                "out",
                "{\"text\": 5, \"alt\": \"rain\", \"tooltip\": \"<b>wet</b>\", \"class\": [\"a\", \"b\"], \"percentage\": 80}");
        show("", """
                script({ exec = 'cat $HERE/out', interval = 'once', json = true, format = '{icon} {} {percentage}',
                  format_icons = { rain = { 'drizzle', 'storm' }, default = 'sun' } })""");

        awaitText("storm 5 80");
        assertThat(classes()).isEqualTo("a b");
        scene().run(widget().action("on_hover").orElseThrow());
        await(widget().text("tooltip_bind", ""), "<b>wet</b>");
    }

    @Test
    void aScriptRunsAgainEachTimeThatItsSignalIsWritten() {
        show("", "script({ exec = 'echo >>$HERE/runs; wc -l <$HERE/runs', refresh_on = 'again' })");
        awaitText("1");

        for (String runs : List.of("2", "3")) {
            scene().write("again", "1", () -> {});
            awaitText(runs);
        }
    }

    @Test
    void aScriptRunsAgainAfterAClicksCommand() {
        write("value", "old");
        show(
                "",
                "script({ exec = 'cat $HERE/value', interval = 600, on_click = { right = function() os.execute('echo new >$HERE/value') end } })");
        awaitText("old");

        click("right");

        awaitText("new");
    }

    @Test
    void aScriptHidesOnceItsConditionFails() {
        write("on", "");
        show("", "script({ exec = 'echo yes', exec_if = 'rm $HERE/on', actions = { left = 'refresh' } })");
        awaitText("yes");

        click("left");

        await(widget().text("visible_bind", ""), "0");
        assertThat(messages).isEmpty();
    }

    @Test
    void aContinuousScriptShowsItsLastLine() {
        show("", "script({ exec = 'echo one; echo \"<two>\"; exec sleep 600', escape = true })");

        awaitText("&lt;two&gt;");
    }

    @Test
    void aScriptThatPrintsNoJsonIsReportedAtItsLine() {
        show("\n", "script({ exec = 'echo plain', interval = 'once', json = true })");

        assertThat(awaitMessage("JSON"))
                .isEqualTo("warning: init.lua:2: the command echo plain printed no JSON object");
    }

    @Test
    void theWheelStepsThroughTheClocksZones() {
        show("", "clock({ format = '%z', timezones = { 'Asia/Kathmandu', 'Asia/Tokyo', 'UTC' } })");
        assertThat(text()).isEqualTo("+0545");

        click("wheel_up");
        assertThat(text()).isEqualTo("+0900");
        click("wheel_down");
        click("wheel_down");
        assertThat(text()).isEqualTo("+0000");
    }

    @Test
    void theWheelTurnsTheCalendar() {
        show("", "clock({ timezone = 'UTC', calendar = { mode = 'year' } })");
        scene().run(widget().action("on_hover").orElseThrow());

        click("wheel_down");

        assertThat(signal(widget().text("tooltip_bind", "")))
                .contains("<b>March " + (LocalDate.now(ZoneId.of("UTC")).getYear() + 1) + "</b>");
    }

    @Test
    void aClockThatShowsSecondsTicksEachSecond() {
        show("", "clock('%s')");
        long first = Long.parseLong(text());

        Wait.until("the next second", () -> Long.parseLong(text()) > first);
    }

    @Test
    void mistakesAreWarningsWithTheirLines() {
        start("""
                local m = lush.modules show(m.group({
                m.text({ fromat = 'x' }),
                m.battery('{capcity} {capacity:fast}'),
                m.text({ states = { low = 'ten' }, actions = { left = 'fly' } }),
                m.clock({ timezone = 'Europe/Berlim' }),
                m.text({ rewrite = { { '(', '' } } }),
                }))""");

        assertThat(messages)
                .map(message -> message.replace("warning: init.lua:", ""))
                .containsExactly(
                        "2: modules.text has no option \"fromat\"; the nearest is format",
                        "3: modules.battery has no placeholder {capcity}; the nearest is capacity",
                        "3: modules.battery: {capacity:fast} must have a spec such as >3, 02 or .1f",
                        "4: modules.text: states.low must be a number, not a string",
                        "4: modules.text: actions.left must be false or one of alt",
                        "5: modules.clock: there is no time zone \"Europe/Berlim\"; the nearest is Europe/Berlin",
                        "6: modules.text: rewrite: \"(\" is no regular expression: Unclosed group");
    }

    private void show(String before, String module) {
        start(before + " show(lush.modules." + module + ")");
    }

    private void click(String button) {
        scene().run(widget().clicks().get(button));
        settle();
    }

    private String textKey() {
        Fields label = widget().flattened().stream()
                .filter(part -> part.kind().equals("label"))
                .findFirst()
                .orElseThrow();
        return label.text("bind", "");
    }

    private String text() {
        return signal(textKey());
    }

    private void awaitText(String text) {
        await(textKey(), text);
        // Lua may not have set the module's other signals yet.
        settle();
    }

    private String classes() {
        return signal(widget().text("classes_bind", "")).strip();
    }

    private boolean isVisible() {
        return signal(widget().text("visible_bind", "")).equals("1");
    }
}
