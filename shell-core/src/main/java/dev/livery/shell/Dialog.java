package dev.livery.shell;

import dev.livery.shell.view.Element;
import dev.livery.theme.Subscription;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;

/**
 * A dialog with content of one's own, for {@link Workbench#showDialog}. It is immutable.
 *
 * <pre>{@code
 * Dialog.of("Rename", dialog -> Ui.field("Name", name, typed -> {
 *             name = typed;
 *             dialog.refresh();
 *         }))
 *         .withDefaultButton("Rename", () -> !name.isBlank(), () -> rename(name));
 * }</pre>
 */
public final class Dialog {
    /** Describes what the dialog shows now. It is called at first and after each {@link Handle#refresh}. */
    @FunctionalInterface
    public interface Content {
        Element content(Handle dialog);
    }

    /** A dialog that has been opened. The workbench implements it. Once the dialog has gone, its calls do nothing. */
    public interface Handle extends Subscription {
        /** Asks again for the content and for the buttons' conditions. Any thread may call it. */
        void refresh();

        /** Closes the dialog, and calls nothing back. Any thread may call it. */
        @Override
        void close();
    }

    /** A button, which closes the dialog and then runs its action. */
    public static final class Button {
        private final String label;
        private final boolean isDefault;
        private final BooleanSupplier enabled;
        private final Runnable action;

        private Button(String label, boolean isDefault, BooleanSupplier enabled, Runnable action) {
            this.label = label;
            this.isDefault = isDefault;
            this.enabled = enabled;
            this.action = action;
        }

        public String label() {
            return label;
        }

        public boolean isDefault() {
            return isDefault;
        }

        public BooleanSupplier enabled() {
            return enabled;
        }

        public Runnable action() {
            return action;
        }
    }

    private final String title;
    private final Content content;
    private final List<Button> buttons;
    private final String cancelLabel;
    private final Runnable dismissed;

    private Dialog(String title, Content content, List<Button> buttons, String cancelLabel, Runnable dismissed) {
        this.title = title;
        this.content = content;
        this.buttons = buttons;
        this.cancelLabel = cancelLabel;
        this.dismissed = dismissed;
    }

    /** Describes a dialog whose only button dismisses it. */
    public static Dialog of(String title, Content content) {
        return new Dialog(title, content, List.of(), "", () -> {});
    }

    /** Sets the button that Enter presses. */
    public Dialog withDefaultButton(String label, Runnable action) {
        return withDefaultButton(label, () -> true, action);
    }

    /** Sets the button that Enter presses, which is disabled while {@code enabled} is false. */
    public Dialog withDefaultButton(String label, BooleanSupplier enabled, Runnable action) {
        Stream<Button> others = buttons.stream().filter(button -> !button.isDefault);
        return withButtons(others, Stream.of(new Button(label, true, enabled, action)));
    }

    /** Adds a button before the default one. */
    public Dialog withButton(String label, Runnable action) {
        return withButton(label, () -> true, action);
    }

    /** Adds a button before the default one, which is disabled while {@code enabled} is false. */
    public Dialog withButton(String label, BooleanSupplier enabled, Runnable action) {
        return withButtons(
                Stream.concat(
                        buttons.stream().filter(button -> !button.isDefault),
                        Stream.of(new Button(label, false, enabled, action))),
                buttons.stream().filter(Button::isDefault));
    }

    /** Renames the button that dismisses the dialog. It is Cancel, or Close where there is no other button. */
    public Dialog withCancelLabel(String label) {
        return new Dialog(title, content, buttons, label, dismissed);
    }

    /** Sets what runs after Cancel or Escape, or when a switch of mode takes the dialog away. */
    public Dialog onDismiss(Runnable action) {
        return new Dialog(title, content, buttons, cancelLabel, action);
    }

    private Dialog withButtons(Stream<Button> first, Stream<Button> last) {
        return new Dialog(title, content, Stream.concat(first, last).toList(), cancelLabel, dismissed);
    }

    public String title() {
        return title;
    }

    public Content content() {
        return content;
    }

    /** Returns the buttons that follow Cancel, with the default one last. */
    public List<Button> buttons() {
        return buttons;
    }

    public String cancelLabel() {
        if (cancelLabel.isEmpty()) {
            return buttons.isEmpty() ? "Close" : "Cancel";
        }
        return cancelLabel;
    }

    public Runnable dismissHandler() {
        return dismissed;
    }
}
