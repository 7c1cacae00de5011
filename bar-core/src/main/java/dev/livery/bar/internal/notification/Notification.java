package dev.livery.bar.internal.notification;

import dev.livery.bar.internal.format.Markup;
import dev.livery.bar.internal.format.Numbers;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What a notification says, within the limits of size.
 *
 * @param icon a file, an icon's name, or empty
 * @param time of arrival, in seconds since 1970
 * @param unknown the fields of a stored row that this version does not know
 */
record Notification(
        long id,
        String appName,
        String summary,
        Body body,
        String icon,
        Urgency urgency,
        long time,
        Hints hints,
        Map<String, @Nullable Object> unknown) {
    static final Notification NONE =
            new Notification(0, "", "", Body.ofText(""), "", Urgency.NORMAL, 0, Hints.NONE, Map.of());
    private static final int MAX_LINE_LENGTH = 256;

    enum Urgency {
        LOW("0"),
        NORMAL("1"),
        CRITICAL("2");

        final String number;

        Urgency(String number) {
            this.number = number;
        }

        /** Takes a word or a number. Anything else is normal. */
        static Urgency of(String written) {
            return Stream.of(values())
                    .filter(each ->
                            each.word().equalsIgnoreCase(written.strip()) || each.number.equals(written.strip()))
                    .findFirst()
                    .orElse(NORMAL);
        }

        String word() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /** @param progress 0 to 100, or -1 for none */
    record Hints(String category, String desktopEntry, String tag, int progress) {
        static final Hints NONE = new Hints("", "", "", -1);

        Hints {
            category = line(category);
            desktopEntry = line(desktopEntry);
            tag = line(tag);
        }

        static int progress(String written) {
            double percent = Numbers.parse(written);
            return Double.isNaN(percent) || percent < 0 ? -1 : (int) Math.min(Math.round(percent), 100);
        }
    }

    Notification {
        appName = line(appName);
        summary = line(summary);
    }

    /** Returns a text as one line of bounded length. */
    static String line(String text) {
        String clean = Markup.plain(text).replace('\n', ' ');
        return clean.codePointCount(0, clean.length()) <= MAX_LINE_LENGTH
                ? clean
                : clean.substring(0, clean.offsetByCodePoints(0, MAX_LINE_LENGTH - 1)) + "\u2026";
    }

    boolean isCritical() {
        return urgency == Urgency.CRITICAL;
    }

    boolean stacksOn(Notification other) {
        return !hints.tag().isEmpty() && hints.tag().equals(other.hints.tag()) && appName.equals(other.appName);
    }
}
