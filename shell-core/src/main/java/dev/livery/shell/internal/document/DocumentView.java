package dev.livery.shell.internal.document;

import dev.livery.shell.CommandIds;
import dev.livery.shell.document.DocumentType;
import dev.livery.shell.layout.Tab;
import dev.livery.shell.view.Element;
import dev.livery.shell.view.Ui;
import dev.livery.shell.view.View;
import dev.livery.shell.view.ViewContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * One tab of a document: its type's view once there is content, and until then the progress or the reason. What the file
 * has to say lies under that view, which therefore gets the keyboard first.
 *
 * @param <T> the content
 */
final class DocumentView<T> implements View {
    private final ViewContext context;
    private final DocumentType<T> type;
    private final OpenDocument<T> document;
    private final Actions actions;
    private final Runnable follower = this::follow;
    private @Nullable View view;

    /** What the tab asks of the rest. */
    interface Actions {
        void load(OpenDocument<?> document);

        void requestClose(OpenDocument<?> document, Runnable close);

        /** Returns the save that is under way, or waits its turn. */
        Optional<Save<?>> saveOf(OpenDocument<?> document);

        /** Gives a tab the keyboard again, if it is the active one. */
        void refocus(Tab tab);

        void disposed();
    }

    DocumentView(ViewContext context, DocumentType<T> type, OpenDocument<T> document, Actions actions) {
        this.context = context;
        this.type = type;
        this.document = document;
        this.actions = actions;
        document.views.add(follower);
        createView();
    }

    @Override
    public Element content() {
        if (view == null) {
            FileJob job = document.job;
            return job != null ? Ui.keyed("loading", loading(job)) : Ui.keyed("refusal", refusal());
        }
        List<Element> parts = new ArrayList<>();
        parts.add(Ui.keyed("view", Objects.requireNonNull(view.content(), "its content is null"))
                .grow());
        FileSnapshot<T> conflict = document.conflict();
        if (conflict != null) {
            parts.add(Ui.keyed("conflict", conflict(conflict)));
        } else if (document.isDeleted()) {
            String advice = document.canSave() ? " Saving creates it again." : "";
            parts.add(Ui.keyed("deleted", banner(" has been deleted from the disk." + advice, List.of())));
        }
        actions.saveOf(document).ifPresent(save -> parts.add(Ui.keyed("saving", saving(save))));
        return Ui.column(parts).gap(0);
    }

    @Override
    public void requestClose(Runnable close) {
        Runnable ask = () -> actions.requestClose(document, close);
        try {
            if (view != null) {
                view.requestClose(ask);
                return;
            }
        } catch (Throwable e) {
            context.workbench().report("Closing " + document.name(), e);
        }
        ask.run();
    }

    @Override
    public void dispose() {
        document.views.remove(follower);
        actions.disposed();
        if (view != null) {
            view.dispose();
        }
    }

    private void follow() {
        if (view == null && document.isLoaded()) {
            createView();
            actions.refocus(context.tab());
        }
        context.refresh();
    }

    /** A view that fails must still leave a tab that asks before it closes. */
    private void createView() {
        if (document.isLoaded()) {
            // The factory may edit the document, which comes back here.
            view = Ui::column;
            try {
                view = Objects.requireNonNull(type.factory().create(context, document), "its factory returned null");
            } catch (Throwable e) {
                view = () -> {
                    throw new IllegalStateException(e);
                };
            }
        }
    }

    private Element loading(FileJob job) {
        String title = "Opening " + document.name();
        Element cancel = button("Cancel", () -> Loader.cancel(document));
        return page(title + "\u2026", Ui.progress(title, job.fraction()), List.of(cancel));
    }

    private Element saving(Save<?> save) {
        String title = "Saving " + document.name();
        return Ui.row(
                        Ui.label(title + "\u2026").wrapped().grow(),
                        Ui.progress(title, save.fraction()),
                        button("Cancel", () -> actions.saveOf(document).ifPresent(Save::cancel)))
                .padded(6)
                .on("toolbar");
    }

    private Element refusal() {
        FileSnapshot<T> refusal = document.refusal();
        boolean hasBytes = refusal != null && refusal.hasBytes();
        // With no stamp, the file was never reached, and no watch will bring it.
        boolean isText = document.format instanceof TextFormat
                && refusal != null
                && !refusal.stamp().isEmpty();
        List<Element> buttons = new ArrayList<>();
        if (isText && hasBytes) {
            buttons.add(command("Reopen with Encoding\u2026", CommandIds.REOPEN_WITH_ENCODING));
        } else if (!isText) {
            buttons.add(button("Try Again", () -> actions.load(document)));
        }
        if (hasBytes || (!isText && document.path().isPresent())) {
            buttons.add(command("Open With\u2026", CommandIds.OPEN_WITH));
        }
        return page(
                document.name() + (isText ? " cannot be edited" : " was not opened"),
                Ui.label(refusal == null ? "" : refusal.problem()).wrapped(),
                buttons);
    }

    private Element conflict(FileSnapshot<T> disk) {
        List<Element> buttons = new ArrayList<>();
        if (document.canSave()) {
            buttons.add(button("Keep Mine", () -> document.keepMine(disk)));
        }
        if (disk.stored().isPresent()) {
            buttons.add(button("Load from Disk", () -> document.load(disk)));
        }
        return banner((" has changed on disk. " + disk.problem()).stripTrailing(), buttons);
    }

    private Element banner(String news, List<Element> buttons) {
        List<Element> lines = new ArrayList<>();
        lines.add(Ui.row(
                Ui.icon("dialog-warning"),
                Ui.label(document.name() + news).wrapped().grow()));
        // Beside the words, buttons would leave them no room in a split.
        if (!buttons.isEmpty()) {
            lines.add(Ui.row(buttons));
        }
        return Ui.column(lines).padded(6).on("notice");
    }

    private Element command(String label, String id) {
        return button(label, () -> context.workbench().dispatch(id, ""));
    }

    /** Each of these buttons goes away, and must not take the keyboard with it. */
    private Element button(String label, Runnable action) {
        return Ui.button(label, () -> {
            context.workbench().show(context.tab().id());
            action.run();
        });
    }

    private static Element page(String heading, Element detail, List<Element> buttons) {
        return Ui.column(Ui.label(heading).as("subtitle").wrapped(), detail, Ui.row(buttons))
                .gap(12)
                .padded(24);
    }
}
