package dev.livery.bar.gtk.widget;

import dev.livery.bar.gtk.base.Accessible;
import dev.livery.bar.gtk.base.Owner;
import dev.livery.bar.gtk.base.Shown;
import dev.livery.bar.gtk.base.Surface;
import dev.livery.bar.internal.config.Fields;
import dev.livery.bar.internal.format.Markup;
import dev.livery.bar.internal.format.States;
import dev.livery.gtk.GtkAccessibleState;
import dev.livery.gtk.GtkAccessibleTristate;
import dev.livery.gtk.GtkBox;
import dev.livery.gtk.GtkButton;
import dev.livery.gtk.GtkImage;
import dev.livery.gtk.GtkLabel;
import dev.livery.gtk.GtkWidget;
import dev.livery.gtk.pango.PangoEllipsizeMode;
import java.util.ArrayList;
import java.util.List;

/** A button for each line of a signal. A line has an id, a text, an icon and whether it is chosen, with tabs between. */
final class Choices {
    private static final int MAX_ROWS = 64;
    private static final int MAX_CHARS = 40;

    private final Fields spec;
    private final Surface surface;
    private final GtkBox box;
    /** Rows are kept and reused, so that the focus stays where it is while the list changes. */
    private final List<Row> rows = new ArrayList<>();

    private Choices(Fields spec, Surface surface) {
        this.spec = spec;
        this.surface = surface;
        box = surface.owner().box(true, Widgets.spacing(spec, 0));
    }

    static GtkWidget build(Fields spec, Surface surface) {
        Choices choices = new Choices(spec, surface);
        surface.follow(spec, "bind", choices::update);
        return choices.box;
    }

    private void update() {
        List<String> lines = surface.bound(spec, "bind")
                .orElse("")
                .lines()
                .filter(line -> !line.isBlank())
                .limit(MAX_ROWS)
                .toList();
        while (rows.size() < lines.size()) {
            rows.add(new Row());
        }
        for (int i = 0; i < rows.size(); i++) {
            rows.get(i).line.accept(i < lines.size() ? lines.get(i) : "");
        }
    }

    private final class Row {
        final Owner owner = surface.owner();
        final GtkButton button = owner.keep(GtkButton.create());
        final GtkImage icon = owner.keep(GtkImage.create());
        final GtkLabel label = owner.label();
        final GtkImage mark = owner.keep(GtkImage.create());
        final Shown<List<String>> classes = Shown.classes(button);
        final Shown<String> line = new Shown<>(this::show);
        String id = "";

        Row() {
            label.setXalign(0);
            label.setHexpand(true);
            label.setMaxWidthChars(MAX_CHARS);
            label.setEllipsize(PangoEllipsizeMode.MIDDLE);
            GtkBox content = owner.box(false, 8);
            List.of(icon, label, mark).forEach(content::append);
            button.setChild(content);
            button.addCssClass("choice");
            owner.signals.on(button, "clicked", _ -> {
                if (spec.has("input_bind")) {
                    surface.mirror().write(spec.text("input_bind", ""), id);
                }
            });
            box.append(button);
        }

        private void show(String written) {
            String[] fields = (written + "\t\t\t").split("\t", 5);
            id = fields[0];
            String text = fields[1].isEmpty() ? id : fields[1];
            boolean chosen = States.isTrue(fields[3]);
            button.setVisible(!written.isEmpty());
            label.setText(Markup.plain(text));
            icon.setVisible(!fields[2].isEmpty());
            Icons.show(icon, fields[2]);
            Icons.show(mark, chosen ? "object-select-symbolic" : "");
            classes.accept(chosen ? List.of("chosen") : List.of());
            Accessible.name(button, text);
            button.updateAccessibleState(
                    GtkAccessibleState.PRESSED, chosen ? GtkAccessibleTristate.TRUE : GtkAccessibleTristate.FALSE);
        }
    }
}
