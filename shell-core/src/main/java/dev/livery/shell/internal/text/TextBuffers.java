package dev.livery.shell.internal.text;

import dev.livery.shell.internal.control.Reporter;
import dev.livery.shell.internal.control.UiThread;
import dev.livery.shell.internal.file.Globs;
import dev.livery.shell.text.Language;
import dev.livery.shell.text.Lines;
import dev.livery.shell.text.Marker;
import dev.livery.shell.text.Markers;
import dev.livery.shell.text.TextDocument;
import dev.livery.theme.Subscription;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Makes the workbench's texts, and gives each its language and markers. */
public final class TextBuffers {
    private final UiThread ui;
    private final Reporter reporter;
    /** A text of a view's own is never closed, and goes with whatever holds it. */
    private final Set<TextBuffer> all = Collections.newSetFromMap(new WeakHashMap<>());

    private final List<Language> languages = new ArrayList<>();

    public TextBuffers(UiThread ui, Reporter reporter) {
        this.ui = ui;
        this.reporter = reporter;
    }

    public TextBuffer create(String name, @Nullable Path path, Lines lines, boolean listing) {
        ui.require();
        TextBuffer buffer = new TextBuffer(reporter, name, path, lines, listing);
        all.add(buffer);
        chooseLanguage(buffer);
        buffer.onChange(change -> {
            if (Shebang.mayHaveChanged(change, buffer.snapshot())) {
                chooseLanguage(buffer);
            }
        });
        return buffer;
    }

    public void rename(TextBuffer buffer, String name, @Nullable Path path) {
        buffer.rename(name, path);
        chooseLanguage(buffer);
    }

    public Subscription register(Language language) {
        ui.require();
        languages.add(language);
        each(this::chooseLanguage);
        return () -> {
            languages.remove(language);
            each(buffer -> {
                chooseLanguage(buffer);
                buffer.forgetLanguage(language::equals);
            });
        };
    }

    List<Language> languages() {
        ui.require();
        return List.copyOf(languages);
    }

    Markers newMarkers() {
        return new Markers() {
            private boolean closed;

            @Override
            public void set(TextDocument document, List<Marker> markers) {
                ui.require();
                if (!closed) {
                    ((TextBuffer) document).setMarkers(this, markers);
                }
            }

            @Override
            public void close() {
                closed = true;
                each(buffer -> buffer.setMarkers(this, List.of()));
            }
        };
    }

    void forget(Predicate<Object> owned) {
        languages.removeIf(language -> owned.test(language.tokenizer()));
        each(buffer -> {
            chooseLanguage(buffer);
            buffer.forgetLanguage(language -> owned.test(language.tokenizer()));
            buffer.forget(owned);
        });
    }

    /** Of two that fit as well, the later wins, so that a plugin can replace a built-in language. */
    private void chooseLanguage(TextBuffer buffer) {
        Language best = null;
        int strongest = 0;
        for (Language language : languages) {
            int strength = Globs.strength(language.globs(), buffer.name());
            if (strength >= strongest) {
                best = language;
                strongest = strength;
            }
        }
        if (strongest == 0) {
            best = Shebang.languageOf(Shebang.head(buffer.snapshot()), languages)
                    .orElse(best);
        }
        buffer.setDetectedLanguage(best);
    }

    /** Once the toolkit has ended, its widgets must not be told anything. */
    private void each(Consumer<TextBuffer> action) {
        if (!ui.hasEnded()) {
            List.copyOf(all).forEach(action);
        }
    }
}
