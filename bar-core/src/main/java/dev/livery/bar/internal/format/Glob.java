package dev.livery.bar.internal.format;

/** Patterns with {@code *} and {@code ?}, matched against a whole text, with regard to case. */
public final class Glob {
    private Glob() {}

    /** Takes at worst the product of the two lengths, since only the last star is ever tried again. */
    public static boolean matches(String pattern, String text) {
        int p = 0;
        int t = 0;
        int star = -1;
        int resume = 0;
        while (t < text.length()) {
            int wanted = p < pattern.length() ? pattern.codePointAt(p) : -1;
            int found = text.codePointAt(t);
            if (wanted == '*') {
                star = ++p;
                resume = t;
            } else if (wanted == '?' || wanted == found) {
                p += Character.charCount(wanted);
                t += Character.charCount(found);
            } else if (star >= 0) {
                p = star;
                resume += Character.charCount(text.codePointAt(resume));
                t = resume;
            } else {
                return false;
            }
        }
        while (p < pattern.length() && pattern.charAt(p) == '*') {
            p++;
        }
        return p == pattern.length();
    }
}
