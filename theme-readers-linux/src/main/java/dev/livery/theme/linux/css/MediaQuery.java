package dev.livery.theme.linux.css;

/** Evaluates the condition of an {@code @media} block. Only the colour scheme varies; other preferences are off. */
final class MediaQuery {
    private static final int MAX_DEPTH = 32;

    private final ValueReader in;
    private final boolean dark;

    private MediaQuery(String text, boolean dark) {
        this.in = new ValueReader(text);
        this.dark = dark;
    }

    static boolean holds(String text, boolean dark) {
        MediaQuery query = new MediaQuery(text, dark);
        boolean holds = false;
        do {
            holds |= query.condition(0);
        } while (query.in.take(','));
        query.in.expectEnd();
        return holds;
    }

    private boolean condition(int depth) {
        if (depth > MAX_DEPTH) {
            throw CssException.syntax("conditions nest more than " + MAX_DEPTH + " deep");
        }
        if (in.take("not")) {
            return !condition(depth + 1);
        }
        boolean holds = term(depth);
        while (true) {
            if (in.take("and")) {
                holds &= term(depth);
            } else if (in.take("or")) {
                holds |= term(depth);
            } else {
                return holds;
            }
        }
    }

    private boolean term(int depth) {
        if (in.take("all") || in.take("screen")) {
            return true;
        }
        in.expect('(');
        int start = in.at;
        String feature = in.keyword();
        if (feature.isEmpty() || feature.equals("not")) {
            in.at = start;
            boolean holds = condition(depth + 1);
            in.expect(')');
            return holds;
        }
        String value = in.take(':') ? in.keyword() : "";
        in.expect(')');
        if (feature.equals("prefers-color-scheme")) {
            return value.isEmpty() || value.equals(dark ? "dark" : "light");
        }
        return feature.startsWith("prefers-") && value.equals("no-preference");
    }
}
