package dev.livery.theme.internal.toml;

import dev.livery.base.toml.Entry;
import dev.livery.theme.Origin;
import dev.livery.theme.Problem;
import dev.livery.theme.internal.model.Provenance;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/** What reading one file met. */
final class Findings {
    /** Past this many, further findings of a kind are only counted. */
    private static final int MAX_WARNINGS = 1000;

    final String source;
    final List<Problem> errors = new ArrayList<>();
    final List<Problem> warnings = new ArrayList<>();
    final List<Problem> outdated = new ArrayList<>();
    private int unlisted;

    Findings(String source) {
        this.source = source;
    }

    void error(Entry entry, String message) {
        errors.add(new Problem(source, entry.line(), entry.written(), message));
    }

    void warning(Entry entry, String message) {
        warnings.add(new Problem(source, entry.line(), entry.written(), message));
    }

    void unknown(Entry entry, Supplier<String> nearest) {
        if (warnings.size() >= MAX_WARNINGS) {
            unlisted++;
            return;
        }
        String table = entry.written()
                .substring(0, entry.written().length() - entry.name().length());
        warning(entry, "unknown field: " + entry.written() + " (did you mean " + table + nearest.get() + "?)");
    }

    void outdated(Entry entry, List<String> successors) {
        String advice = successors.isEmpty() ? "it has no successor" : "now " + String.join(" and ", successors);
        outdated.add(new Problem(
                source, entry.line(), entry.written(), "outdated field: " + entry.written() + " (" + advice + ")"));
    }

    void finish() {
        if (unlisted > 0) {
            warnings.add(new Problem(source, 0, "", unlisted + " more unknown fields are not listed"));
        }
    }

    Provenance origin(Entry entry) {
        return new Provenance(Origin.Type.FILE, source, entry.line(), entry.written());
    }
}
