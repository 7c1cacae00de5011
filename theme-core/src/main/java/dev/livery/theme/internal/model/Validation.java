package dev.livery.theme.internal.model;

import dev.livery.theme.ColorMode;
import dev.livery.theme.Problem;
import dev.livery.theme.ThemeException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** Finds every missing and out-of-range value. A fault is reported where it is stated, not where it is inherited. */
public final class Validation {
    private Validation() {}

    public static boolean lacksRequired(Layer stated) {
        for (int slot = 0; slot < Slots.COUNT; slot++) {
            if (isMissing(stated, slot)) {
                return true;
            }
        }
        return false;
    }

    static void check(ThemeData data, ColorMode mode, Layer stated) {
        List<Problem> problems = outOfRange(stated, mode + ".");
        for (int slot = 0; slot < Slots.COUNT; slot++) {
            if (isMissing(stated, slot)) {
                String either = Model.kind(slot) == Kind.SIZE ? " (or size_pt)" : "";
                problems.add(new Problem(data.file, 0, mode + "." + Model.path(slot), "is missing" + either));
            }
        }
        if (!problems.isEmpty()) {
            throw new ThemeException(problems);
        }
    }

    /** Returns the faults of the stated values; {@code prefix} leads keys that no file spelled. */
    public static List<Problem> outOfRange(Layer stated, String prefix) {
        List<Problem> problems = new ArrayList<>();
        for (int slot = 0; slot < Slots.COUNT; slot++) {
            Object value = stated.values[slot];
            if (value != null && !Model.kind(slot).accepts(value)) {
                problems.add(at(stated, slot, prefix, Model.kind(slot).complaint(value)));
            }
        }
        for (DialogBounds bounds : DialogBounds.values()) {
            checkOrder(stated, bounds.least, bounds.greatest, prefix, problems);
        }
        return problems;
    }

    private static boolean isMissing(Layer stated, int slot) {
        return stated.values[slot] == null && Model.fill(slot) == Model.REQUIRED;
    }

    private static void checkOrder(Layer stated, int least, int greatest, String prefix, List<Problem> problems) {
        Object low = stated.values[least];
        Object high = stated.values[greatest];
        if (DialogBounds.cross(low, high)) {
            String message = low + " is out of range; it must be at most " + Model.path(greatest) + ", " + high;
            Provenance limit = Objects.requireNonNull(stated.origins[greatest]);
            // The maximum may be all that the user wrote.
            if (limit.line() > 0
                    && !limit.source()
                            .equals(Objects.requireNonNull(stated.origins[least])
                                    .source())) {
                message += " (" + limit.source() + ":" + limit.line() + ")";
            }
            problems.add(at(stated, least, prefix, message));
        }
    }

    private static Problem at(Layer stated, int slot, String prefix, String message) {
        Provenance origin = Objects.requireNonNull(stated.origins[slot]);
        String path = (Model.isLayout(slot) ? "" : prefix) + Model.path(slot, stated.values[slot] instanceof Points);
        return new Problem(
                origin.source(), origin.line(), origin.written().isEmpty() ? path : origin.written(), message);
    }
}
