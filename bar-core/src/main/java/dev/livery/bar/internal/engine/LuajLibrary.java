package dev.livery.bar.internal.engine;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.livery.bar.internal.format.Strftime;
import java.nio.charset.Charset;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.luaj.vm2.LuaError;
import org.luaj.vm2.LuaString;
import org.luaj.vm2.LuaTable;
import org.luaj.vm2.LuaValue;
import org.luaj.vm2.Varargs;
import org.luaj.vm2.lib.VarArgFunction;

/** What {@code luaj.lua} needs from Java to correct the calls that LuaJ gets wrong without a word. */
final class LuajLibrary {
    private static final Pattern PLACE = Pattern.compile("(?s)[@=]?(.*?:\\d+) (.*)");
    private static final Pattern NUMBER = Pattern.compile(
            "\\s*+([+-]?+(?:(?:\\d++\\.?+\\d*+|\\.\\d++)(?:e[+-]?+\\d++)?+|(0x(?:\\p{XDigit}++\\.?+\\p{XDigit}*+|\\.\\p{XDigit}++))(p[+-]?+\\d++)?+))\\s*+",
            Pattern.CASE_INSENSITIVE);

    /** An error whose value reaches {@code pcall} untouched. */
    private static final class Raised extends LuaError {
        Raised(LuaValue value) {
            super(value);
        }
    }

    private LuajLibrary() {}

    static LuaTable corrections() {
        LuaTable table = new LuaTable();
        table.set("pcall", function(given -> protectedCall(given.checkvalue(1), given.subargs(2))));
        table.set("raise", function(given -> {
            throw raised(given.arg1());
        }));
        table.set("number", function(given -> number(text(given.arg1(), ISO_8859_1))));
        table.set(
                "float",
                function(given -> LuaValue.valueOf(FloatFormat.format(
                        given.checkdouble(1),
                        given.checkjstring(2).charAt(0),
                        given.checkint(3),
                        given.toboolean(4)))));
        table.set(
                "whole",
                function(given ->
                        LuaValue.valueOf(Long.toUnsignedString((long) given.checkdouble(1), given.checkint(2)))));
        table.set("date", function(LuajLibrary::date));
        table.set("getenv", function(given -> {
            String value = System.getenv(text(given.arg1(), UTF_8));
            return value == null ? LuaValue.NIL : string(value);
        }));
        table.set(
                "newer_syntax",
                function(given -> NewerSyntax.find(text(given.arg1(), ISO_8859_1))
                        .<LuaValue>map(LuajLibrary::string)
                        .orElse(LuaValue.NIL)));
        return table;
    }

    static LuaValue function(UnaryOperator<Varargs> body) {
        return new VarArgFunction() {
            @Override
            public Varargs invoke(Varargs arguments) {
                return body.apply(arguments);
            }
        };
    }

    static LuaError raised(LuaValue value) {
        return new Raised(value);
    }

    /** Lua's {@code pcall}, with messages that start as those of Lua 5.4 do. */
    static Varargs protectedCall(LuaValue function, Varargs arguments) {
        LuaValue problem;
        try {
            return LuaValue.varargsOf(LuaValue.TRUE, function.invoke(arguments));
        } catch (Raised e) {
            problem = e.getMessageObject();
        } catch (RuntimeException e) {
            String message = String.valueOf(e.getMessage()).strip();
            Matcher place = PLACE.matcher(message);
            problem = string(place.matches() ? place.group(1) + ": " + place.group(2) : message);
        } catch (StackOverflowError _) {
            problem = string("stack overflow");
        } catch (OutOfMemoryError _) {
            problem = string("not enough memory");
        }
        return LuaValue.varargsOf(LuaValue.FALSE, problem);
    }

    /** LuaJ's own conversions spoil four-byte UTF-8. */
    static LuaString string(String text) {
        return LuaString.valueOf(text.getBytes(UTF_8));
    }

    static String text(LuaValue value, Charset charset) {
        LuaString bytes = value.checkstring();
        return new String(bytes.m_bytes, bytes.m_offset, bytes.m_length, charset);
    }

    private static LuaValue number(String text) {
        Matcher number = NUMBER.matcher(text);
        if (!number.matches()) {
            return LuaValue.NIL;
        }
        boolean lacksExponent = number.group(2) != null && number.group(3) == null;
        return LuaValue.valueOf(Double.parseDouble(number.group(1) + (lacksExponent ? "p0" : "")));
    }

    /** Takes a pattern, seconds and whether to use UTC; returns the text and whether summer time holds. */
    private static Varargs date(Varargs given) {
        Instant instant = Instant.ofEpochSecond((long) given.checkdouble(2));
        ZonedDateTime time = instant.atZone(given.toboolean(3) ? ZoneId.of("GMT") : ZoneId.systemDefault());
        return LuaValue.varargsOf(
                string(Strftime.format(text(given.arg1(), UTF_8), time)),
                LuaValue.valueOf(time.getZone().getRules().isDaylightSavings(instant)));
    }
}
