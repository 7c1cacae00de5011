package dev.livery.bar.gtk.window;

import dev.livery.bar.gtk.base.Accessible;
import dev.livery.bar.gtk.base.Owner;
import dev.livery.bar.gtk.toolkit.AccessibleRole;
import dev.livery.bar.gtk.toolkit.Box;
import dev.livery.bar.gtk.toolkit.Button;
import dev.livery.bar.gtk.toolkit.Label;
import dev.livery.bar.gtk.toolkit.Label.WrapMode;
import dev.livery.bar.gtk.toolkit.Widget.Align;
import dev.livery.bar.gtk.toolkit.Window;
import dev.livery.bar.internal.format.Markup;
import java.util.List;

/** Says why a reload failed, above the bar that is still running. */
public final class ErrorBanner {
    private static final int MAX_LENGTH = 600;

    private final Owner owner = new Owner();
    private final Window window = owner.make(Window::new, "gtk_window_new");

    public ErrorBanner(String message, Runnable dismiss) {
        Label heading = owner.label();
        heading.setText("The configuration was not reloaded");
        heading.setXalign(0);
        heading.addCssClass("heading");
        Label detail = owner.label();
        detail.setText(
                Markup.plain(message.length() > MAX_LENGTH ? message.substring(0, MAX_LENGTH) + "\u2026" : message));
        detail.setXalign(0);
        detail.setWrap(true);
        detail.setWrapMode(WrapMode.WORD_CHAR);
        detail.setWidthChars(70);
        detail.setMaxWidthChars(70);
        Button button = owner.make(Button::new, "gtk_button_new_with_label", "Dismiss");
        button.setValign(Align.CENTER);
        owner.signals.on(button, "clicked", _ -> dismiss.run());
        owner.signals.on(window, "close-request", request -> {
            request.answer(true);
            dismiss.run();
        });
        Box words = owner.box(true, 4);
        words.append(heading);
        words.append(detail);
        Box row = owner.box(false, 16);
        row.append(words);
        row.append(button);
        Accessible.role(row, AccessibleRole.ALERT);
        window.setChild(row);
        window.setTitle("Livery bar");
        window.addCssClass("livery-error");
        if (LayerShell.isSupported()) {
            LayerShell.adopt(window, "overlay", List.of("top"));
            LayerShell.setMargin(window, "top", 12);
        }
        window.setVisible(true);
    }

    public void close() {
        owner.signals.close();
        window.destroy();
        owner.close();
    }
}
