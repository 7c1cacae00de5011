package dev.livery.shell.gtk.window;

import dev.livery.gtk.GtkWidget;
import dev.livery.shell.gtk.element.Survey;
import dev.livery.shell.internal.frontend.Probe;

/** Finds the items of open menus, which GTK makes itself and shows on surfaces of their own. */
final class MenuSurvey {
    private MenuSurvey() {}

    /** Adds a line for each item that shows below a widget. */
    static void add(Survey survey, GtkWidget widget) {
        if (!widget.getMapped()) {
            return;
        }
        if (widget.typeName().equals("GtkModelButton")) {
            boolean enabled = widget.isSensitive();
            survey.add(new Probe.Thing("item", label(widget), enabled ? "" : "disabled"), widget);
        }
        for (GtkWidget child = widget.getFirstChild(); child != null; child = child.getNextSibling()) {
            add(survey, child);
        }
    }

    private static String label(GtkWidget item) {
        return String.valueOf(item.getStringProperty("text")).replace("__", "_");
    }
}
