package dev.livery.bar.internal.format;

import static java.lang.foreign.ValueLayout.JAVA_BYTE;
import static java.lang.foreign.ValueLayout.JAVA_INT;
import static java.lang.foreign.ValueLayout.JAVA_LONG;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.livery.bar.internal.libc.Libc;
import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.nio.charset.Charset;
import java.time.DayOfWeek;
import java.time.ZonedDateTime;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** A locale of the C library, whose dates are those of the desktop's other programs. Each is opened once and kept. */
@SuppressWarnings("restricted")
final class SystemLocale {
    private static final Map<String, Long> OPEN = new ConcurrentHashMap<>();

    private static final int LC_CTYPE_AND_TIME = 1 | 4;
    private static final int CODESET = 14;
    private static final int WEEK_ORIGIN = 0x20066;
    private static final int FIRST_WEEKDAY = 0x20068;
    private static final int A_SUNDAY = 19971130;
    private static final int TM_BYTES = 56;
    private static final int TM_GMTOFF = 40;
    private static final int TM_ZONE = 48;
    private static final int MAX_BYTES = 256;

    private final long handle;
    private final Charset charset;

    private SystemLocale(long handle) {
        this.handle = handle;
        charset = Charset.forName(information(CODESET).getString(0), UTF_8);
    }

    /** Returns null if it is not installed. */
    static @Nullable SystemLocale open(String name) {
        long handle = OPEN.computeIfAbsent(name, _ -> {
            try (Arena arena = Arena.ofConfined()) {
                return Libc.pointer(
                        "newlocale", LC_CTYPE_AND_TIME, arena.allocateFrom(name).address(), 0);
            }
        });
        return handle == 0 ? null : new SystemLocale(handle);
    }

    String format(String specifier, ZonedDateTime time) {
        try (Arena arena = Arena.ofConfined()) {
            int[] fields = {
                time.getSecond(),
                time.getMinute(),
                time.getHour(),
                time.getDayOfMonth(),
                time.getMonthValue() - 1,
                time.getYear() - 1900,
                time.getDayOfWeek().getValue() % 7,
                time.getDayOfYear() - 1
            };
            MemorySegment tm = arena.allocate(TM_BYTES, Long.BYTES);
            MemorySegment.copy(fields, 0, tm, JAVA_INT, 0, fields.length);
            tm.set(JAVA_LONG, TM_GMTOFF, time.getOffset().getTotalSeconds());
            // Only a whole date and time can hold the zone's name, and the JDK takes long to load those.
            String zone = specifier.endsWith("c") ? Strftime.format("%Z", time) : "";
            tm.set(JAVA_LONG, TM_ZONE, arena.allocateFrom(zone).address());
            MemorySegment text = arena.allocate(MAX_BYTES);
            long length = Libc.pointer(
                    "strftime_l",
                    text.address(),
                    MAX_BYTES,
                    arena.allocateFrom(specifier).address(),
                    tm.address(),
                    handle);
            return new String(text.asSlice(0, length).toArray(JAVA_BYTE), charset);
        }
    }

    /** glibc counts from a day that it gives as a number in place of a pointer. Other libraries do not say. */
    DayOfWeek firstDayOfWeek() {
        int day = information(FIRST_WEEKDAY).get(JAVA_BYTE, 0);
        boolean fromSunday = (int) information(WEEK_ORIGIN).address() == A_SUNDAY;
        return day == 0 ? DayOfWeek.MONDAY : (fromSunday ? DayOfWeek.SUNDAY : DayOfWeek.MONDAY).plus(day - 1L);
    }

    private MemorySegment information(int item) {
        return MemorySegment.ofAddress(Libc.pointer("nl_langinfo_l", item, handle))
                .reinterpret(MAX_BYTES);
    }
}
