package dev.livery.shell.gtk;

import dev.livery.gtk.GtkAccessibleProperty;
import dev.livery.gtk.GtkTextBuffer;
import dev.livery.gtk.GtkTextIter;
import dev.livery.gtk.GtkTextView;
import dev.livery.gtk.GtkWidget;
import dev.livery.gtk.GtkWindow;
import dev.livery.gtk.gdk.GdkContentProvider;
import dev.livery.gtk.gdk.GdkRectangle;
import dev.livery.gtk.glib.GBytes;
import dev.livery.gtk.glib.GListModel;
import dev.livery.gtk.glib.GObject;
import dev.livery.gtk.glib.GWeakRef;
import dev.livery.shell.Mode;
import dev.livery.shell.Product;
import dev.livery.shell.Workbench;
import dev.livery.shell.internal.frontend.TextModel;
import dev.livery.shell.layout.Bounds;
import dev.livery.shell.layout.Edit;
import dev.livery.shell.layout.Layout;
import dev.livery.shell.layout.LayoutNode;
import dev.livery.shell.layout.Region;
import dev.livery.shell.layout.Tab;
import dev.livery.shell.text.Position;
import dev.livery.shell.view.Ui;
import dev.livery.shell.view.ViewType;
import dev.livery.theme.ColorMode;
import dev.livery.theme.ResolvedTheme;
import dev.livery.theme.Subscription;
import dev.livery.theme.ThemeChoice;
import dev.livery.theme.ThemeSource;
import java.io.BufferedReader;
import java.io.InputStreamReader;
import java.lang.foreign.Arena;
import java.lang.ref.WeakReference;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;

/** Shows a {@link PlainModel}, and answers each order on its input with a line. */
public final class EditorProduct implements ThemeSource {
    static final int LARGE_LINES = 200_000;
    static final int FAR_LINE = 150_000;
    static final int PASTED_LINES = 20_000;

    private final List<Consumer<ResolvedTheme>> followers = new CopyOnWriteArrayList<>();
    private final GWeakRef closedBuffer = new GWeakRef(Arena.global());
    private volatile ResolvedTheme theme = theme(ColorMode.LIGHT);
    private PlainModel model = new PlainModel("");
    private WeakReference<PlainModel> closed = new WeakReference<>(model);

    public static void main(String[] arguments) {
        EditorProduct product = new EditorProduct();
        Layout layout = Layout.single(LayoutNode.Group.of("group", Tab.of("other", "other", "other")));
        Workbench.run(Product.builder("editor", "Editing")
                .configDirectory(Path.of(arguments[0]))
                .toolkit("gtk")
                .theme(product)
                .view(ViewType.of("other", "Other", Region.CENTER, _ -> () -> Ui.label("other")))
                .view(ViewType.of("text", "Text", Region.CENTER, _ -> {
                    PlainModel shown = product.model;
                    return () -> Ui.nativeWidget(TextModel.NATIVE, () -> shown);
                }))
                .workspace(Mode.workspace().withLayout(layout).withWindow(600, 400, false))
                .onStart(workbench -> Thread.ofPlatform().daemon().start(() -> product.listen(workbench)))
                .build());
    }

    static ResolvedTheme theme(ColorMode mode) {
        return ThemeChoice.preset("adwaita").withMode(mode).current();
    }

    @Override
    public ResolvedTheme current() {
        return theme;
    }

    @Override
    public Subscription onChange(Consumer<ResolvedTheme> listener) {
        followers.add(listener);
        return () -> followers.remove(listener);
    }

    private void listen(Workbench workbench) {
        new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8))
                .lines()
                // The second turn lets the editor answer what GTK has just done, as it does before any frame or event.
                .forEach(order -> workbench.runLater(() -> workbench.runLater(() -> {
                    try {
                        System.out.println(obey(workbench, order));
                    } catch (AssertionError | RuntimeException e) {
                        System.out.println(e.toString().replace('\n', '|'));
                    }
                })));
    }

    private Object obey(Workbench workbench, String order) {
        switch (order) {
            case "small" -> open(workbench, "\uD83D\uDE00\u2029\uD83D\uDE00 class\n\tclass Two\n1234class\n");
            case "large" -> {
                String line = "class Large { /* enough to make ten megabytes */ }\n";
                open(workbench, line.repeat(FAR_LINE) + " ".repeat(300) + line.repeat(LARGE_LINES - FAR_LINE));
                model.select(Position.of(FAR_LINE, 306), Position.of(FAR_LINE, 311));
            }
            case "go to line 5000" -> model.select(Position.of(5000, 0), Position.of(5000, 5));
            case "light", "dark" -> {
                theme = theme(order.equals("dark") ? ColorMode.DARK : ColorMode.LIGHT);
                followers.forEach(follower -> follower.accept(theme));
            }
            case "tear off" -> workbench.edit(new Edit.TearOff("text", new Bounds(0, 0, 600, 400, false)));
            case "edit at random" -> {
                RandomEdits edits = new RandomEdits(model, buffer());
                for (int i = 0; i < 100; i++) {
                    edits.step();
                }
            }
            case "offer raw text" -> offer("a\r\nb\rc\0d\0");
            case "offer many lines" -> offer("class Pasted\n".repeat(PASTED_LINES));
            case "close" -> {
                closedBuffer.set(buffer());
                closed = new WeakReference<>(model);
                model = new PlainModel("");
                workbench.close("text");
            }
            default -> {
                return answer(order);
            }
        }
        return "done";
    }

    private Object answer(String question) {
        return switch (question) {
            case "text" -> model.text().replace('\n', '|').replace('\uFFFD', '#');
            case "caret" -> model.caret.line() + ":" + model.caret.column() + (caretShows() ? " shows" : " is hidden");
            case "height" ->
                (int) Objects.requireNonNull(view().getVadjustment()).getUpper();
            case "focused" -> view().hasFocus();
            case "spans" -> model.spansAsked;
            case "named" -> view().accessiblePropertyEquals(GtkAccessibleProperty.LABEL, model.name());
            case "freed" -> {
                System.gc();
                // GLib clears the reference when the buffer ends.
                GObject kept = closedBuffer.get();
                int references = 0;
                if (kept != null) {
                    references = kept.referenceCount() - 1;
                    kept.unref();
                }
                yield (closed.refersTo(null) ? "no model, " : "a model, ") + references + " references to the buffer";
            }
            default -> throw new IllegalArgumentException(question);
        };
    }

    private void open(Workbench workbench, String text) {
        model = new PlainModel(text);
        workbench.edit(new Edit.Open(Tab.of("text", "text", model.name()), Region.CENTER));
    }

    /** Puts bytes on the clipboard, which GTK then reads as it does those of another program. */
    private static void offer(String ascii) {
        GBytes bytes = GBytes.create(ascii.getBytes(StandardCharsets.US_ASCII));
        view().getClipboard().setContent(GdkContentProvider.createForBytes("text/plain;charset=utf-8", bytes));
    }

    private static boolean caretShows() {
        GtkTextIter iter = new GtkTextIter();
        GdkRectangle caret = new GdkRectangle(Arena.ofAuto());
        GdkRectangle visible = new GdkRectangle(Arena.ofAuto());
        buffer().getIterAtMark(iter, buffer().getInsert());
        view().getIterLocation(iter, caret);
        view().getVisibleRect(visible);
        return caret.x() >= visible.x()
                && caret.x() < visible.x() + visible.width()
                && caret.y() >= visible.y()
                && caret.y() + caret.height() <= visible.y() + visible.height();
    }

    private static GtkTextBuffer buffer() {
        return view().getBuffer();
    }

    private static GtkTextView view() {
        List<GtkWidget> widgets = new ArrayList<>();
        GListModel windows = GtkWindow.getToplevels();
        for (int i = 0; i < windows.getNItems(); i++) {
            GtkWindow window = GtkWindow.cast(Objects.requireNonNull(windows.getItem(i)));
            Scenarios.visit(window, widgets::add);
            window.unref();
        }
        return widgets.stream()
                .filter(GtkTextView::isInstance)
                .map(GtkTextView::cast)
                .findFirst()
                .orElseThrow();
    }
}
