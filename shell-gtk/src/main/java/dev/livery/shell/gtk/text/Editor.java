package dev.livery.shell.gtk.text;

import dev.livery.gtk.GtkStateFlags;
import dev.livery.gtk.GtkTextBuffer;
import dev.livery.gtk.GtkTextView;
import dev.livery.gtk.GtkWidget;
import dev.livery.gtk.glib.Loop;
import dev.livery.gtk.glib.Signals;
import dev.livery.shell.gtk.base.Make;
import dev.livery.shell.gtk.base.Pane;
import dev.livery.shell.gtk.base.Widgets;
import dev.livery.shell.internal.frontend.TextColors;
import dev.livery.shell.internal.frontend.TextModel;
import dev.livery.shell.text.EditorOptions;
import dev.livery.shell.text.Position;
import java.util.List;
import java.util.Objects;
import org.gnome.gtk.MovementStep;
import org.gnome.gtk.ScrolledWindow;
import org.gnome.gtk.TextView;
import org.gnome.gtk.Widget;

/** A GtkTextView that edits a model, with line numbers and colours. */
public final class Editor implements TextModel.Component, AutoCloseable {
    private static final int MARGIN = 4;
    private static final int MIN_HEIGHT = 48;
    private static final int MAX_PASSES = 4;

    private final TextModel model;
    private final Pane pane = new Pane("lv-editor");
    private final TextView view;
    final Buffer buffer;
    private final Highlighter highlighter;
    private final BufferSync sync;
    private final Viewport viewport;
    private final Backdrop backdrop;
    private final EditorMenu menu;
    private final PrimarySelection primary;
    private final CutLines cutLines;
    private final TextLook look;
    private final Signals signals = new Signals();
    private final LayoutPasses passes = new LayoutPasses(this::refresh);
    private EditorOptions options = EditorOptions.DEFAULT;
    private TextColors colors;
    String name = "";
    private boolean marked;

    public Editor(TextModel model, TextColors colors) {
        this.model = model;
        this.colors = colors;
        buffer = new Buffer(model);
        IncomingText.install();
        highlighter = new Highlighter(buffer, model);
        highlighter.setColors(colors);
        sync = new BufferSync(buffer, model, highlighter::linesReplaced, this::revealCaret);
        view = Make.widget(GtkTextView.createWithBuffer(buffer.handle).proxy());
        view.setMonospace(true);
        view.setEditable(!model.isListing());
        view.setLeftMargin(MARGIN);
        view.setRightMargin(MARGIN);
        view.setTopMargin(MARGIN);
        view.setBottomMargin(MARGIN);
        ScrolledWindow scroller = Make.scroller();
        scroller.setChild(view);
        viewport = new Viewport(view, buffer, model);
        backdrop = new Backdrop(view, !model.isListing());
        look = new TextLook(view, scroller);
        pane.setChildren(List.of(backdrop.widget(), scroller));
        pane.wantHeight(() -> MIN_HEIGHT, false);
        menu = new EditorMenu(pane.widget(), view, buffer, model);
        primary = new PrimarySelection(view, buffer, sync, model);
        cutLines = new CutLines(view, buffer, model, this::revealCaret);
        listen();
        rename();
        model.attach(this);
        restyle();
    }

    /** Returns the rules that give every editor these colours. */
    public static String css(TextColors colors) {
        return """

                .lv-editor { background: %s; }
                .lv-editor textview, .lv-editor textview > text, .lv-editor textview > border {
                    background: none; color: %2$s; caret-color: %2$s; outline: none;
                }
                .lv-editor textview > text > selection, .lv-editor textview > text > selection:focus-within {
                    background: %3$s; color: %4$s;
                }
                """.formatted(colors.background(), colors.text(), colors.selection(), colors.selectionText());
    }

    public Widget widget() {
        return pane.widget();
    }

    public Widget keyboardTarget() {
        return view;
    }

    public void setColors(TextColors next) {
        colors = next;
        highlighter.setColors(next);
        passes.request();
    }

    /** Takes the model's name, which changes when it is saved elsewhere. */
    public void rename() {
        if (!name.equals(model.name())) {
            name = model.name();
            Widgets.name(view, name);
        }
    }

    @Override
    public void replaced(Position start, Position end, String text) {
        sync.replace(start, end, text);
    }

    @Override
    public void select(Position anchor, Position caret) {
        sync.select(anchor, caret);
        revealCaret();
    }

    @Override
    public void scrollTo(int line) {
        viewport.wantTop(line);
        passes.request();
    }

    @Override
    public void restyle() {
        options = model.options();
        look.show(options);
        highlighter.setWrapping(options.wraps());
        highlighter.doubt();
        if (marked != model.hasMarkers()) {
            marked = !marked;
            view.setHasTooltip(marked);
        }
        passes.request();
    }

    @Override
    public void close() {
        model.detach(this);
        passes.stop();
        signals.close();
        primary.close();
        cutLines.close();
        sync.close();
        menu.close();
        pane.close();
        // The garbage collector, which decides when the widget goes, cannot see how much text it holds.
        // The view must see the lines go: when it loses a buffer, it forgets only those that it has measured, and
        // aborts over any other in its cache.
        buffer.clear();
        // A view with no buffer at all would crash in its idle work.
        GtkTextBuffer empty = GtkTextBuffer.create();
        GtkTextView.of(view).setBuffer(empty);
        empty.unref();
        buffer.close();
    }

    private void listen() {
        signals.on(
                view,
                "map",
                _ -> passes.start(Objects.requireNonNull(GtkWidget.of(view).getFrameClock())));
        signals.on(view, "state-flags-changed", _ -> {
            if (GtkWidget.of(view).getStateFlags().contains(GtkStateFlags.FOCUSED)) {
                model.focused();
            }
        });
        signals.on(view, "query-tooltip", query -> query.answer(MarkerTooltip.fill(query, view, buffer, model)));
        signals.on(view, "unmap", _ -> passes.stop());
        signals.on(view, "move-cursor", move -> {
            if (move.integer(0) == MovementStep.BUFFER_ENDS.getValue()) {
                revealCaret();
            }
        });
        signals.on(viewport.down, "value-changed", _ -> scrolled());
        signals.on(viewport.down, "changed", _ -> scrolled());
        signals.on(buffer.handle, "changed", _ -> passes.request());
        signals.on(buffer.handle, "mark-set", _ -> passes.request());
    }

    private void scrolled() {
        passes.request();
        Loop.later(() -> {
            if (passes.isRunning()) {
                viewport.holdPlace();
            }
        });
    }

    private void revealCaret() {
        viewport.wantCaret();
        passes.request();
    }

    /**
     * Runs after the window's layout and before its painting, so that text has its colours when it first shows. Returns
     * whether it needs another frame.
     */
    private boolean refresh(int pass) {
        if (view.getHeight() == 0) {
            return false;
        }
        rename();
        // Any change of the view can cost two more passes, one to measure lines and one for their new height.
        boolean mayChange = pass == 1;
        boolean changed = false;
        if (mayChange) {
            changed = backdrop.fit(model.number(model.lineCount() - 1), options.tabWidth());
            if (!changed) {
                viewport.approach();
            }
        }
        List<Viewport.Row> rows = viewport.rows();
        int first = rows.getFirst().line();
        int last = rows.getLast().line();
        if (mayChange && (highlighter.show(first, last) || changed)) {
            // Otherwise GTK measures those lines while it paints, and moves the scrollbar's slider after its
            // allocation.
            view.queueAllocate();
        }
        // A picture asks for a layout when it gets other content.
        boolean mayDraw = pass < MAX_PASSES;
        if (mayDraw) {
            backdrop.draw(rows, buffer.caretLine(), colors);
        }
        if (!viewport.isApproaching()) {
            model.scrolled(Viewport.topOf(rows));
        }
        return !mayDraw || viewport.isApproaching() || rows.getLast().height() == 0 || !highlighter.shows(first, last);
    }
}
