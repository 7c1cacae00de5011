package dev.livery.shell.gtk;

import dev.livery.shell.Mode;
import dev.livery.shell.Product;
import dev.livery.shell.Workbench;
import dev.livery.shell.internal.frontend.TextModel;
import dev.livery.shell.internal.frontend.TextModel.Position;
import dev.livery.shell.layout.Bounds;
import dev.livery.shell.layout.Edit;
import dev.livery.shell.layout.Layout;
import dev.livery.shell.layout.LayoutNode;
import dev.livery.shell.layout.Region;
import dev.livery.shell.layout.Tab;
import dev.livery.shell.view.Ui;
import dev.livery.shell.view.ViewType;
import dev.livery.theme.ColorMode;
import dev.livery.theme.ResolvedTheme;
import dev.livery.theme.Subscription;
import dev.livery.theme.ThemeChoice;
import dev.livery.theme.ThemeSource;
import dev.livery.theme.gtk.internal.calls.Natives;
import java.io.BufferedReader;
import java.io.InputStreamReader;
import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.lang.foreign.ValueLayout;
import java.lang.ref.WeakReference;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import org.gnome.gtk.AccessibleProperty;
import org.gnome.gtk.TextIter;

/** Shows a {@link PlainModel}, and answers each order on its input with a line. */
public final class EditorProduct implements ThemeSource {
    static final int LARGE_LINES = 200_000;
    static final int FAR_LINE = 150_000;

    private final List<Consumer<ResolvedTheme>> followers = new CopyOnWriteArrayList<>();
    private final MemorySegment closedBuffer = Arena.global().allocate(ValueLayout.ADDRESS);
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
                model.select(new Position(FAR_LINE, 306), new Position(FAR_LINE, 311));
            }
            case "go to line 5000" -> model.select(new Position(5000, 0), new Position(5000, 5));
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
            case "close" -> {
                Natives.call("g_weak_ref_set", closedBuffer, buffer());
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
                (int) Natives.decimal(
                        "gtk_adjustment_get_upper", Natives.pointer("gtk_scrollable_get_vadjustment", view()));
            case "focused" -> Natives.integer("gtk_widget_has_focus", view()) != 0;
            case "spans" -> model.spansAsked;
            case "named" ->
                Natives.isNull(Natives.pointer(
                        "gtk_test_accessible_check_property",
                        view(),
                        AccessibleProperty.LABEL.getValue(),
                        Arena.ofAuto().allocateFrom(model.name())));
            case "freed" -> {
                System.gc();
                // GLib clears the reference when the buffer ends.
                MemorySegment kept = closedBuffer.get(ValueLayout.ADDRESS, 0);
                yield (closed.refersTo(null) ? "no model, " : "a model, ")
                        + (Natives.isNull(kept) ? 0 : Natives.integer("gtk_text_buffer_get_char_count", kept))
                        + " characters";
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
        Arena arena = Arena.ofAuto();
        MemorySegment bytes =
                Natives.pointer("g_bytes_new", arena.allocateFrom(ascii), MemorySegment.ofAddress(ascii.length()));
        Natives.call(
                "gdk_clipboard_set_content",
                Natives.pointer("gtk_widget_get_clipboard", view()),
                Natives.pointer(
                        "gdk_content_provider_new_for_bytes", arena.allocateFrom("text/plain;charset=utf-8"), bytes));
    }

    private static boolean caretShows() {
        MemorySegment iter = Arena.ofAuto().allocate(TextIter.getMemoryLayout());
        MemorySegment box = Arena.ofAuto().allocate(ValueLayout.JAVA_INT, 4);
        Natives.call(
                "gtk_text_buffer_get_iter_at_mark",
                buffer(),
                iter,
                Natives.pointer("gtk_text_buffer_get_insert", buffer()));
        Natives.call("gtk_text_view_get_iter_location", view(), iter, box);
        int[] caret = box.toArray(ValueLayout.JAVA_INT);
        Natives.call("gtk_text_view_get_visible_rect", view(), box);
        int[] visible = box.toArray(ValueLayout.JAVA_INT);
        return caret[0] >= visible[0]
                && caret[0] < visible[0] + visible[2]
                && caret[1] >= visible[1]
                && caret[1] + caret[3] <= visible[1] + visible[3];
    }

    private static MemorySegment buffer() {
        return Natives.pointer("gtk_text_view_get_buffer", view());
    }

    private static MemorySegment view() {
        List<MemorySegment> widgets = new ArrayList<>();
        MemorySegment windows = Natives.pointer("gtk_window_get_toplevels");
        for (int i = 0; i < Natives.integer("g_list_model_get_n_items", windows); i++) {
            MemorySegment window = Natives.pointer("g_list_model_get_item", windows, i);
            Scenarios.visit(window, widgets::add);
            Natives.call("g_object_unref", window);
        }
        return widgets.stream()
                .filter(widget -> Natives.isA(widget, "gtk_text_view_get_type"))
                .findFirst()
                .orElseThrow();
    }
}
