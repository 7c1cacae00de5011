package dev.livery.bar.gtk.widget;

import dev.livery.bar.internal.config.Fields;
import dev.livery.bar.internal.config.ImagePaths;
import dev.livery.bar.internal.config.WidgetKind;
import dev.livery.bar.internal.loop.Messages;
import dev.livery.base.Text;
import java.io.File;

/** Warns of an icon that a configuration names and the theme lacks, which GTK draws as a broken image with no word. */
final class MissingIcons {
    private static final String SYMBOLIC = "-symbolic";

    private MissingIcons() {}

    static void check(Fields spec, Messages messages) {
        if (spec.widgetKind() == WidgetKind.IMAGE) {
            check(spec, "path", messages);
        } else if (spec.widgetKind() == WidgetKind.BUTTON) {
            check(spec, "icon", messages);
        }
    }

    private static void check(Fields spec, String field, Messages messages) {
        String name = spec.text(field, "").strip();
        if (name.isEmpty() || ImagePaths.isFile(name) || name.indexOf('\0') >= 0 || new File(name).isFile()) {
            return;
        }
        // GTK falls back on the other of the two styles.
        String other = name.endsWith(SYMBOLIC) ? name.substring(0, name.length() - SYMBOLIC.length()) : name + SYMBOLIC;
        if (!Icons.isInTheme(name) && !Icons.isInTheme(other)) {
            messages.warn(spec.where(field) + ": the icon theme has no icon " + Text.excerpt(name));
        }
    }
}
