package dev.livery.shell.gtk;

import dev.livery.shell.Mode;
import dev.livery.shell.Product;
import dev.livery.shell.Workbench;
import dev.livery.shell.layout.Edit;
import dev.livery.shell.layout.Layout;
import dev.livery.shell.layout.LayoutNode;
import dev.livery.shell.layout.Region;
import dev.livery.shell.layout.Tab;
import dev.livery.shell.view.Element;
import dev.livery.shell.view.Row;
import dev.livery.shell.view.Ui;
import dev.livery.shell.view.ViewContext;
import dev.livery.shell.view.ViewType;
import dev.livery.theme.ThemeChoice;
import dev.livery.theme.gtk.internal.calls.Natives;
import dev.livery.theme.gtk.internal.calls.Signals;
import java.io.IOException;
import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.lang.ref.WeakReference;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.gnome.gtk.AccessibleProperty;
import org.gnome.gtk.AccessibleRole;

/** Runs a workbench in a process of its own, and prints what only that process can see. */
public final class Scenarios {
    private static final int CYCLES = 20;
    private static final int MAX_COLLECTIONS = 100;

    private final List<WeakReference<Object>> captured = new ArrayList<>();
    private final List<MemorySegment> widgets = new ArrayList<>();
    private final Signals timer = new Signals();
    private int step;

    public static void main(String[] arguments) throws IOException {
        Scenarios scenarios = new Scenarios();
        Layout layout = Layout.single(LayoutNode.Group.of("group", Tab.of("first", "form", "R&B <live>")));
        Product.Builder product = Product.builder("scenarios", "Scenarios")
                .configDirectory(Path.of(arguments[1]))
                .theme(ThemeChoice.preset("nord"))
                .view(ViewType.of("form", "Form", Region.CENTER, context -> () -> scenarios.form(context)))
                .workspace(Mode.workspace().withLayout(layout).withWindow(600, 400, false));
        switch (arguments[0]) {
            case "picture" -> Workbench.screenshot(product.build(), Path.of(arguments[1], "picture.png"));
            case "names" -> scenarios.run(product, Scenarios::printNames);
            default -> scenarios.run(product, scenarios::openAndClose);
        }
    }

    private void run(Product.Builder product, Consumer<Workbench> eachStep) {
        Workbench.run(product.onStart(workbench -> repeat(() -> eachStep.accept(workbench)))
                .build());
    }

    /** Pauses after each step, however long it took, so that GTK paints. */
    private void repeat(Runnable task) {
        timer.close();
        timer.every(20, () -> {
            task.run();
            repeat(task);
        });
    }

    private Element form(ViewContext context) {
        StringBuilder state = new StringBuilder();
        if (!context.tab().id().equals("first")) {
            captured.add(new WeakReference<>(state));
        }
        return Ui.scroll(Ui.column(
                Ui.field("Name", "", state::append),
                Ui.button("Save", state::reverse).iconOnly("action-save"),
                Ui.check("Wrap", true, state::append),
                Ui.choice("Size", List.of("Small", "Large"), 0, state::append),
                Ui.progress("Copying", -1),
                Ui.text("Notes", "text"),
                Ui.rows("Files", List.of(Row.of("a", "a.txt")), state::append)));
    }

    private void openAndClose(Workbench workbench) {
        System.gc();
        String tabId = "tab" + step / 2;
        if (step < 2 * CYCLES && step % 2 == 0) {
            workbench.edit(new Edit.Open(Tab.of(tabId, "form", tabId), Region.CENTER));
        } else if (step < 2 * CYCLES) {
            if (captured.size() <= step / 2) {
                return;
            }
            visit(window(), widget -> {
                MemorySegment reference = Arena.global().allocate(8, 8);
                Natives.call("g_weak_ref_set", reference, widget);
                widgets.add(reference);
            });
            workbench.close(tabId);
        } else {
            long views =
                    captured.stream().filter(state -> !state.refersTo(null)).count();
            List<String> strays = widgets.stream()
                    .flatMap(reference -> stray(reference).stream())
                    .toList();
            if (views + strays.size() == 0 || step > 2 * CYCLES + MAX_COLLECTIONS) {
                System.out.println(
                        "opened " + captured.size() + ", kept " + views + " views and the widgets " + strays);
                workbench.quit();
            }
        }
        step++;
    }

    /** Returns the type of a widget that is alive but in no window. */
    private static Optional<String> stray(MemorySegment reference) {
        MemorySegment widget = Natives.pointer("g_weak_ref_get", reference);
        if (Natives.isNull(widget)) {
            return Optional.empty();
        }
        boolean stray = Natives.isNull(Natives.pointer("gtk_widget_get_root", widget));
        String type = Natives.typeName(widget);
        Natives.call("g_object_unref", widget);
        return stray ? Optional.of(type) : Optional.empty();
    }

    private static void printNames(Workbench workbench) {
        List<String> names = List.of(
                "Tabs", "R&B <live>", "Close R&B <live>", "Name", "Save", "Size", "Copying", "Notes", "Files", "a.txt");
        visit(window(), widget -> {
            int label = AccessibleProperty.LABEL.getValue();
            if (Natives.integer("gtk_test_accessible_has_property", widget, label) != 0) {
                AccessibleRole role = AccessibleRole.of(Natives.integer("gtk_accessible_get_accessible_role", widget));
                for (String name : names) {
                    if (Natives.isNull(Natives.pointer(
                            "gtk_test_accessible_check_property",
                            widget,
                            label,
                            Arena.ofAuto().allocateFrom(name)))) {
                        System.out.println(role + " " + name);
                    }
                }
            }
        });
        workbench.quit();
    }

    private static MemorySegment window() {
        return Natives.pointer("g_list_model_get_item", Natives.pointer("gtk_window_get_toplevels"), 0);
    }

    static void visit(MemorySegment widget, Consumer<MemorySegment> visitor) {
        visitor.accept(widget);
        MemorySegment child = Natives.pointer("gtk_widget_get_first_child", widget);
        while (!Natives.isNull(child)) {
            visit(child, visitor);
            child = Natives.pointer("gtk_widget_get_next_sibling", child);
        }
    }
}
