package dev.livery.bar.internal.apps;

import java.text.Normalizer;
import java.util.BitSet;

/** A text in which typed words are looked for, whatever their case and accents. */
final class Fuzzy {
    private static final int MAX_LENGTH = 256;
    private static final int MIN_MISTYPED = 4;

    private final String text;
    private final String folded;

    Fuzzy(String text) {
        this.text = text.substring(0, Math.min(text.length(), MAX_LENGTH));
        folded = fold(this.text);
    }

    /** Each character keeps its place, so that what is found can be marked in the original. */
    static String fold(String text) {
        char[] folded = text.toCharArray();
        for (int at = 0; at < folded.length; at++) {
            if (folded[at] > 127) {
                String parts = Normalizer.normalize(String.valueOf(folded[at]), Normalizer.Form.NFD);
                if (parts.length() > 1 && Character.getType(parts.charAt(1)) == Character.NON_SPACING_MARK) {
                    folded[at] = parts.charAt(0);
                }
            }
            folded[at] = Character.toLowerCase(Character.toUpperCase(folded[at]));
        }
        return new String(folded);
    }

    String folded() {
        return folded;
    }

    boolean is(String typed) {
        return folded.equals(typed);
    }

    /** Returns where one of its words begins with what was typed, or nothing. */
    BitSet prefix(String typed) {
        int at = folded.indexOf(typed);
        while (at >= 0 && !startsWord(at)) {
            at = folded.indexOf(typed, at + 1);
        }
        return run(at, typed);
    }

    BitSet part(String typed) {
        return run(folded.indexOf(typed), typed);
    }

    /** Finds the beginnings of several words, as {@code lowr} has those of LibreOffice Writer. */
    BitSet initials(String typed) {
        return letters(typed, true);
    }

    /** Finds the letters in their order, with anything between. */
    BitSet scattered(String typed) {
        return letters(typed, false);
    }

    /** Finds a word's beginning with one letter wrong, added or out of place. */
    BitSet mistyped(String typed) {
        for (int at = 0; typed.length() >= MIN_MISTYPED && at < folded.length(); at++) {
            if (startsWord(at)) {
                int same = 0;
                while (same < typed.length() - 1 && folded.startsWith(typed.substring(same, same + 1), at + same)) {
                    same++;
                }
                String rest = typed.substring(same + 1);
                boolean swapped = !rest.isEmpty()
                        && folded.startsWith("" + rest.charAt(0) + typed.charAt(same) + rest.substring(1), at + same);
                if (swapped || folded.startsWith(rest, at + same + 1) || folded.startsWith(rest, at + same)) {
                    return run(at, typed).get(0, folded.length());
                }
            }
        }
        return new BitSet();
    }

    private BitSet letters(String typed, boolean fromWordStarts) {
        // Row i holds the places for letter i from which the rest can be found too.
        BitSet[] places = new BitSet[typed.length()];
        for (int i = typed.length() - 1; i >= 0; i--) {
            places[i] = new BitSet();
            for (int at = folded.indexOf(typed.charAt(i)); at >= 0; at = folded.indexOf(typed.charAt(i), at + 1)) {
                places[i].set(at, i == typed.length() - 1 || next(places[i + 1], at + 1, true, fromWordStarts) >= 0);
            }
        }
        BitSet found = new BitSet();
        int at = -1;
        for (int i = 0; i < typed.length(); i++) {
            at = next(places[i], at + 1, i > 0, fromWordStarts);
            if (at < 0) {
                return new BitSet();
            }
            found.set(at);
        }
        return found;
    }

    private int next(BitSet places, int from, boolean continues, boolean fromWordStarts) {
        int at = places.nextSetBit(from);
        while (at >= 0 && fromWordStarts && !(continues && at == from) && !startsWord(at)) {
            at = places.nextSetBit(at + 1);
        }
        return at;
    }

    private static BitSet run(int at, String typed) {
        BitSet found = new BitSet();
        if (at >= 0) {
            found.set(at, at + typed.length());
        }
        return found;
    }

    private boolean startsWord(int at) {
        return at == 0
                || !Character.isLetterOrDigit(text.charAt(at - 1))
                || Character.isIdeographic(text.charAt(at))
                || (Character.isUpperCase(text.charAt(at)) && Character.isLowerCase(text.charAt(at - 1)));
    }
}
