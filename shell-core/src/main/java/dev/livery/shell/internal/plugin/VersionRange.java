package dev.livery.shell.internal.plugin;

import dev.livery.base.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Bounds that must all hold, such as {@code >=1.2 <2}. {@code ^1.2} means the same, and {@code *} any version. */
record VersionRange(String text, List<Bound> bounds) {
    private static final Pattern BOUND = Pattern.compile("\\G[\\s,]*(>=|<=|>|<|=|\\^)?\\s*([^\\s,<>=^]+)[\\s,]*");

    record Bound(String relation, Version version) {
        boolean admits(Version candidate) {
            int order = candidate.compareTo(version);
            return switch (relation) {
                case ">=" -> order >= 0;
                case ">" -> order > 0;
                case "<=" -> order <= 0;
                // "<2" is meant to keep out 2.0.0-beta as well.
                case "<" -> (version.tag().isEmpty() ? candidate.release().compareTo(version) : order) < 0;
                default -> order == 0;
            };
        }
    }

    static VersionRange parse(String written) {
        String text = written.strip();
        List<Bound> bounds = new ArrayList<>();
        Matcher bound = BOUND.matcher(text);
        for (int at = 0; !text.equals("*") && (at == 0 || at < text.length()); at = bound.end()) {
            // A bare version is exact to some tools and a minimum to others.
            if (!bound.find() || bound.group(1) == null) {
                throw new IllegalArgumentException(
                        Text.excerpt(text) + " is not a range such as >=1.2 <2, ^1.2, =1.2.0 or *");
            }
            Version version = Version.parse(bound.group(2));
            if (bound.group(1).equals("^")) {
                bounds.add(new Bound(">=", version));
                bounds.add(new Bound("<", nextBreaking(version)));
            } else {
                bounds.add(new Bound(bound.group(1), version));
            }
        }
        return new VersionRange(text, bounds);
    }

    boolean admits(Version version) {
        return bounds.stream().allMatch(bound -> bound.admits(version));
    }

    private static Version nextBreaking(Version version) {
        return version.major() > 0
                ? new Version(version.major() + 1, 0, 0, "")
                : new Version(0, version.minor() + 1, 0, "");
    }
}
