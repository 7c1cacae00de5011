package dev.livery.testdesktop;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.List;
import java.util.Random;
import java.util.stream.Stream;

/** Damages valid inputs. It holds bytes as the characters of ISO 8859-1, to edit them as text. */
final class Mutator {
    private static final String PUNCTUATION = "{}[]()<>\"'\\%$#=,.:;-+*?&/ \t\r\n\0";
    private static final List<String> NUMBERS = List.of(
            "0",
            "-1",
            "256",
            "65536",
            "2147483647",
            "-2147483648",
            "4294967296",
            "9".repeat(30),
            "1e999",
            "0.5",
            "NaN");
    private static final List<String> WORDS = Stream.of(
                    "null",
                    "true",
                    "[]",
                    "{}",
                    "\"\"",
                    "\\u0000",
                    "\\ud800",
                    "\ufeff",
                    "\u0130",
                    "\u0663",
                    "\ud83c\udfb5")
            .map(word -> new String(word.getBytes(UTF_8), ISO_8859_1))
            .toList();
    private static final int[] EDGES = {0, 1, -1, 0x7fff, 0xffff, 0xffffff, Integer.MAX_VALUE, Integer.MIN_VALUE};

    private final Random random;
    private final List<String> valid;

    Mutator(long seed, List<byte[]> valid) {
        random = new Random(seed);
        this.valid = valid.stream().map(bytes -> new String(bytes, ISO_8859_1)).toList();
    }

    byte[] next() {
        StringBuilder input = new StringBuilder(pick(valid));
        for (int faults = 1 + random.nextInt(3); faults > 0 && !input.isEmpty(); faults--) {
            damage(input, random.nextInt(input.length()));
        }
        return input.toString().getBytes(ISO_8859_1);
    }

    private void damage(StringBuilder input, int at) {
        int end = Math.min(input.length(), at + 1 + random.nextInt(16));
        switch (random.nextInt(12)) {
            case 0 -> input.setCharAt(at, (char) random.nextInt(256));
            case 1 -> input.setCharAt(at, (char) (input.charAt(at) ^ (1 << random.nextInt(8))));
            case 2 -> input.setCharAt(at, input.charAt(random.nextInt(input.length())));
            case 3 -> input.insert(at, PUNCTUATION.charAt(random.nextInt(PUNCTUATION.length())));
            case 4 -> input.delete(at, end);
            case 5 -> input.setLength(at);
            case 6 -> input.insert(at, input.substring(at, end).repeat(random.nextInt(20) == 0 ? 2000 : 1));
            case 7 -> {
                String other = pick(valid);
                input.replace(at, input.length(), other.substring(random.nextInt(other.length() + 1)));
            }
            case 8 -> replaceToken(input, at, pick(NUMBERS));
            case 9 -> replaceToken(input, at, pick(WORDS));
            default -> overwriteInteger(input, at & ~3);
        }
    }

    private static void replaceToken(StringBuilder input, int at, String token) {
        int start = at;
        int end = at;
        while (start > 0 && Character.isLetterOrDigit(input.charAt(start - 1))) {
            start--;
        }
        while (end < input.length() && Character.isLetterOrDigit(input.charAt(end))) {
            end++;
        }
        input.replace(start, end, token);
    }

    /** Binary formats keep lengths and offsets in aligned words, of either byte order. */
    private void overwriteInteger(StringBuilder input, int at) {
        int value = random.nextBoolean() ? EDGES[random.nextInt(EDGES.length)] : random.nextInt(input.length()) & ~3;
        int bits = random.nextBoolean() ? value : Integer.reverseBytes(value);
        for (int i = 0; i < 4 && at + i < input.length(); i++) {
            input.setCharAt(at + i, (char) ((bits >>> (8 * i)) & 0xff));
        }
    }

    private String pick(List<String> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}
