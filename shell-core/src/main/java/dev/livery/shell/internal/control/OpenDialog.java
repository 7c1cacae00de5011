package dev.livery.shell.internal.control;

import dev.livery.shell.Dialog;
import dev.livery.shell.Failures;
import dev.livery.shell.Shortcut;
import dev.livery.shell.internal.frontend.Host;
import dev.livery.shell.view.Element;
import dev.livery.shell.view.Ui;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** A dialog of a product's or a plugin's: its title, its content in a scroller, and its buttons. */
final class OpenDialog implements Overlay, Dialog.Handle {
    private static final int MARGIN = 18;
    /** Lies inside the scroller, so that a focus ring is not cut off. */
    private static final int RING = 4;

    private final Dialog dialog;
    private final String key;
    private final UiThread ui;
    private final Reporter reporter;
    private final Predicate<Overlay> remove;
    private final Supplier<Host> host;
    private final AtomicBoolean stale = new AtomicBoolean(true);
    private Element element = Ui.column();
    private boolean broken;

    /** {@code remove} takes an overlay off the screen, and returns false if it has gone already. */
    OpenDialog(
            Dialog dialog, String key, UiThread ui, Reporter reporter, Predicate<Overlay> remove, Supplier<Host> host) {
        this.dialog = dialog;
        this.key = key;
        this.ui = ui;
        this.reporter = reporter;
        this.remove = remove;
        this.host = host;
    }

    @Override
    public void refresh() {
        if (!stale.getAndSet(true)) {
            ui.runLater(ui::invalidate);
        }
    }

    @Override
    public void close() {
        if (ui.isCurrent()) {
            finish(() -> {});
        } else {
            ui.runLater(this::close);
        }
    }

    @Override
    public void dismiss() {
        finish(dialog.dismissHandler());
    }

    @Override
    public boolean key(Shortcut shortcut) {
        boolean enter = shortcut.key().equals("Enter");
        if (!(enter || shortcut.key().equals("Escape")) || shortcut.alt() || shortcut.shift()) {
            return false;
        }
        Runnable action = enter ? this::pressDefault : this::dismiss;
        if (!shortcut.ctrl() && !shortcut.meta() && host.get().widgetTakes(shortcut, action)) {
            return false;
        }
        action.run();
        return true;
    }

    @Override
    public boolean isDialog() {
        return true;
    }

    @Override
    public Stream<Object> callbacks() {
        return Stream.concat(
                Stream.of(dialog.content(), dialog.dismissHandler()),
                dialog.buttons().stream().flatMap(button -> Stream.of(button.enabled(), button.action())));
    }

    @Override
    public Element element() {
        if (stale.getAndSet(false)) {
            Element title =
                    Ui.column(Ui.label(dialog.title()).as("subtitle").wrapped()).padded(RING);
            Element body = Ui.scroll(Ui.column(content().grow()).padded(RING)).grow();
            element = Ui.keyed(
                    key, Ui.column(title, body, Ui.row(buttons()).padded(RING)).padded(MARGIN - RING));
        }
        return element;
    }

    private Element content() {
        try {
            Element content = Objects.requireNonNull(dialog.content().content(this), "its content is null");
            broken = false;
            return content;
        } catch (Throwable e) {
            broken = true;
            reporter.report(dialog.title(), e);
            return Ui.label("This could not be shown: " + Failures.describe(e)).wrapped();
        }
    }

    private List<Element> buttons() {
        Element.Button cancel = Ui.button(dialog.cancelLabel(), this::dismiss);
        List<Element> row = new ArrayList<>(List.of(Ui.spacer()));
        row.add(dialog.buttons().isEmpty() ? cancel.as("primary") : cancel);
        for (Dialog.Button button : dialog.buttons()) {
            row.add(Ui.button(button.label(), () -> press(button))
                    .as(button.isDefault() ? "primary" : "secondary")
                    .enabled(isEnabled(button)));
        }
        return row;
    }

    private void pressDefault() {
        if (dialog.buttons().isEmpty()) {
            dismiss();
        } else if (dialog.buttons().getLast().isDefault()) {
            press(dialog.buttons().getLast());
        }
    }

    /** Asks the condition again, since keys can come faster than frames. */
    private void press(Dialog.Button button) {
        if (isEnabled(button) && !(button.isDefault() && host.get().focusUnreadable())) {
            finish(button.action());
        }
    }

    private boolean isEnabled(Dialog.Button button) {
        try {
            return !broken && button.enabled().getAsBoolean();
        } catch (Throwable e) {
            reporter.report("The condition of " + button.label(), e);
            return false;
        }
    }

    private void finish(Runnable action) {
        if (remove.test(this)) {
            reporter.guard(dialog.title(), action);
        }
    }
}
