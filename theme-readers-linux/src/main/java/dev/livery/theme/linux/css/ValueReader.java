package dev.livery.theme.linux.css;

import dev.livery.base.Text;
import dev.livery.theme.linux.store.Numbers;
import java.util.Locale;

/** Reads the words, numbers and signs of a value. Each method first moves past blanks. */
final class ValueReader {
    final String text;
    int at;

    ValueReader(String text) {
        this.text = text;
    }

    /** Returns the next character, or 0 at the end. */
    char peek() {
        while (at < text.length() && text.charAt(at) <= ' ') {
            at++;
        }
        return at < text.length() ? text.charAt(at) : 0;
    }

    boolean take(char sign) {
        boolean found = peek() == sign;
        at += found ? 1 : 0;
        return found;
    }

    boolean take(String keyword) {
        int start = at;
        if (keyword().equals(keyword)) {
            return true;
        }
        at = start;
        return false;
    }

    void expect(char sign) {
        if (!take(sign)) {
            throw expected(String.valueOf(sign));
        }
    }

    void expectEnd() {
        if (peek() != 0) {
            throw expected("the end of the value");
        }
    }

    String name() {
        peek();
        int start = at;
        while (at < text.length() && Scanner.isNamePart(text.charAt(at))) {
            at++;
        }
        return text.substring(start, at);
    }

    String keyword() {
        return name().toLowerCase(Locale.ROOT);
    }

    boolean atNumber() {
        char first = peek();
        char digit = (first == '-' || first == '+') && at + 1 < text.length() ? text.charAt(at + 1) : first;
        return isDigit(digit);
    }

    double number() {
        if (!atNumber()) {
            throw expected("a number");
        }
        int start = at++;
        skipDigits();
        if (at + 1 < text.length()
                && (text.charAt(at) | ' ') == 'e'
                && "+-0123456789".indexOf(text.charAt(at + 1)) >= 0) {
            at += 2;
            skipDigits();
        }
        double number = Numbers.decimal(text.substring(start, at));
        if (!Double.isFinite(number)) {
            at = start;
            throw expected("a number");
        }
        return number;
    }

    /** Returns what stands right after a number: {@code %}, a unit or nothing. */
    String unit() {
        if (text.startsWith("%", at)) {
            at++;
            return "%";
        }
        return at < text.length() && Character.isLetter(text.charAt(at)) ? keyword() : "";
    }

    /** Reads a string, or {@code url()} with or without quotes. */
    String url() {
        if (!take("url")) {
            return string();
        }
        expect('(');
        if (peek() != '"' && peek() != '\'') {
            return arguments().trim();
        }
        String url = string();
        expect(')');
        return url;
    }

    /** Returns the text up to the parenthesis that closes an open one, and moves past that. */
    String arguments() {
        int start = at;
        for (int depth = 1; at < text.length(); ) {
            char next = text.charAt(at++);
            depth += next == '(' ? 1 : next == ')' ? -1 : 0;
            if (depth == 0) {
                return text.substring(start, at - 1);
            }
        }
        throw expected(")");
    }

    CssException expected(String what) {
        String found = peek() == 0 ? "the end of " + Text.excerpt(text) : Text.excerpt(text.substring(at));
        return CssException.syntax("expected " + what + ", found " + found);
    }

    private String string() {
        char quote = peek();
        if (quote != '"' && quote != '\'') {
            throw expected("a quoted name or url()");
        }
        StringBuilder result = new StringBuilder();
        for (at++; at < text.length() && text.charAt(at) != quote; at++) {
            at += text.charAt(at) == '\\' && at + 1 < text.length() ? 1 : 0;
            result.append(text.charAt(at));
        }
        expect(quote);
        return result.toString();
    }

    private void skipDigits() {
        while (at < text.length() && isDigit(text.charAt(at))) {
            at++;
        }
    }

    private static boolean isDigit(char c) {
        return c == '.' || (c >= '0' && c <= '9');
    }
}
