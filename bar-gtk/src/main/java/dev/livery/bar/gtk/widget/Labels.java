package dev.livery.bar.gtk.widget;

import dev.livery.bar.gtk.base.Shown;
import dev.livery.bar.gtk.base.Surface;
import dev.livery.bar.internal.config.Fields;
import dev.livery.bar.internal.config.Rules;
import dev.livery.bar.internal.config.Rules.Segment;
import dev.livery.bar.internal.format.Markup;
import dev.livery.bar.internal.format.Template;
import dev.livery.gtk.GtkBox;
import dev.livery.gtk.GtkJustification;
import dev.livery.gtk.GtkLabel;
import dev.livery.gtk.GtkWidget;
import dev.livery.gtk.pango.Pango;
import dev.livery.gtk.pango.PangoEllipsizeMode;
import dev.livery.gtk.pango.PangoWrapMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;

/** A label: one GTK label with Pango spans, or a row of them where rules give the pieces style classes. */
final class Labels {
    private final Fields spec;
    private final Surface surface;
    private final Rules rules;

    private Labels(Fields spec, Surface surface) {
        this.spec = spec;
        this.surface = surface;
        rules = new Rules(
                spec.tables("rules"),
                (attribute, value) -> isMarkup(Rules.span(Map.of(attribute, value), "x")),
                surface.services().messages()::warn);
    }

    static GtkWidget build(Fields spec, Surface surface) {
        Labels labels = new Labels(spec, surface);
        GtkWidget label = labels.rules.hasClasses() ? labels.row() : labels.single();
        return spec.has("rotate") ? Rotated.around(label, spec.number("rotate", 0), surface.owner()) : label;
    }

    /** Returns what a placeholder of a label or a button stands for. */
    static String placeholder(Fields spec, Surface surface, String name) {
        String text = spec.text(
                "text", spec.kind().equals("button") && !spec.has("icon") && !spec.has("icon_states") ? "button" : "");
        return switch (name) {
            case "value" -> surface.bound(spec, "bind").orElse(text);
            case "text" -> text;
            case "state" -> surface.state(spec);
            default ->
                Optional.ofNullable(spec.map("binds").get(name))
                        .flatMap(surface.mirror()::get)
                        .orElse("");
        };
    }

    private GtkWidget single() {
        GtkLabel label = surface.owner().label();
        shorten(label);
        if (spec.flag("wrap", false)) {
            label.setWrap(true);
            label.setWrapMode(PangoWrapMode.WORD_CHAR);
            label.setLines(Widgets.size(spec, "lines"));
            // GTK counts the lines only of a label that it may shorten.
            if (Widgets.size(spec, "lines") > 0 && !spec.has("ellipsize")) {
                label.setEllipsize(PangoEllipsizeMode.END);
            }
        }
        if (spec.has("min_chars")) {
            label.setWidthChars(spec.whole("min_chars", -1, -1, 1000));
        }
        if (spec.has("justify")) {
            label.setJustify(Widgets.constant(GtkJustification.class, spec.text("justify", "")));
        }
        if (spec.has("xalign")) {
            label.setXalign((float) Math.clamp(spec.number("xalign", 0), 0, 1));
        }
        if (spec.flag("markup", false) || spec.has("rules")) {
            Shown<String> markup = new Shown<>(label::setMarkup);
            surface.follow(spec, () -> markup.accept(markup()));
        } else {
            Shown<String> text = new Shown<>(shown -> label.setText(Markup.plain(shown)));
            surface.follow(spec, () -> text.accept(Template.fill(format(), name -> placeholder(spec, surface, name))));
        }
        return label;
    }

    private String markup() {
        if (spec.flag("markup", false)) {
            String given = Markup.plain(Template.fill(format(), name -> placeholder(spec, surface, name)));
            return isMarkup(given) ? given : Markup.escape(given);
        }
        StringBuilder markup = new StringBuilder();
        segments().forEach(segment -> markup.append(segment.markup()));
        return markup.toString();
    }

    private GtkWidget row() {
        GtkBox row = surface.owner().box(false, 0);
        List<Consumer<Optional<Segment>>> cells = new ArrayList<>();
        surface.follow(spec, () -> {
            List<Segment> segments = segments();
            while (cells.size() < segments.size()) {
                cells.add(cell(row));
            }
            for (int i = 0; i < cells.size(); i++) {
                cells.get(i).accept(i < segments.size() ? Optional.of(segments.get(i)) : Optional.empty());
            }
        });
        return row;
    }

    private Consumer<Optional<Segment>> cell(GtkBox row) {
        GtkLabel label = surface.owner().label();
        label.addCssClass("label-segment");
        shorten(label);
        row.append(label);
        Shown<String> markup = new Shown<>(label::setMarkup);
        Shown<List<String>> classes = Shown.classes(label);
        return segment -> {
            label.setVisible(segment.isPresent());
            markup.accept(segment.map(Segment::markup).orElse(""));
            classes.accept(segment.map(Segment::classes).orElse(List.of()));
        };
    }

    private void shorten(GtkLabel label) {
        if (spec.has("max_chars")) {
            label.setMaxWidthChars(Widgets.size(spec, "max_chars"));
        }
        if (spec.has("ellipsize")) {
            label.setEllipsize(Widgets.constant(PangoEllipsizeMode.class, spec.text("ellipsize", "")));
        }
    }

    private String format() {
        return Template.choose(
                spec.map("format_states"),
                surface.state(spec),
                spec.text("format", spec.has("bind") ? "{value}" : "{text}"));
    }

    private List<Segment> segments() {
        return rules.apply(Template.pieces(format(), name -> placeholder(spec, surface, name)));
    }

    static boolean isMarkup(String markup) {

        return Pango.parseMarkup(markup);
    }
}
