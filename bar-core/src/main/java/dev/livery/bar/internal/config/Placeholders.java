package dev.livery.bar.internal.config;

import dev.livery.bar.internal.format.Template;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;

/** Finds the placeholders that a widget would fill with nothing. */
final class Placeholders {
    private static final List<String> CLOCK = List.of("value", "time", "state");
    private static final List<String> WORKSPACES =
            List.of("id", "name", "short_name", "output", "label", "icon", "state", "clients", "windows");
    private static final List<String> DOCK =
            List.of("title", "label", "app_id", "class", "identifier", "index", "state");
    private static final int MAX_SHOWN = 80;

    private Placeholders() {}

    /** Calls {@code complain} with a field and what is wrong with it. */
    static void check(Fields widget, BiConsumer<String, String> complain) {
        List<String> ofLabel = new ArrayList<>(List.of("value", "text", "state"));
        ofLabel.addAll(widget.map("binds").keySet());
        check(widget.text("tooltip", ""), "tooltip", ofLabel, complain);
        List<String> known = switch (widget.kind()) {
            case "label", "button" -> ofLabel;
            case "clock" -> CLOCK;
            case "workspaces" -> WORKSPACES;
            case "dock" -> DOCK;
            default -> List.of();
        };
        if (!known.isEmpty()) {
            String field = widget.kind().equals("clock") ? "display_format" : "format";
            check(widget.text(field, ""), field, known, complain);
            for (String format : widget.map("format_states").values()) {
                check(format, "format_states", known, complain);
            }
        }
    }

    private static void check(String format, String field, List<String> known, BiConsumer<String, String> complain) {
        var _ = Template.fill(format, name -> {
            if (!known.contains(name)) {
                String shown =
                        name.substring(0, Math.min(name.length(), MAX_SHOWN)).replace('\n', ' ');
                complain.accept(field, field + " has no placeholder {" + shown + "}" + advice(name, known));
            }
            return "";
        });
    }

    private static String advice(String name, List<String> known) {
        if (name.contains(":")) {
            return "; only the formats of lush.modules take a width or a precision";
        }
        String nearest = Suggestion.of(name, known);
        return nearest.isEmpty() ? "; there are {" + String.join("}, {", known) + "}" : nearest;
    }
}
