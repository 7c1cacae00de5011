package dev.livery.shell.editor.internal.keys;

import dev.livery.shell.Failures;
import dev.livery.shell.text.TextDocument;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Consumer;
import java.util.regex.Pattern;

/** Finds a text's indent: from {@code .editorconfig}, else as the text has it, else by the settings. */
final class Indents {
    private static final int MAX_WAIT_SECONDS = 2;
    private static final Pattern NEEDS_TABS = Pattern.compile("(gnu)?makefile(\\..*)?|.*\\.(mk|go|tsv)");

    private final EditorSettings settings;
    private final Consumer<String> warn;
    /** Found once, or else indenting a small text would change its indent. */
    private final Map<TextDocument, Optional<Indent>> detected = new WeakHashMap<>();

    private final Map<TextDocument, FutureTask<Map<String, String>>> reads = new WeakHashMap<>();
    private final Set<String> reported = new HashSet<>();

    Indents(EditorSettings settings, Consumer<String> warn) {
        this.settings = settings;
        this.warn = warn;
    }

    /** The result's size is never 0. */
    Indent of(TextDocument document) {
        Optional<Indent> own = detected.computeIfAbsent(document, text -> Indent.detect(text.snapshot()));
        Map<String, String> config =
                document.path().map(file -> configOf(document, file)).orElse(Map.of());
        boolean tabs = switch (config.getOrDefault("indent_style", "")) {
            case "tab" -> true;
            case "space" -> false;
            default -> own.map(Indent::tabs).orElseGet(() -> settings.indentsWithTabs() || needsTabs(document));
        };
        int size = size(config, "indent_size")
                .or(() -> size(config, "tab_width").filter(width -> tabs || config.containsKey("indent_size")))
                .or(() -> own.map(Indent::size).filter(found -> found > 0 && !tabs))
                .orElse(tabs ? settings.tabWidth() : settings.indentSize());
        return new Indent(tabs, size);
    }

    /** Reads the files anew, so that a change applies at once. A stalled drive holds up one key, and no more. */
    private Map<String, String> configOf(TextDocument document, Path file) {
        FutureTask<Map<String, String>> last = reads.get(document);
        if (last != null && !last.isDone()) {
            return Map.of();
        }
        FutureTask<Map<String, String>> read = new FutureTask<>(() -> EditorConfigFiles.propertiesOf(file));
        reads.put(document, read);
        Thread.ofPlatform().daemon().name("livery-editorconfig").start(read);
        try {
            return read.get(MAX_WAIT_SECONDS, TimeUnit.SECONDS);
        } catch (ExecutionException e) {
            report(Failures.describe(e.getCause() == null ? e : e.getCause()));
        } catch (TimeoutException e) {
            report("the drive of " + file + " does not answer");
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        return Map.of();
    }

    private void report(String fault) {
        if (reported.add(fault)) {
            warn.accept("The indent does not follow .editorconfig: " + fault);
        }
    }

    /** The format asks that a value which is not understood be ignored. */
    private static Optional<Integer> size(Map<String, String> config, String key) {
        return Optional.ofNullable(config.get(key))
                .filter(value -> value.matches("\\d{1,2}"))
                .map(Integer::valueOf)
                .filter(size -> size >= 1 && size <= Indent.MAX_SIZE);
    }

    private static boolean needsTabs(TextDocument document) {
        return NEEDS_TABS.matcher(document.name().toLowerCase(Locale.ROOT)).matches();
    }
}
