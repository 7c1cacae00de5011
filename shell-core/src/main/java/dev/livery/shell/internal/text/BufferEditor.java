package dev.livery.shell.internal.text;

import dev.livery.shell.Shortcut;
import dev.livery.shell.internal.frontend.EditorParts;
import dev.livery.shell.internal.frontend.TextModel;
import dev.livery.shell.layout.Tab;
import dev.livery.shell.text.Change;
import dev.livery.shell.text.EditorOptions;
import dev.livery.shell.text.Marker;
import dev.livery.shell.text.Position;
import dev.livery.shell.text.Selection;
import dev.livery.shell.text.TextDocument;
import dev.livery.shell.text.TextEditor;
import dev.livery.shell.view.Element;
import dev.livery.shell.view.Ui;
import dev.livery.shell.view.View;
import dev.livery.theme.Subscription;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** One view's selection in a buffer, and the widgets that show it. */
public final class BufferEditor implements TextEditor, EditorParts {
    private static final int MAX_MESSAGES = 3;
    private static final int MAX_MESSAGE_LENGTH = 500;
    private static final AtomicInteger SERIAL = new AtomicInteger();

    final TextBuffer buffer;

    private final String key = "editor-" + SERIAL.incrementAndGet();
    private final Supplier<Tab> tab;
    private final Runnable refresh;
    private final Consumer<BufferEditor> focused;
    private final Element text = Ui.nativeWidget(TextModel.NATIVE, () -> new EditorWidget(this));
    private final List<EditorWidget> widgets = new CopyOnWriteArrayList<>();
    private final Listeners<Runnable> selectionListeners;
    private final Listeners<Runnable> closeListeners;
    private Predicate<Shortcut> keys = pressed -> false;
    private Selection selection;
    private EditorOptions options = EditorOptions.DEFAULT;
    private Position top = Position.of(0, 0);
    /** Whether the next widget starts at {@link #top}, and not at the caret. */
    private boolean startsAtTop;

    private @Nullable Element bar;
    private @Nullable View barOwner;
    private List<Marker> atCaret;
    private int focusRequests = -1;
    private boolean wasShown;
    private boolean closed;

    /** Takes the tab of its view, a way to refresh that view, and what is told when the text gets the keyboard. */
    public BufferEditor(TextBuffer buffer, Supplier<Tab> tab, Runnable refresh, Consumer<BufferEditor> focused) {
        this.buffer = buffer;
        this.tab = tab;
        this.refresh = refresh;
        this.focused = focused;
        selectionListeners = new Listeners<>(buffer.reporter(), "A listener of an editor");
        closeListeners = new Listeners<>(buffer.reporter(), "A listener of an editor");
        selection = buffer.selection();
        atCaret = buffer.markersAt(selection.caret());
        closed = buffer.isClosed();
        buffer.add(this);
    }

    @Override
    public TextDocument document() {
        return buffer;
    }

    @Override
    public Tab tab() {
        return tab.get();
    }

    @Override
    public Selection selection() {
        return selection;
    }

    @Override
    public void select(Position anchor, Position caret) {
        buffer.requireIdle();
        buffer.leadWith(this);
        reveal(anchor, caret);
        buffer.noteSelection(selection);
    }

    @Override
    public Position topPosition() {
        return buffer.snapshot().clamp(top);
    }

    @Override
    public void scrollTo(Position position) {
        top = buffer.snapshot().clamp(position);
        startsAtTop = widgets.isEmpty();
        widgets.forEach(widget -> widget.scrollTo(top));
    }

    @Override
    public void replaceSelection(String replacement) {
        buffer.leadWith(this);
        buffer.replace(selection.start(), selection.end(), replacement);
        reveal(selection.end(), selection.end());
    }

    @Override
    public void undo() {
        goTo(buffer.undo());
    }

    @Override
    public void redo() {
        goTo(buffer.redo());
    }

    @Override
    public void focus() {
        focusRequests++;
        refresh.run();
        tookKeyboard();
    }

    @Override
    public void setBar(@Nullable View view) {
        bar = view == null ? null : view.content();
        barOwner = view;
        refresh.run();
    }

    @Override
    public Subscription onSelection(Runnable listener) {
        return selectionListeners.add(listener);
    }

    @Override
    public Subscription onClose(Runnable listener) {
        return closeListeners.add(listener);
    }

    @Override
    public Element parts() {
        if (closed) {
            return Ui.column(Ui.label(buffer.name() + " has been closed.")
                            .as("meta")
                            .wrapped())
                    .padded(12);
        }
        List<Element> parts = new ArrayList<>();
        if (bar != null) {
            parts.add(Ui.keyed("bar", bar));
        }
        parts.add(Ui.keyed("text", new Element.Focus(focusRequests, text)).grow());
        if (!atCaret.isEmpty()) {
            parts.add(Ui.keyed("marker", message(atCaret.getFirst())));
        }
        return Ui.keyed(key, Ui.column(parts).gap(0));
    }

    boolean isClosed() {
        return closed;
    }

    boolean isShown() {
        return !widgets.isEmpty();
    }

    boolean wasShown() {
        return wasShown;
    }

    void close() {
        closed = true;
        bar = null;
        barOwner = null;
        buffer.remove(this);
        closeListeners.tell(Runnable::run);
        closeListeners.clear();
        selectionListeners.clear();
        refresh.run();
    }

    void forget(Predicate<Object> owned) {
        selectionListeners.forget(owned);
        closeListeners.forget(owned);
        if (barOwner != null && owned.test(barOwner)) {
            setBar(null);
        }
    }

    void add(EditorWidget widget) {
        wasShown = true;
        widgets.add(widget);
        widget.select(selection);
        if (startsAtTop) {
            startsAtTop = false;
            widget.scrollTo(topPosition());
        }
    }

    EditorOptions options() {
        return buffer.adapted(options);
    }

    void setOptions(EditorOptions next) {
        if (!next.equals(options)) {
            options = next;
            restyle();
        }
    }

    void scrolled(Position position) {
        top = position;
    }

    void remove(EditorWidget widget) {
        widgets.remove(widget);
    }

    void sendKeysTo(Predicate<Shortcut> handler) {
        keys = handler;
    }

    boolean press(Shortcut pressed) {
        buffer.leadWith(this);
        return keys.test(pressed);
    }

    void tookKeyboard() {
        buffer.leadWith(this);
        focused.accept(this);
    }

    void reveal(Position anchor, Position caret) {
        Selection next = clamped(anchor, caret);
        startsAtTop = false;
        widgets.forEach(widget -> widget.select(next));
        selected(next.anchor(), next.caret());
    }

    void selected(Position anchor, Position caret) {
        Selection next = clamped(anchor, caret);
        if (!next.equals(selection)) {
            selection = next;
            buffer.whileNotifying(this::selectionChanged);
        }
    }

    void follow(Change change, @Nullable EditorWidget typedIn) {
        top = change.start().isBefore(top) ? change.moved(top) : top;
        selection = typedIn != null && typedIn.editor.equals(this)
                ? Selection.at(change.newEnd())
                : Selection.of(change.moved(selection.anchor()), change.moved(selection.caret()));
        for (EditorWidget widget : widgets) {
            if (!widget.equals(typedIn)) {
                widget.show(change);
            }
        }
    }

    void selectionChanged() {
        showMarker();
        selectionListeners.tell(Runnable::run);
    }

    void restyle() {
        widgets.forEach(EditorWidget::restyle);
    }

    void refreshView() {
        refresh.run();
    }

    void showMarker() {
        List<Marker> next = buffer.markersAt(selection.caret());
        if (!next.equals(atCaret)) {
            atCaret = next;
            refresh.run();
        }
    }

    /** Returns the messages of the markers at a position, one to a line. */
    String messagesAt(Position position) {
        return buffer.markersAt(position).stream()
                .limit(MAX_MESSAGES)
                .map(each -> each.message().length() > MAX_MESSAGE_LENGTH
                        ? each.message().substring(0, MAX_MESSAGE_LENGTH) + "\u2026"
                        : each.message())
                .collect(Collectors.joining("\n"));
    }

    private void goTo(@Nullable Selection place) {
        if (place != null) {
            select(place.anchor(), place.caret());
        }
    }

    private Selection clamped(Position anchor, Position caret) {
        return Selection.of(buffer.snapshot().clamp(anchor), buffer.snapshot().clamp(caret));
    }

    private Element message(Marker worst) {
        String icon = switch (worst.severity()) {
            case INFO, SUCCESS -> "dialog-info";
            case WARNING -> "dialog-warning";
            case ERROR -> "dialog-error";
        };
        return Ui.row(
                        Ui.icon(icon),
                        Ui.label(messagesAt(selection.caret())).wrapped().grow())
                .padded(6)
                .on("notice");
    }
}
