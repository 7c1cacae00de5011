package dev.livery.bar.internal.notification;

import dev.livery.bar.internal.format.LocalDates;
import dev.livery.bar.internal.format.LocalZone;
import dev.livery.bar.internal.provider.BarContext;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.Instant;
import java.time.ZonedDateTime;

/** Says when a notification came: by the time of day, and also by the date once that day is over. */
final class Times {
    /** Timers stand still while the computer sleeps, so none is set for as far off as midnight. */
    private static final Duration LOOK_AGAIN = Duration.ofMinutes(1);

    private final BarContext context;
    private final Runnable outdated;
    private final LocalDates dates;
    private boolean watching;

    Times(BarContext context, Runnable outdated) {
        this.context = context;
        this.outdated = outdated;
        dates = LocalDates.of("", context.services());
    }

    /** Takes seconds since 1970. For 0, which is no time, the text is empty. */
    String text(long seconds) {
        if (seconds == 0) {
            return "";
        }
        try {
            ZonedDateTime now = now();
            ZonedDateTime then = Instant.ofEpochSecond(seconds).atZone(now.getZone());
            boolean today = then.toLocalDate().equals(now.toLocalDate());
            if (today && !watching) {
                watching = true;
                watch(now);
            }
            return dates.format(today ? "%H:%M" : "%-d %b %H:%M", then);
        } catch (DateTimeException _) {
            // The saved history may hold any number.
            return "";
        }
    }

    private void watch(ZonedDateTime since) {
        context.after(LOOK_AGAIN, () -> {
            ZonedDateTime now = now();
            if (now.toLocalDate().equals(since.toLocalDate()) && now.getZone().equals(since.getZone())) {
                watch(since);
            } else {
                watching = false;
                outdated.run();
            }
        });
    }

    private ZonedDateTime now() {
        return context.services().get(LocalZone.class, LocalZone::new).now();
    }
}
