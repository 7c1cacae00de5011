package dev.livery.shell.internal.plugin;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Locale;

/** One plugin's latest messages. They outlive its stops, and hold text only, so they keep no class of it. */
final class Log {
    private static final int MAX_LINES = 200;
    private static final int MAX_LENGTH = 2000;
    private static final int MAX_FRAMES = 6;

    private final Deque<String> lines = new ArrayDeque<>();

    synchronized void add(System.Logger.Level level, String message) {
        if (lines.size() == MAX_LINES) {
            lines.removeFirst();
        }
        String word = level.name().charAt(0) + level.name().substring(1).toLowerCase(Locale.ROOT);
        lines.add(
                word + ": " + (message.length() > MAX_LENGTH ? message.substring(0, MAX_LENGTH) + "\u2026" : message));
    }

    void add(String what, Throwable failure) {
        StringBuilder text = new StringBuilder(what + " failed: " + failure);
        Arrays.stream(failure.getStackTrace())
                .limit(MAX_FRAMES)
                .forEach(frame -> text.append("\n    at ").append(frame));
        add(System.Logger.Level.ERROR, text.toString());
    }

    synchronized List<String> lines() {
        return List.copyOf(lines);
    }
}
