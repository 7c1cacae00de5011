package dev.livery.theme.linux.store;

import dev.livery.base.Text;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * One value as the desktop stores it, or the lack of one. Asking for it as a type gives null if it is unset or damaged,
 * and reports the damage.
 */
public final class Setting {
    public static final Setting UNSET = new Setting(null, "", null);

    static final int MAX_TEXT = 1024;

    private final @Nullable Object value;
    private final String origin;
    private final @Nullable Session session;

    /** An empty text counts as unset. */
    public Setting(@Nullable Object value, String origin, @Nullable Session session) {
        this.value = "".equals(value) ? null : value;
        this.origin = origin;
        this.session = session;
        if (session != null && this.value != null) {
            session.seen.put(origin, this.value);
        }
    }

    public boolean isSet() {
        return value != null;
    }

    public @Nullable Object value() {
        return value;
    }

    /** Where the value stands: file, line and key, or service and key. */
    public String origin() {
        return origin;
    }

    /** Returns a part of the value, with the same origin. */
    public Setting with(Object part) {
        return new Setting(part, origin, session);
    }

    public Setting or(Setting weaker) {
        return isSet() ? this : weaker;
    }

    public @Nullable String text() {
        if (!(value instanceof String text) || text.length() > MAX_TEXT) {
            reject("a text of at most " + MAX_TEXT + " characters");
            return null;
        }
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) == '\uFFFD' || (text.charAt(i) < ' ' && text.charAt(i) != '\t')) {
                reject("printable UTF-8 text");
                return null;
            }
        }
        // Text pasted from a web page brings no-break spaces, which would hide a font's size.
        return text.replace('\u00A0', ' ');
    }

    public @Nullable Boolean flag() {
        switch (String.valueOf(value).toLowerCase(Locale.ROOT)) {
            case "true", "1", "yes", "on" -> {
                return true;
            }
            case "false", "0", "no", "off" -> {
                return false;
            }
            default -> {
                reject("true or false");
                return null;
            }
        }
    }

    public boolean isTrue() {
        return Boolean.TRUE.equals(flag());
    }

    /** Returns the number, or NaN. */
    public double number() {
        double number = value instanceof String text ? Numbers.decimal(text) : Double.NaN;
        if (value instanceof Number typed) {
            number = typed.doubleValue();
        }
        if (!Double.isFinite(number)) {
            reject("a number such as 1.5");
            return Double.NaN;
        }
        return number;
    }

    /** Reports that the value is ignored for not being what was expected. */
    public void reject(String expected) {
        if (value != null && session != null) {
            session.report(origin + ": expected " + expected + ", found " + Text.excerpt(value.toString()));
        }
    }
}
