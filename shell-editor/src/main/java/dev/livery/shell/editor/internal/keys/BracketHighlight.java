package dev.livery.shell.editor.internal.keys;

import dev.livery.shell.text.Editors;
import dev.livery.shell.text.Position;
import dev.livery.shell.text.StyledSpan;
import dev.livery.shell.text.TextDocument;
import dev.livery.shell.text.TextEditor;
import dev.livery.shell.text.TextStyle;
import dev.livery.theme.Subscription;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Marks the bracket beside the active editor's caret, and its partner. It searches only when the text is drawn. */
final class BracketHighlight implements TextDocument.Decorator {
    /** A partner further away is out of sight anyway. */
    private static final Brackets.Reach REACH = new Brackets.Reach(150, 20_000);

    private final Editors editors;
    private final EditorSettings settings;
    private @Nullable TextEditor editor;
    private List<Subscription> subscriptions = List.of();
    private List<Position> marked = List.of();
    private boolean stale;

    BracketHighlight(Editors editors, EditorSettings settings) {
        this.editors = editors;
        this.settings = settings;
    }

    void followActiveEditor() {
        subscriptions.forEach(Subscription::close);
        subscriptions = List.of();
        marked = List.of();
        editor = editors.active()
                .filter(active -> !active.document().isListing())
                .orElse(null);
        if (editor != null) {
            subscriptions = List.of(editor.document().decorate(this), editor.onSelection(this::update));
            update();
        }
    }

    void update() {
        if (editor != null) {
            stale = settings.showsBrackets()
                    && editor.selection().isEmpty()
                    && Brackets.isBeside(editor.document(), editor.caret());
            if (stale || !marked.isEmpty()) {
                marked = List.of();
                editor.document().restyle();
            }
        }
    }

    @Override
    public List<StyledSpan> spans(int line) {
        if (stale && editor != null) {
            // First, because the search asks for spans too.
            stale = false;
            TextDocument document = editor.document();
            marked = Brackets.at(document, document.snapshot().clamp(editor.caret()), REACH)
                    .map(pair -> List.of(pair.near(), pair.far()))
                    .orElse(List.of());
        }
        if (marked.isEmpty()) {
            return List.of();
        }
        return marked.stream()
                .filter(bracket -> bracket.line() == line)
                .sorted()
                .map(bracket -> StyledSpan.of(bracket.column(), bracket.column() + 1, TextStyle.BRACKET))
                .toList();
    }
}
