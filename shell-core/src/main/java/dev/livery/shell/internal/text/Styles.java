package dev.livery.shell.internal.text;

import dev.livery.shell.internal.control.Reporter;
import dev.livery.shell.text.Change;
import dev.livery.shell.text.Language;
import dev.livery.shell.text.StyledSpan;
import dev.livery.shell.text.TextDocument;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** What colours one text: its language and its decorators. One that throws is reported once, and no longer asked. */
final class Styles {
    private final Reporter reporter;
    private final IntFunction<CharSequence> lines;
    private final List<TextDocument.Decorator> decorators = new ArrayList<>();
    private @Nullable Language language;
    private @Nullable LineStates states;

    Styles(Reporter reporter, IntFunction<CharSequence> lines) {
        this.reporter = reporter;
        this.lines = lines;
    }

    @Nullable
    Language language() {
        return language;
    }

    /** Returns whether it is another than before. */
    boolean setLanguage(@Nullable Language next) {
        if (Objects.equals(next, language)) {
            return false;
        }
        language = next;
        states = next == null ? null : new LineStates(next.tokenizer(), lines);
        return true;
    }

    void add(TextDocument.Decorator decorator) {
        decorators.add(decorator);
    }

    boolean removeIf(Predicate<Object> which) {
        return decorators.removeIf(which);
    }

    /** Returns whether other lines than those changed may look different now. */
    boolean follow(Change change) {
        if (states != null) {
            states.changed(
                    change.start().line(),
                    change.oldEnd().line(),
                    change.newEnd().line());
        }
        return states != null;
    }

    List<StyledSpan> spans(int line, int from, int to) {
        List<StyledSpan> spans = new ArrayList<>();
        if (states != null && language != null) {
            try {
                spans.addAll(states.spans(line));
            } catch (Throwable e) {
                states = null;
                reporter.report("Colouring " + language.name(), e);
            }
        }
        for (TextDocument.Decorator decorator : List.copyOf(decorators)) {
            try {
                spans.addAll(List.copyOf(decorator.spans(line, from, to)));
            } catch (Throwable e) {
                decorators.remove(decorator);
                reporter.report("Decorating a text", e);
            }
        }
        return spans;
    }
}
