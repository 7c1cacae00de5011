package dev.livery.bar.contract;

import static org.assertj.core.api.Assertions.assertThat;

import dev.livery.testdesktop.Wait;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** The expected values are those of Lua 5.4, which runs the same lines. */
class LibraryTest extends Contract {
    @Test
    void theStandardLibraryGivesTheSameAnswers() {
        start("f = string.format");

        assertThat(
                        eval(
                                "f('%.1f|%5s|%-5s|%02d|%+d|%5.2f|%.0f|%x|%#X|%.3s|%%|%c', 2.25, 'a', 'b', 7, 3, -1.005, 2.5, 255, 255, 'abcd', 65)"))
                .isEqualTo("2.2|    a|b    |07|+3|-1.00|2|ff|0XFF|abc|%|A");
        assertThat(eval("f('%g|%g|%g|%e|%06.1f|%d|%s|%s', 0.5, 1e20, 0, 12345.678, -2.5, 5000000000, nil, 1 / 3)"))
                .isEqualTo("0.5|1e+20|0|1.234568e+04|-002.5|5000000000|nil|0.33333333333333");
        assertThat(eval("('\u00c9A\ud83d\ude00'):lower(), ('\u00e9a'):upper()"))
                .isEqualTo("\u00c9a\ud83d\ude00,\u00e9A");
        assertThat(
                        eval(
                                "for part in ('a,,b'):gmatch('[^,]*') do note('<' .. part) end for k, v in ('a=1 b=2'):gmatch('(%a)=(%d)') do note(k, v) end return noted()"))
                .isEqualTo("<a < <b a,1 b,2");
        assertThat(eval("failure(f, '%d', 1.5)")).contains("number has no integer representation");
        assertThat(
                        eval(
                                "tonumber(''), tonumber(' '), tonumber('-'), tonumber('1e'), tonumber('5d'), tonumber('nan'), tonumber('0x'), tonumber(nil)"))
                .isEqualTo("nil,nil,nil,nil,nil,nil,nil,nil");
        assertThat(
                        eval(
                                "tonumber(' 12\\n'), tonumber('0x1F'), tonumber('-.5'), tonumber('25e-1'), tonumber('ff', 16), tonumber('+3')"))
                .isEqualTo("12,31,-0.5,2.5,255,3");
        assertThat(eval("os.date('!%Y-%m-%d %H:%M:%S %a %b %j %e %p|%c', 86400 * 35 + 3723), os.time() % 1 == 0"))
                .isEqualTo("1970-02-05 01:02:03 Thu Feb 036  5 AM|Thu Feb  5 01:02:03 1970,true");
        assertThat(eval("sorted(os.date('!*t', 86400 * 35 + 3723))"))
                .isEqualTo("day=5,hour=1,isdst=false,min=2,month=2,sec=3,wday=5,yday=36,year=1970");
        assertThat(eval("os.time(os.date('*t', 1700000000)), os.getenv('java.home'), os.getenv('PATH')"))
                .isEqualTo("1700000000,nil," + System.getenv("PATH"));
        assertThat(
                        eval(
                                "local file = io.open('/proc/meminfo') return file:read('l'):match('^%a+'), #file:read('*a') > 100, file:close()"))
                .isEqualTo("MemTotal,true,true");
        assertThat(
                        eval(
                                "failure(error, { code = 7 }).code, select(2, coroutine.resume(coroutine.create(error), { code = 8 })).code"))
                .isEqualTo("7,8");
        assertThat(eval("xpcall(function(text) error(text) end, string.upper, 'x')"))
                .isEqualTo("false,EVAL:1: X");
        assertThat(
                        eval(
                                "local step = coroutine.wrap(function(a) state.set('k', coroutine.yield(a + 1)) return 9 end) return step(1), step('in'), state.get('k')"))
                .isEqualTo("2,9,in");
    }

    @Test
    void syntaxOfLua54RunsOrIsNamed() {
        for (Map.Entry<String, String> use : Map.of(
                        "//",
                        "x = 7 // 2",
                        "&",
                        "x = 7 & 2",
                        "<const>",
                        "local x <const> = 1",
                        "\\u{f303}",
                        "x = '\\u{f303}'")
                .entrySet()) {
            String lua = "x = 'a // b' ~= [[&]] -- a | b\n" + use.getValue();
            if (engine.equals("luaj")) {
                assertThat(refusal(lua))
                        .isEqualTo("init.lua:2: " + use.getKey()
                                + " needs Lua 5.4, and this runs on LuaJ, which lacks it");
            } else {
                assertThat(refusal(lua + " error('ran')")).isEqualTo("init.lua:2: ran");
            }
        }
    }

    @Test
    void coroutinesLeaveNothingBehind() {
        start("""
                seen = setmetatable({}, { __mode = 'v' })
                seen[1] = coroutine.create(function() state.set('k', 1) end)
                coroutine.resume(seen[1])
                parked = coroutine.wrap(function() while true do pcall(coroutine.yield) end end)
                parked()""");

        Wait.until("the ended coroutine to be collected", () -> eval("collectgarbage() return seen[1]"), "nil"::equals);
        bar.close();

        Wait.until(
                "the coroutines' threads to end",
                () -> Thread.getAllStackTraces().keySet().stream()
                        .noneMatch(thread -> thread.getName().startsWith("Coroutine")));
    }
}
