package dev.livery.bar.internal.config;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Fits a window's widgets to the monitor that they are built for, so that one description serves every monitor. */
public final class PerMonitor {
    private static final String TOKEN = "{output}";
    private static final String PREFIX = "data.compositor.";
    /** The signals of the focused output, and what each output has in their place. */
    private static final Map<String, String> OWN_SIGNALS = Map.of(
            PREFIX + "focused_window.title", "title",
            PREFIX + "focused_window.app_id", "app_id",
            PREFIX + "focused_window.workspace", "workspace",
            PREFIX + "focused_workspace", "workspace",
            PREFIX + "focused_workspace_name", "workspace_name");

    private final String output;
    private final boolean onEveryMonitor;

    private PerMonitor(String output, boolean onEveryMonitor) {
        this.output = output;
        this.onEveryMonitor = onEveryMonitor;
    }

    /** Returns the window's root. The connector is empty where the compositor chooses the monitor. */
    public static Fields rootOf(Fields window, String connector) {
        boolean onEveryMonitor =
                !connector.isEmpty() && window.text("output", "").strip().equals("*");
        return new PerMonitor(connector.isEmpty() ? "focused" : connector, onEveryMonitor)
                .fit(window.tables("root").getFirst());
    }

    private Fields fit(Fields widget) {
        Map<String, Object> changes = new HashMap<>();
        for (String field : widget.names()) {
            if (field.equals("bind") || field.endsWith("_bind")) {
                changes.put(field, signal(widget.text(field, "")));
            } else if (field.equals("binds")) {
                Map<String, String> binds = new LinkedHashMap<>();
                for (Map.Entry<String, String> bind : widget.map(field).entrySet()) {
                    binds.put(bind.getKey(), signal(bind.getValue()));
                }
                changes.put(field, binds);
            } else if (field.equals("children")) {
                List<Fields> children = new ArrayList<>();
                for (Fields child : widget.tables(field)) {
                    children.add(fit(child));
                }
                changes.put(field, children);
            }
        }
        if (onEveryMonitor && widget.kind().equals("workspaces") && !widget.has("focus") && !widget.has("output")) {
            changes.put("focus", "keyboard");
        }
        return widget.with(changes);
    }

    private String signal(String name) {
        String own = onEveryMonitor ? OWN_SIGNALS.get(name) : null;
        return own == null ? name.replace(TOKEN, output) : PREFIX + "output." + output + "." + own;
    }
}
