package dev.livery.shell.view;

import java.util.List;

/** Inputs beside their labels, or under them where there is little room. */
public final class FormElement implements Element.Other {
    private final List<FormRow> rows;

    FormElement(List<FormRow> rows) {
        this.rows = rows;
    }

    public List<FormRow> rows() {
        return rows;
    }
}
