package dev.livery.theme.internal.model;

import dev.livery.theme.Origin;
import java.util.ArrayList;
import java.util.List;

/** Retraces the steps that gave a slot its value. */
public final class Explanation {
    private final Resolution resolution;
    private final boolean[] visited = new boolean[Slots.COUNT];
    private final List<Origin> steps = new ArrayList<>();

    private Explanation(Resolution resolution) {
        this.resolution = resolution;
    }

    public static List<Origin> of(Resolution resolution, int slot) {
        Explanation explanation = new Explanation(resolution);
        explanation.visit(slot);
        return List.copyOf(explanation.steps);
    }

    private void visit(int slot) {
        if (visited[slot]) {
            return;
        }
        visited[slot] = true;
        Object stated = resolution.stated().get(slot);
        Provenance origin = resolution.stated().origin(slot);
        if (stated == Model.DERIVE && RuleTable.FORMULA_INPUTS[slot].length == 0) {
            add(slot, Origin.Type.DEFAULT, NoteTable.FORMULA[slot]);
        } else if (stated == Model.DERIVE) {
            add(slot, Origin.Type.DERIVED, NoteTable.FORMULA[slot], RuleTable.FORMULA_INPUTS[slot]);
        } else if (stated instanceof Formula formula) {
            add(slot, Origin.Type.DERIVED, formula.text, formula.inputs);
        } else if (stated != null && origin != null) {
            add(slot, origin.type(), describe(slot, stated, origin));
        } else {
            visitUnset(slot);
        }
    }

    private void visitUnset(int slot) {
        int fill = Model.fill(slot);
        switch (fill) {
            case Model.OPTIONAL -> add(slot, Origin.Type.UNSET, "");
            case Model.CONSTANT ->
                add(slot, Origin.Type.DEFAULT, RuleTable.constant(slot).toString());
            case Model.PLATFORM -> add(slot, Origin.Type.DEFAULT, "the platform's convention");
            case Model.LINE_HEIGHT -> {
                int size = Model.sizeFor(slot);
                add(
                        slot,
                        Origin.Type.DERIVED,
                        "defaults.line_height * " + Model.path(size),
                        Slots.DEFAULTS_LINE_HEIGHT,
                        size);
            }
            default -> add(slot, Origin.Type.INHERITED, Model.path(fill), fill);
        }
    }

    private String describe(int slot, Object stated, Provenance origin) {
        String place = origin.source() + (origin.line() > 0 ? ":" + origin.line() : "");
        if (!origin.written().isEmpty() && !origin.written().endsWith(Model.path(slot))) {
            place += " as " + origin.written();
        }
        return stated instanceof Points points
                ? place + " (" + points.value() + " pt at " + resolution.host().dpi() + " DPI)"
                : place;
    }

    private void add(int slot, Origin.Type type, String detail, int... inputs) {
        steps.add(new Origin(Model.path(slot), type, detail));
        for (int input : inputs) {
            visit(input);
        }
    }
}
