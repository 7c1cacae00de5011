package dev.livery.contract;

import dev.livery.shell.Command;
import dev.livery.shell.MenuItem;
import dev.livery.shell.Mode;
import dev.livery.shell.Product;
import dev.livery.shell.Workbench;
import dev.livery.shell.layout.Layout;
import dev.livery.shell.layout.LayoutNode;
import dev.livery.shell.layout.Region;
import dev.livery.shell.layout.Tab;
import dev.livery.shell.view.ColorRole;
import dev.livery.shell.view.Element;
import dev.livery.shell.view.FormRow;
import dev.livery.shell.view.Row;
import dev.livery.shell.view.Ui;
import dev.livery.shell.view.View;
import dev.livery.shell.view.ViewContext;
import dev.livery.shell.view.ViewType;
import dev.livery.theme.Rgba;
import java.io.BufferedReader;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Shows one of several small views, which a line on its input chooses. The line "refresh" refreshes the view. */
final class ElementsProduct implements View {
    static final int RED = 0xff0000;
    private static final String SVG =
            "<svg xmlns='http://www.w3.org/2000/svg' width='40' height='20'><rect width='40' height='20' fill='red'/></svg>";

    private static ElementsProduct current;
    private static String scene = "none";

    private final ViewContext context;
    private final List<String> added = new ArrayList<>();
    private String draft = "";
    private String digits = "";
    private double number = 5;
    private int chosen;
    private boolean on;
    private int refreshes;

    private ElementsProduct(ViewContext context) {
        this.context = context;
    }

    public static void main(String[] arguments) {
        Locale.setDefault(Locale.Category.FORMAT, Locale.GERMANY);
        Workbench.run(Product.builder("elements", "Elements")
                .configDirectory(Path.of(arguments[0]))
                .view(ViewType.of("scene", "Scene", Region.CENTER, context -> {
                    current = new ElementsProduct(context);
                    return () -> Ui.keyed(scene, current.content());
                }))
                .command(Command.of("say", "Say", (workbench, payload) -> workbench.setStatus("said " + payload)))
                .workspace(Mode.workspace()
                        .withLayout(Layout.single(LayoutNode.Group.of("group", Tab.of("scene", "scene", "Scene"))))
                        .withWindow(640, 520, false)
                        .withStatus("ready"))
                .onStart(workbench -> Thread.ofPlatform().daemon().start(() -> listen(workbench)))
                .build());
    }

    private static void listen(Workbench workbench) {
        new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8))
                .lines()
                .forEach(line -> workbench.runLater(() -> {
                    if (line.equals("refresh")) {
                        current.refreshes++;
                    } else {
                        scene = line;
                        current = new ElementsProduct(current.context);
                        workbench.dispatch("shell.dismiss_notices", "");
                        workbench.setStatus("ready");
                    }
                    current.context.refresh();
                }));
    }

    @Override
    public Element content() {
        Element shown = switch (scene.split(" ", 2)[0]) {
            case "fields" -> fields();
            case "inputs" -> inputs();
            case "menus" -> menus();
            case "wrappers" -> wrappers();
            case "forms" -> Ui.column(Ui.withWidth(form("Wide"), 400), Ui.withWidth(form("Narrow"), 180));
            case "options" -> longOptions();
            case "containers" -> containers();
            case "pictures" -> pictures();
            default -> Ui.column();
        };
        return Ui.column(Ui.label(scene + ", refreshed " + refreshes), Ui.focused(shown.grow()))
                .padded(12);
    }

    private Element fields() {
        return Ui.column(
                Ui.field("Draft", draft, text -> draft = text)
                        .submitting(text -> change(() -> {
                            added.add(text);
                            draft = "";
                        })),
                Ui.field("Constant", "", text -> context.refresh()),
                Ui.field("Digits", digits, text -> change(() -> digits = text.matches("\\d*") ? text : digits))
                        .strict(),
                Ui.textArea("Notes", "", text -> say("notes " + text.lines().count())),
                Ui.label("added " + added));
    }

    private Element inputs() {
        return Ui.column(
                Ui.number("Amount", number, value -> change(() -> number = value))
                        .withRange(0, 100)
                        .withStep(0.5),
                Ui.slider("Level", number, 0, 100, value -> change(() -> number = Math.min(value, 50))),
                Ui.radios("Size", List.of("Small", "Large", "Huge"), chosen, index -> chosen = Math.min(index, 1)),
                Ui.toggle("Live", on, value -> change(() -> on = value)),
                Ui.check("Locked", true, value -> change(() -> say("asked for " + value))),
                Ui.choice("Fixed", List.of("One", "Two"), 0, index -> say("asked for " + index)),
                Ui.check("Unrefreshed", false, value -> {}),
                Ui.label("number " + number));
    }

    private Element menus() {
        Element list = Ui.withMenu(
                Ui.rows("Fruit", List.of(Row.of("apple", "apple"), Row.of("pear", "pear")), row -> {})
                        .selecting(0),
                () -> List.of(
                        MenuItem.action("Inner", () -> say("inner")),
                        MenuItem.separator(),
                        MenuItem.action("Never", () -> {}).enabled(false),
                        MenuItem.of("say").withPayload("command")));
        Element broken = Ui.withMenu(Ui.label("Broken"), () -> {
            throw new IllegalStateException("no entries today");
        });
        return Ui.withMenu(
                Ui.column(list, Ui.label("Around"), broken),
                () -> List.of(MenuItem.action("Outer", () -> say("outer"))));
    }

    private Element wrappers() {
        Element field = Ui.field("Kept", "", text -> {});
        return Ui.column(
                Ui.row(refreshes == 0 ? field : Ui.withTooltip(Ui.withWidth(field, 90), "A tip"), Ui.spacer()),
                Ui.withEnabled(Ui.row(Ui.withTooltip(Ui.button("Off", () -> say("off")), "Not now")), false),
                Ui.row(Ui.button("On", () -> say("on"))),
                Ui.nativeWidget("fx", () -> made("fx", new javafx.scene.control.Label("native"))),
                Ui.nativeWidget("gtk", () -> made("gtk", new org.gnome.gtk.Label("native"))));
    }

    private Element form(String name) {
        return Ui.form(FormRow.of(name, Ui.field(name, draft, text -> change(() -> draft = text)))
                .withError(draft.isEmpty() ? name + " is needed" : ""));
    }

    private static Element longOptions() {
        List<String> options = List.of("Short", "A long option. ".repeat(10));
        return Ui.column(Ui.choice("List", options, 1, index -> {}), Ui.radios("Radios", options, 1, index -> {}));
    }

    private Element containers() {
        Element tabs = Ui.tabs("Pages")
                .withPage("First", Ui.column(Ui.field("One", "", text -> {})))
                .withPage("Second", Ui.column(Ui.field("Two", "", text -> {})));
        return Ui.split(tabs, Ui.column(Ui.label("Right"))).moving(share -> say("moved"));
    }

    private Element pictures() {
        Element chart = Ui.canvas("Chart", drawing -> {
            drawing.setColor(ColorRole.TEXT);
            drawing.fillOval(0, 0, 100, 100);
            for (String bar : List.of("a", "b")) {
                double x = bar.equals("a") ? 120 : 220;
                boolean current = drawing.target(x, 0, 80, 100, bar, () -> say("bar " + bar));
                drawing.setColor(Rgba.rgb(current ? RED : 0x0000ff));
                drawing.fillRect(x, 0, 80, 100);
            }
        });
        return Ui.column(
                chart,
                Ui.withWidth(Ui.image("Flag", SVG.getBytes(StandardCharsets.UTF_8)), 120),
                Ui.image("Missing", Path.of("missing.png")));
    }

    private Object made(String toolkit, Object widget) {
        say("made for " + toolkit);
        return widget;
    }

    private void say(String words) {
        System.out.println(words);
        context.workbench().setStatus(words);
    }

    private void change(Runnable change) {
        change.run();
        context.refresh();
    }
}
