package dev.livery.shell.internal.text;

import dev.livery.shell.internal.control.LiveLayout;
import dev.livery.shell.internal.control.Reporter;
import dev.livery.shell.internal.control.UiThread;
import dev.livery.shell.layout.Tab;
import dev.livery.shell.text.EditorOptions;
import dev.livery.shell.text.Editors;
import dev.livery.shell.text.Language;
import dev.livery.shell.text.Lines;
import dev.livery.shell.text.Markers;
import dev.livery.shell.text.TextDocument;
import dev.livery.shell.text.TextEditor;
import dev.livery.shell.view.ViewContext;
import dev.livery.theme.Subscription;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Knows each view's editors, and which of them the user works in. */
public final class OpenEditors implements Editors {
    private final UiThread ui;
    private final Reporter reporter;
    private final LiveLayout layout;
    private final TextBuffers buffers;
    private final TextTabs tabs;
    private final KeyHandlers keys;
    /** By tab, the one that had the keyboard last first. */
    private final Map<String, List<BufferEditor>> byTab = new HashMap<>();

    private final Listeners<Runnable> activeListeners;
    private final Listeners<Consumer<TextDocument>> openListeners;
    private @Nullable TextEditor announced;
    private EditorOptions options = EditorOptions.DEFAULT;
    private boolean followed;

    public OpenEditors(
            UiThread ui, Reporter reporter, LiveLayout layout, TextBuffers buffers, TextTabs tabs, KeyHandlers keys) {
        this.ui = ui;
        this.reporter = reporter;
        this.layout = layout;
        this.buffers = buffers;
        this.tabs = tabs;
        this.keys = keys;
        activeListeners = new Listeners<>(reporter, "A listener of the active editor");
        openListeners = new Listeners<>(reporter, "A listener of opened texts");
        tabs.onText(text -> openListeners.tell(listener -> listener.accept(text)));
    }

    @Override
    public Optional<TextEditor> active() {
        ui.require();
        return keys.pressedIn()
                .or(() -> layout.activeTab().flatMap(this::editorIn))
                .or(() -> layout.activeDocument().flatMap(this::editorIn));
    }

    @Override
    public Subscription onActiveChange(Runnable listener) {
        if (!followed) {
            followed = true;
            layout.onChange(changed -> announceSoon());
            announceSoon();
        }
        return activeListeners.add(listener);
    }

    @Override
    public Subscription onKey(KeyHandler handler) {
        ui.require();
        return keys.add(handler);
    }

    @Override
    public List<TextDocument> documents() {
        ui.require();
        return tabs.texts(true);
    }

    @Override
    public Subscription onOpen(Consumer<TextDocument> listener) {
        ui.require();
        tabs.texts(false).forEach(text -> reporter.guard("A listener of opened texts", () -> listener.accept(text)));
        return openListeners.add(listener);
    }

    @Override
    public Optional<TextEditor> show(TextDocument document) {
        return tabs.show(document) ? active().filter(editor -> editor.document().equals(document)) : Optional.empty();
    }

    @Override
    public TextEditor of(ViewContext view, TextDocument document) {
        ui.require();
        List<BufferEditor> editors = byTab.computeIfAbsent(view.tab().id(), id -> new ArrayList<>());
        editors.removeIf(editor -> editor.isClosed() && !editor.buffer.equals(document));
        for (BufferEditor editor : editors) {
            if (editor.buffer.equals(document)) {
                return editor;
            }
        }
        editors.add(new BufferEditor((TextBuffer) document, view::tab, view::refresh, this::focused));
        editors.getLast().setOptions(options);
        BufferEditor made = editors.getLast();
        made.sendKeysTo(key -> keys.press(made, key));
        announceSoon();
        return made;
    }

    @Override
    public EditorOptions options() {
        return options;
    }

    @Override
    public void setOptions(EditorOptions next) {
        ui.require();
        options = Objects.requireNonNull(next, "options");
        byTab.values().forEach(editors -> editors.forEach(editor -> editor.setOptions(next)));
    }

    @Override
    public TextDocument newDocument(String name, String text) {
        return buffers.create(name, null, linesOf(text), false);
    }

    @Override
    public TextDocument newListing(String name, String text) {
        return buffers.create(name, null, linesOf(text), true);
    }

    @Override
    public Subscription register(Language language) {
        return buffers.register(language);
    }

    @Override
    public List<Language> languages() {
        return buffers.languages();
    }

    @Override
    public Markers newMarkers() {
        return buffers.newMarkers();
    }

    public void viewDisposed(String tabId) {
        List<BufferEditor> editors = byTab.remove(tabId);
        if (editors != null) {
            editors.forEach(BufferEditor::close);
            announceSoon();
        }
    }

    public void forget(Predicate<Object> owned) {
        activeListeners.forget(owned);
        openListeners.forget(owned);
        keys.forget(owned);
        buffers.forget(owned);
    }

    private Optional<TextEditor> editorIn(Tab tab) {
        tabs.prepare(tab);
        TextEditor hidden = null;
        for (BufferEditor editor : byTab.getOrDefault(tab.id(), List.of())) {
            if (!editor.isClosed() && editor.isShown()) {
                return Optional.of(editor);
            }
            // A view has its editors before the frame that shows them. One that was shown and is gone no longer counts.
            hidden = hidden == null && !editor.isClosed() && !editor.wasShown() ? editor : hidden;
        }
        return Optional.ofNullable(hidden);
    }

    private void focused(BufferEditor editor) {
        List<BufferEditor> editors = byTab.get(editor.tab().id());
        if (editors != null && editors.indexOf(editor) > 0) {
            editors.remove(editor);
            editors.addFirst(editor);
            announceSoon();
        }
    }

    private void announceSoon() {
        if (followed) {
            ui.runLater(() -> {
                TextEditor now = active().orElse(null);
                if (!Objects.equals(now, announced)) {
                    announced = now;
                    activeListeners.tell(Runnable::run);
                }
            });
        }
    }

    private static Lines linesOf(String text) {
        return Lines.parse(text.replace('\0', '\u2400'));
    }
}
