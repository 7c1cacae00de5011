package dev.livery.shell.fx.text;

import dev.livery.shell.fx.base.Context;
import dev.livery.shell.fx.base.MenuItems;
import dev.livery.shell.fx.base.Nodes;
import dev.livery.shell.internal.frontend.TextColors;
import dev.livery.shell.internal.frontend.TextModel;
import dev.livery.shell.internal.frontend.TextModel.Step;
import dev.livery.shell.text.Position;
import dev.livery.shell.text.Selection;
import javafx.application.Platform;
import javafx.scene.input.ContextMenuEvent;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.util.Duration;
import javafx.util.Subscription;
import jfx.incubator.scene.control.richtext.CodeArea;
import jfx.incubator.scene.control.richtext.SelectionSegment;
import jfx.incubator.scene.control.richtext.TextPos;

/** A {@link CodeArea} that shows a document and tells it what the user does. */
public final class Editor implements TextModel.Component {
    private static final Duration BLINK = Duration.seconds(1);

    private final EditorText text;
    private final CodeArea area;
    private final EditorSkin skin;
    private final Subscription subscriptions;
    private Position anchor = Position.of(0, 0);
    private Position caret = anchor;
    /** While the control is being changed, its selection passes through places that are nobody's choice. */
    private boolean quiet;

    public Editor(TextModel model, Context context) {
        text = new EditorText(model, this::edited);
        area = Nodes.styled(new CodeArea(text), "lv-editor", context.style().text("code"));
        area.setHighlightCurrentParagraph(!model.isListing());
        area.setEditable(!model.isListing());
        area.setWrapText(model.options().wraps());
        area.select(TextPos.ZERO);
        skin = new EditorSkin(area, text, TextColors.of(context.theme.get()), this::revealFromTop);
        // Until there is a skin, keys do nothing.
        area.setSkin(skin);
        EditorInput.install(area, text);
        EditorActions.install(area, text, context);
        area.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (event.isConsumed()) {
                return;
            }
            // The control fails to step from a caret that has been scrolled far away.
            boolean steps = event.getCode().isArrowKey() || event.getCode() == KeyCode.DELETE;
            if (steps && !skin.linesToCentre(caret.line()).isEmpty()) {
                reveal();
            }
            stepOverCut(event);
        });
        area.addEventFilter(ContextMenuEvent.CONTEXT_MENU_REQUESTED, event -> restoreSelection());
        MarkerTooltip.install(area, text);
        rename();
        subscriptions = Subscription.combine(
                context.theme.subscribe((before, theme) -> skin.setColors(TextColors.of(theme))),
                area.focusedProperty().subscribe((before, focused) -> {
                    if (focused) {
                        text.document().focused();
                        restoreSelection();
                    }
                }),
                area.selectionProperty().subscribe((before, now) -> selectionMoved()),
                area.sceneProperty().subscribe((before, scene) -> {
                    if (scene != null && area.getSelection() == null) {
                        reveal();
                    }
                }),
                // The control never stops its blinking, which would wake the process and keep a closed editor alive.
                area.focusedProperty().subscribe(focused -> area.setCaretBlinkPeriod(focused ? BLINK : Duration.ZERO)));
        model.attach(this);
    }

    public CodeArea area() {
        return area;
    }

    public void rename() {
        area.setAccessibleText(text.document().name());
    }

    public void dispose() {
        subscriptions.unsubscribe();
        text.document().detach(this);
        area.setCaretBlinkPeriod(Duration.ZERO);
        area.getContextMenu().hide();
        MenuItems.disarm(area.getContextMenu().getItems());
        area.setContextMenu(null);
        area.setSkin(null);
        area.setModel(null);
        text.close();
    }

    @Override
    public void replaced(Position start, Position end, String inserted) {
        if (area.getScene() == null) {
            select(EditorText.moved(anchor, start, end, inserted), EditorText.moved(caret, start, end, inserted));
        } else if (area.getSelection() == null
                || (!area.isFocused() && !skin.linesToCentre(caret.line()).isEmpty())) {
            // The control scrolls to a selection that moves, so typing in another split would take this one's place
            // away.
            quietly(area::clearSelection);
            anchor = EditorText.moved(anchor, start, end, inserted);
            caret = EditorText.moved(caret, start, end, inserted);
        }
        quietly(() -> text.announce(start, end, inserted));
        selectionMoved();
    }

    @Override
    public void select(Position newAnchor, Position newCaret) {
        anchor = newAnchor;
        caret = newCaret;
        skin.wantTop(-1);
        reveal();
    }

    @Override
    public void scrollTo(int line) {
        skin.wantTop(line);
    }

    @Override
    public void restyle() {
        // A document that is saved under another name is coloured anew.
        rename();
        area.requestLayout();
    }

    private void edited(Position start, Position end, String inserted) {
        text.document().edited(start, end, inserted);
        Position after = EditorText.endOf(start, inserted);
        quietly(() -> {
            // A selection that moved with the text would scroll by the old lines, and not again by the new.
            area.clearSelection();
            // Told of any change, the control builds some 250 lines anew. A screen reader must be told.
            boolean inOneLine = start.line() == end.line() && after.line() == start.line();
            if (!inOneLine || Platform.isAccessibilityActive() || !skin.rewrite(start.line())) {
                text.announce(start, end, inserted);
            }
            area.select(EditorText.toPos(after));
        });
        anchor = after;
        caret = after;
        text.document().selected(after, after);
    }

    private void stepOverCut(KeyEvent key) {
        Step step = switch (key.getCode()) {
            case LEFT, KP_LEFT, BACK_SPACE -> Step.BACK;
            case RIGHT, KP_RIGHT, DELETE -> Step.FORWARD;
            case HOME -> key.isShortcutDown() ? null : Step.TO_LINE_START;
            case END -> key.isShortcutDown() ? null : Step.TO_LINE_END;
            default -> null;
        };
        if (step != null && text.document().hasCuts()) {
            Selection now = Selection.of(anchor, caret);
            boolean extending = key.isShiftDown() && key.getCode().isNavigationKey();
            Selection next = text.document().beforeStep(now, step, extending);
            if (!next.equals(now)) {
                select(next.anchor(), next.caret());
                text.document().selected(anchor, caret);
            }
        }
    }

    private void restoreSelection() {
        if (area.getSelection() == null) {
            reveal();
        }
    }

    /** Undoes whatever scrolling the control did while it had no size. */
    private void revealFromTop() {
        quietly(() -> {
            area.clearSelection();
            area.select(TextPos.ZERO);
        });
        reveal();
    }

    private void reveal() {
        if (area.getScene() == null) {
            // Outside a scene the control fails to draw a selection, so it has none until it is back.
            area.clearSelection();
            skin.revealAtNextLayout();
            return;
        }
        quietly(() -> {
            // The control scrolls only as far as it must, and only when its selection changes.
            skin.linesToCentre(caret.line()).forEach(line -> area.select(TextPos.ofLeading(line, 0)));
            area.clearSelection();
            area.select(EditorText.toPos(anchor), EditorText.toPos(caret));
        });
    }

    private void quietly(Runnable change) {
        boolean before = quiet;
        quiet = true;
        try {
            change.run();
        } finally {
            quiet = before;
        }
        area.requestLayout();
    }

    private void selectionMoved() {
        SelectionSegment selection = area.getSelection();
        if (!quiet && selection != null) {
            area.requestLayout();
            Position newAnchor = EditorText.toPosition(text.clamp(selection.getAnchor()));
            Position newCaret = EditorText.toPosition(text.clamp(selection.getCaret()));
            if (!newAnchor.equals(anchor) || !newCaret.equals(caret)) {
                anchor = newAnchor;
                caret = newCaret;
                text.document().selected(anchor, caret);
            }
        }
    }
}
