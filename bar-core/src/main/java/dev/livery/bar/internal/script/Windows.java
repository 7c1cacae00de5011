package dev.livery.bar.internal.script;

import dev.livery.bar.internal.config.Fields;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** A configuration's windows, and which named ones are open. Any thread may use it, so none waits for Lua. */
public final class Windows {
    private final List<Fields> all;
    private final Map<String, Boolean> open = new TreeMap<>();
    private final Map<Fields, Boolean> unnamedOpen = new HashMap<>();
    private List<Fields> hiddenBars = List.of();
    private Runnable changed = () -> {};

    Windows(List<Fields> all) {
        this.all = all;
        all.stream()
                .filter(window -> window.has("name"))
                .forEach(window -> open.put(window.text("name", ""), window.flag("visible", true)));
    }

    public List<Fields> all() {
        return all;
    }

    public synchronized List<String> names() {
        return List.copyOf(open.keySet());
    }

    public synchronized boolean isOpen(Fields window) {
        return window.has("name")
                ? open.getOrDefault(window.text("name", ""), false)
                : unnamedOpen.getOrDefault(window, window.flag("visible", true));
    }

    /**
     * Closes the open bars, or opens again those that it closed. A bar is a window that starts open or keeps others off
     * its edge, so launchers and pop-ups go on working.
     */
    public synchronized void toggleBars() {
        List<Fields> bars = all.stream()
                .filter(window -> window.flag("visible", true) || window.flag("exclusive", false))
                .toList();
        List<Fields> showing = bars.stream().filter(this::isOpen).toList();
        boolean hides = !showing.isEmpty() && hiddenBars.stream().allMatch(this::isOpen);
        for (Fields bar : hides ? showing : hiddenBars.isEmpty() ? bars : hiddenBars) {
            if (bar.has("name")) {
                open.put(bar.text("name", ""), !hides);
            } else {
                unnamedOpen.put(bar, !hides);
            }
        }
        hiddenBars = hides ? showing : List.of();
        changed.run();
    }

    /** Sets what is called, on any thread, after a window is opened or closed. */
    public synchronized void onChange(Runnable listener) {
        changed = listener;
    }

    /** Does {@code open}, {@code close} or {@code toggle}, and returns {@code 1} or {@code 0}, or null for no such window. */
    public synchronized @Nullable String change(String name, String how) {
        Boolean before = open.get(name);
        if (before == null) {
            return null;
        }
        boolean now = switch (how) {
            case "open" -> true;
            case "close" -> false;
            case "toggle" -> !before;
            default -> before;
        };
        if (now != before) {
            open.put(name, now);
            changed.run();
        }
        return now ? "1" : "0";
    }

    /** Returns each named window's signal. */
    public synchronized Map<String, String> signals() {
        Map<String, String> signals = new LinkedHashMap<>();
        open.forEach((name, isOpen) -> signals.put("window." + name + ".visible", isOpen ? "1" : "0"));
        return signals;
    }
}
