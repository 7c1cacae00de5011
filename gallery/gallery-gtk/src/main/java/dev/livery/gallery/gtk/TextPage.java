package dev.livery.gallery.gtk;

import static dev.livery.gallery.gtk.Layouts.disabled;
import static dev.livery.gallery.gtk.Layouts.label;
import static dev.livery.gallery.gtk.Layouts.line;
import static dev.livery.gallery.gtk.Layouts.paragraph;
import static dev.livery.gallery.gtk.Layouts.section;

import dev.livery.gallery.Samples;
import java.util.List;
import org.gnome.gtk.Widget;

/** The type scale and the status colours. */
final class TextPage {
    private TextPage() {}

    static List<Widget> sections() {
        Widget scale = section(
                "Type scale",
                label("Display", "display"),
                label("Dialog title", "dialog-title"),
                label("Section heading", "section-heading"),
                paragraph(Samples.PARAGRAPH),
                label("A caption, for small print", "caption"),
                label("GtkTheme.apply();", "monospace"));
        Widget meanings = line(
                label("Muted", "muted"),
                disabled(label("Disabled")),
                label("Information", "info"),
                label("Success", "success"),
                label("Warning", "warning"),
                label("Danger", "danger"));
        return List.of(scale, section("Meanings", meanings, badges()));
    }

    static Widget badges() {
        return line(
                label("New", "badge"),
                label("Queued", "badge", "info"),
                label("Done", "badge", "success"),
                label("Late", "badge", "warning"),
                label("Failed", "badge", "error"));
    }
}
