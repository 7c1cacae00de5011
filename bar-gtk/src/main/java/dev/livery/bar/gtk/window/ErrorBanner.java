package dev.livery.bar.gtk.window;

import dev.livery.bar.gtk.base.Accessible;
import dev.livery.bar.gtk.base.Owner;
import dev.livery.bar.internal.format.Markup;
import dev.livery.gtk.GtkAccessibleRole;
import dev.livery.gtk.GtkAlign;
import dev.livery.gtk.GtkBox;
import dev.livery.gtk.GtkButton;
import dev.livery.gtk.GtkLabel;
import dev.livery.gtk.GtkWindow;
import dev.livery.gtk.gdk.GdkRectangle;
import dev.livery.gtk.pango.PangoWrapMode;
import java.lang.foreign.Arena;
import java.util.List;
import java.util.Objects;

/** Says what has gone wrong in the configuration, by the bar that is still running. */
public final class ErrorBanner {
    private static final int MAX_LENGTH = 600;
    private static final int MAX_WIDTH = 760;
    private static final int MARGIN = 12;

    private final Owner owner = new Owner();
    private final GtkWindow window = owner.keep(GtkWindow.create());

    public ErrorBanner(String title, String message, Runnable dismiss) {
        GtkLabel heading = owner.label();
        heading.setText(title);
        heading.setXalign(0);
        heading.setWrap(true);
        heading.addCssClass("heading");
        GtkLabel detail = owner.label();
        detail.setText(
                Markup.plain(message.length() > MAX_LENGTH ? message.substring(0, MAX_LENGTH) + "\u2026" : message));
        detail.setXalign(0);
        detail.setWrap(true);
        detail.setWrapMode(PangoWrapMode.WORD_CHAR);
        detail.setMaxWidthChars(1);
        GtkButton button = owner.keep(GtkButton.createWithLabel("Dismiss"));
        button.setValign(GtkAlign.CENTER);
        owner.signals.on(button, "clicked", _ -> dismiss.run());
        owner.signals.on(window, "close-request", request -> {
            request.answer(true);
            dismiss.run();
        });
        GtkBox words = owner.box(true, 4);
        words.setHexpand(true);
        words.append(heading);
        words.append(detail);
        GtkBox row = owner.box(false, 16);
        row.setSizeRequest(width(), -1);
        row.append(words);
        row.append(button);
        Accessible.role(row, GtkAccessibleRole.ALERT);
        window.setChild(row);
        window.setTitle("Livery bar");
        window.addCssClass("livery-error");
        if (LayerShell.isSupported()) {
            LayerShell.initWindow(window, "overlay", List.of("top"));
            LayerShell.setMargin(window, "top", MARGIN);
        }
        window.setVisible(true);
    }

    /** The compositor chooses the monitor, so it must fit on each. */
    private static int width() {
        int width = MAX_WIDTH;
        try (Arena arena = Arena.ofConfined()) {
            GdkRectangle rectangle = new GdkRectangle(arena);
            for (Monitors.Monitor monitor : Monitors.all()) {
                Objects.requireNonNull(monitor.handle()).getGeometry(rectangle);
                width = Math.min(width, rectangle.width() - 2 * MARGIN);
            }
        }
        return Math.max(width, MAX_WIDTH / 3);
    }

    public void close() {
        owner.signals.close();
        window.destroy();
        owner.close();
    }
}
