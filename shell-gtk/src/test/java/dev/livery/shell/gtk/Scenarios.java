package dev.livery.shell.gtk;

import dev.livery.gtk.GtkAccessibleProperty;
import dev.livery.gtk.GtkAccessibleRole;
import dev.livery.gtk.GtkWidget;
import dev.livery.gtk.GtkWindow;
import dev.livery.gtk.glib.GObject;
import dev.livery.gtk.glib.GWeakRef;
import dev.livery.gtk.glib.Signals;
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
import java.io.IOException;
import java.lang.foreign.Arena;
import java.lang.ref.WeakReference;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;

/** Runs a workbench in a process of its own, and prints what only that process can see. */
public final class Scenarios {
    private static final int CYCLES = 20;
    private static final int MAX_COLLECTIONS = 100;

    private final List<WeakReference<Object>> captured = new ArrayList<>();
    private final List<GWeakRef> widgets = new ArrayList<>();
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
                GWeakRef reference = new GWeakRef(Arena.global());
                reference.set(widget);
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
    private static Optional<String> stray(GWeakRef reference) {
        GObject widget = reference.get();
        if (widget == null) {
            return Optional.empty();
        }
        boolean stray = GtkWidget.cast(widget).getRoot() == null;
        String type = widget.typeName();
        widget.unref();
        return stray ? Optional.of(type) : Optional.empty();
    }

    private static void printNames(Workbench workbench) {
        List<String> names = List.of(
                "Tabs", "R&B <live>", "Close R&B <live>", "Name", "Save", "Size", "Copying", "Notes", "Files", "a.txt");
        visit(window(), widget -> {
            GtkAccessibleProperty label = GtkAccessibleProperty.LABEL;
            if (widget.hasAccessibleProperty(label)) {
                GtkAccessibleRole role = widget.getAccessibleRole();
                for (String name : names) {
                    if (widget.accessiblePropertyEquals(label, name)) {
                        System.out.println(role + " " + name);
                    }
                }
            }
        });
        workbench.quit();
    }

    private static GtkWidget window() {
        return GtkWindow.cast(Objects.requireNonNull(GtkWindow.getToplevels().getItem(0)));
    }

    static void visit(GtkWidget widget, Consumer<GtkWidget> visitor) {
        visitor.accept(widget);
        GtkWidget child = widget.getFirstChild();
        while (child != null) {
            visit(child, visitor);
            child = child.getNextSibling();
        }
    }
}
