package dev.livery.shell.editor.internal.search;

import java.util.Locale;

/** Numbers as messages show them. */
final class Counts {
    private Counts() {}

    static String number(int number) {
        return String.format(Locale.ROOT, "%,d", number);
    }

    static String count(int number, String noun) {
        return number(number) + " " + noun + (number == 1 ? "" : noun.endsWith("ch") ? "es" : "s");
    }
}
