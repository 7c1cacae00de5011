package dev.livery.benchmarks.workbench;

import dev.livery.shell.Mode;
import dev.livery.shell.Product;
import dev.livery.shell.Workbench;
import dev.livery.shell.layout.Bounds;
import dev.livery.shell.layout.Edit;
import dev.livery.shell.layout.Layout;
import dev.livery.shell.layout.LayoutNode;
import dev.livery.shell.layout.Region;
import dev.livery.shell.layout.Tab;
import dev.livery.shell.plugin.PluginSources;
import dev.livery.shell.view.Element;
import dev.livery.shell.view.Row;
import dev.livery.shell.view.Ui;
import dev.livery.shell.view.ViewType;
import java.io.BufferedReader;
import java.io.InputStreamReader;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/**
 * A workbench with every bar, two panels and the stored documents. Each document has a patch of colour, by which the
 * suite sees on the screen that it is drawn. It takes orders on its input.
 */
public final class MeasuredProduct {
    public static final int WIDTH = 1280;
    public static final int HEIGHT = 800;

    private MeasuredProduct() {}

    /** Takes the toolkit and the folder of {@code layout.json}. */
    public static void main(String[] arguments) {
        String toolkit = arguments[0];
        Product.Builder product = Product.builder("measured", "Measured");
        String plugins = System.getProperty("measured.plugins");
        if (plugins != null) {
            product.plugins(PluginSources.none().withDirectory(Path.of(plugins)));
        }
        Workbench.run(product.toolkit(toolkit)
                .configDirectory(Path.of(arguments[1]))
                .view(ViewType.of(
                        "document", "Document", Region.CENTER, context -> () -> document(toolkit, context.tab())))
                .view(ViewType.of("list", "List", Region.LEFT, context -> MeasuredProduct::list))
                .workspace(Mode.workspace().withStatus("Ready"))
                .onStart(workbench -> Thread.ofPlatform().daemon().start(() -> listen(workbench)))
                .build());
    }

    /** Returns the colour of a document's patch, which differs from its neighbours'. */
    public static int colour(int index) {
        return index % 2 == 0 ? 0xc01090 : 0x10c090;
    }

    /** Returns a layout whose first document is active. */
    public static Layout layout(int documents) {
        return Layout.builder()
                .left(LayoutNode.Group.of("left", Tab.of("files", "list", "Files")))
                .bottom(LayoutNode.Group.of("bottom", Tab.of("problems", "list", "Problems")))
                .center(LayoutNode.Group.of(
                        "documents",
                        IntStream.range(0, documents)
                                .mapToObj(MeasuredProduct::tab)
                                .toArray(Tab[]::new)))
                .build()
                .apply(new Edit.PlaceWindow(Layout.MAIN, Bounds.sized(WIDTH, HEIGHT, false)));
    }

    private static Tab tab(int index) {
        return Tab.of(Integer.toString(index), "document", "Document " + index);
    }

    private static Element document(String toolkit, Tab tab) {
        int index = Integer.parseInt(tab.id());
        Supplier<?> swatch = toolkit.equals("fx") ? () -> FxSwatch.of(index) : () -> GtkSwatch.of(index);
        return Ui.column(
                Ui.label(tab.title()),
                Ui.row(
                        Ui.field("Name", "", text -> {}).grow(),
                        Ui.check("Done", false, done -> {}),
                        Ui.button("Save", () -> {})),
                Ui.nativeWidget(toolkit, swatch).grow());
    }

    private static Element list() {
        return Ui.rows(
                "Items",
                IntStream.range(0, 100)
                        .mapToObj(i -> Row.of("item" + i, "Item " + i))
                        .toList(),
                row -> {});
    }

    private static void listen(Workbench workbench) {
        new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8))
                .lines()
                .forEach(line -> {
                    String[] order = line.split(" ", -1);
                    switch (order[0]) {
                        case "show" -> workbench.runLater(() -> workbench.edit(new Edit.Activate(order[1])));
                        case "replace" -> workbench.runLater(() -> replace(workbench, Integer.parseInt(order[1])));
                        case "work" -> System.out.println(threadNanos());
                        case "heap" -> System.out.println(heapKilobytes());
                        default -> throw new IllegalArgumentException(line);
                    }
                });
    }

    private static void replace(Workbench workbench, int index) {
        workbench.edit(new Edit.Open(tab(index), Region.CENTER));
        workbench.close(Integer.toString(index - 1));
    }

    /** Returns the CPU time of all Java threads. */
    public static long threadNanos() {
        ThreadMXBean threads = ManagementFactory.getThreadMXBean();
        return Arrays.stream(threads.getAllThreadIds())
                .map(threads::getThreadCpuTime)
                .filter(nanos -> nanos > 0)
                .sum();
    }

    private static long heapKilobytes() {
        System.gc();
        return ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed() / 1000;
    }
}
