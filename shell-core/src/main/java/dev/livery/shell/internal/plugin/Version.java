package dev.livery.shell.internal.plugin;

import dev.livery.base.Text;
import java.util.Arrays;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Up to three numbers, and perhaps a pre-release tag, which comes before the release. */
record Version(int major, int minor, int patch, String tag) implements Comparable<Version> {
    private static final Pattern FORM =
            Pattern.compile("[vV]?(\\d{1,9})(?:\\.(\\d{1,9}))?(?:\\.(\\d{1,9}))?(?:-([\\w.-]+))?(?:\\+[\\w.-]+)?");

    static Version parse(String text) {
        Matcher parts = FORM.matcher(text.strip());
        if (!parts.matches()) {
            throw new IllegalArgumentException(Text.excerpt(text) + " is not a version such as 1.2.0");
        }
        return new Version(
                number(parts.group(1)),
                number(parts.group(2)),
                number(parts.group(3)),
                Objects.requireNonNullElse(parts.group(4), ""));
    }

    Version release() {
        return new Version(major, minor, patch, "");
    }

    @Override
    public int compareTo(Version other) {
        int order = Arrays.compare(new int[] {major, minor, patch}, new int[] {other.major, other.minor, other.patch});
        if (order != 0 || tag.isEmpty() || other.tag.isEmpty()) {
            return order != 0 ? order : Boolean.compare(tag.isEmpty(), other.tag.isEmpty());
        }
        return Arrays.compare(tag.split("\\.", -1), other.tag.split("\\.", -1), Version::compareTagParts);
    }

    @Override
    public String toString() {
        return major + "." + minor + "." + patch + (tag.isEmpty() ? "" : "-" + tag);
    }

    private static int compareTagParts(String one, String other) {
        boolean numbers = (one + other).chars().allMatch(Character::isDigit);
        return numbers && one.length() != other.length() ? one.length() - other.length() : one.compareTo(other);
    }

    private static int number(@Nullable String digits) {
        return digits == null ? 0 : Integer.parseInt(digits);
    }
}
