package dev.livery.shell.gtk.element;

import dev.livery.gtk.GtkTextBuffer;
import dev.livery.gtk.GtkTextIter;
import dev.livery.gtk.GtkTextView;
import dev.livery.shell.gtk.base.Make;
import dev.livery.shell.gtk.base.Widgets;
import dev.livery.shell.internal.element.FollowedText;
import dev.livery.shell.internal.element.TextInput;
import dev.livery.shell.view.TextAreaElement;
import java.util.Objects;
import org.gnome.gtk.ScrolledWindow;
import org.gnome.gtk.TextView;
import org.gnome.gtk.Widget;
import org.gnome.gtk.WrapMode;
import org.jspecify.annotations.Nullable;

/** Several lines of input. */
final class TextAreaPart extends BasePart<TextAreaElement, ScrolledWindow> implements TextInput {
    private static final int MARGIN = 5;
    private static final int WIDTH = 200;
    private static final double LINE_HEIGHT = 1.25;

    private final TextView view = Make.widget(GtkTextView.create().proxy());
    private final GtkTextBuffer buffer = GtkTextView.of(view).getBuffer();
    private final FollowedText text = new FollowedText(this, true);
    private boolean inAction;

    TextAreaPart(RenderContext context) {
        super(context, TextAreaElement.class, Make.scroller());
        view.setAcceptsTab(false);
        view.setWrapMode(WrapMode.WORD_CHAR);
        view.addCssClass("lv-textarea-text");
        widget.addCssClass("lv-textarea");
        widget.setChild(view);
        // Typing over a selection is two changes, of which the model must see only the result.
        signals.on(buffer, "begin-user-action", _ -> inAction = true);
        signals.on(buffer, "end-user-action", _ -> {
            inAction = false;
            typed();
        });
        signals.on(buffer, "changed", _ -> typed());
        signals.on(view, "preedit-changed", preedit -> {
            if (text.isComposing() == preedit.string(0).isEmpty()) {
                text.setComposing(!text.isComposing());
                typed();
            }
        });
    }

    @Override
    void show(@Nullable TextAreaElement before, TextAreaElement area) {
        int margin = context.zoomed(MARGIN);
        double line = Math.ceil(context.theme().defaults().font().sizePx() * LINE_HEIGHT);
        view.setTopMargin(margin);
        view.setBottomMargin(margin);
        widget.setMinContentHeight((int) (area.lines() * line) + 2 * margin);
        Widgets.name(view, area.name());
        appearance.set(widget, context.style().input("field"));
        text.show(area.name(), area.text(), area.isStrict(), isAsked());
    }

    @Override
    public void place(boolean inRow, boolean grows) {
        super.place(inRow, grows);
        widget.setMinContentWidth(inRow && !grows ? context.zoomed(WIDTH) : -1);
    }

    @Override
    Widget keyboardTarget() {
        return view;
    }

    @Override
    boolean fillsRow() {
        return true;
    }

    @Override
    public String text() {
        return Objects.requireNonNullElse(buffer.getStringProperty("text"), "");
    }

    @Override
    public int caret() {
        return text().offsetByCodePoints(0, buffer.getIntProperty("cursor-position"));
    }

    @Override
    public void replace(String next, int caret) {
        buffer.setText(Widgets.whole(next));
        GtkTextIter place = new GtkTextIter();
        buffer.getIterAtOffset(place, next.codePointCount(0, caret));
        buffer.placeCursor(place);
    }

    private void typed() {
        if (!inAction) {
            change(area -> text.typed(area.onChange()));
        }
    }
}
