package dev.livery.icons.generator;

import dev.livery.base.Text;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The rules for the name that a mapping gives an icon. */
final class IconNames {
    private static final int MAX_LENGTH = 250;
    private static final Pattern PATH = Pattern.compile("[/\\\\]|\\.\\.");
    /** Controls, format characters, spaces but the plain one, and the fillers and selectors that draw nothing. */
    private static final Pattern INVISIBLE = Pattern.compile(
            "[\\p{Cc}\\p{Cf}\\p{Cs}\\p{Z}\\u034f\\u115f\\u1160\\u2800\\u3164\\uffa0\\ufe00-\\ufe0f&&[^ ]]");

    private static final Pattern CODE_POINT = Pattern.compile("0[xX]0*(\\p{XDigit}{1,5}|10\\p{XDigit}{4})");

    private IconNames() {}

    /** Returns the name, or throws IllegalArgumentException with what is wrong with it. */
    static String check(String name, String set) {
        Matcher invisible = INVISIBLE.matcher(name);
        if (name.isBlank()) {
            throw new IllegalArgumentException("the icon name is empty");
        } else if (name.length() > MAX_LENGTH) {
            throw refusal(name, "is longer than the limit of " + MAX_LENGTH + " characters");
        } else if (PATH.matcher(name).find()) {
            throw refusal(name, "is a path; a name holds no /, \\ or ..");
        } else if (invisible.find()) {
            throw refusal(name, "holds the invisible character U+%04X".formatted(name.codePointAt(invisible.start())));
        } else if (!name.equals(name.strip())) {
            throw refusal(name, "begins or ends with a space");
        } else if (set.equals("segoe-fluent")
                && name.regionMatches(true, 0, "0x", 0, 2)
                && !CODE_POINT.matcher(name).matches()) {
            throw refusal(name, "is no code point, such as 0xE710");
        }
        return name;
    }

    private static IllegalArgumentException refusal(String name, String cause) {
        return new IllegalArgumentException("the icon name " + Text.excerpt(name) + " " + cause);
    }
}
