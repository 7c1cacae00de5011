package dev.livery.contract;

import dev.livery.shell.Command;
import dev.livery.shell.MenuItem;
import dev.livery.shell.Mode;
import dev.livery.shell.Product;
import dev.livery.shell.ToolbarItem;
import dev.livery.shell.Workbench;
import dev.livery.shell.appearance.Appearance;
import dev.livery.shell.layout.Bounds;
import dev.livery.shell.layout.Edit;
import dev.livery.shell.layout.Layout;
import dev.livery.shell.layout.LayoutNode;
import dev.livery.shell.layout.Region;
import dev.livery.shell.layout.Tab;
import dev.livery.shell.view.Element;
import dev.livery.shell.view.Row;
import dev.livery.shell.view.Ui;
import dev.livery.shell.view.View;
import dev.livery.shell.view.ViewContext;
import dev.livery.shell.view.ViewType;
import dev.livery.theme.Rgba;
import dev.livery.theme.Subscription;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** The program under test. It names no toolkit, prints what happens to it, and takes set-up commands on its input. */
final class TestProduct {
    static final String SHEET = "look.css";
    static final String BRAND = "#c01090";
    static final int WIDTH = 960;
    static final int HEIGHT = 600;
    static final Bounds WINDOW = new Bounds(40, 60, WIDTH, HEIGHT, false);
    static final Layout FIRST_LAYOUT = Layout.builder()
            .left(LayoutNode.Group.of("left", Tab.of("files", "files", "files")))
            .right(LayoutNode.Group.of("right", note("outline")))
            .bottom(LayoutNode.Group.of("bottom", note("output")))
            .center(LayoutNode.Group.of("documents", note("alpha"), note("beta"), note("gamma")))
            .build();

    private final List<Subscription> plugins = new ArrayList<>();
    private boolean armed;

    private TestProduct() {}

    public static void main(String[] arguments) throws IOException {
        Workbench.run(new TestProduct().describe(Path.of(arguments[0])));
    }

    static Tab note(String name) {
        return Tab.of(name, "note", name);
    }

    private Product describe(Path folder) throws IOException {
        Path sheet = Files.writeString(Path.of(SHEET), "");
        Mode launcher = Mode.launcher(LayoutNode.Group.of("start", Tab.of("welcome", "welcome", "welcome")));
        return Product.builder("contract", "Contract")
                .configDirectory(folder)
                .appearance(Appearance.defaults()
                        .withColor("warning", theme -> Rgba.parse(BRAND))
                        .withStylesheet(System.getProperty("livery.contract.toolkit"), sheet))
                .view(ViewType.of("note", "Note", Region.CENTER, Note::new))
                .view(ViewType.of("files", "Files", Region.LEFT, FileList::new))
                .view(ViewType.of("welcome", "Welcome", Region.CENTER, TestProduct::welcome))
                .command(Command.of("say", "Say Something", (w, payload) -> w.setStatus("said <" + payload + ">"))
                        .withShortcut("Ctrl+Alt+S"))
                .command(Command.of("arm", "Arm", (w, payload) -> armed = true))
                .command(Command.of("fire", "Fire", (w, payload) -> fire(w))
                        .withShortcut("F8")
                        .enabledWhen((w, payload) -> armed))
                .command(Command.of("fail", "Fail", (w, payload) -> Integer.parseInt("R&B <live>"))
                        .withShortcut("F9"))
                .workspace(workspace())
                .launcher(launcher.withTitle("Launcher").withWindow(520, 360, false), false)
                .onStart(workbench -> Thread.ofPlatform().daemon().start(() -> listen(workbench)))
                .build();
    }

    private static Mode workspace() {
        List<ToolbarItem.Option> speeds =
                List.of(new ToolbarItem.Option("Slow", "slow"), new ToolbarItem.Option("Fast", "fast"));
        return Mode.workspace()
                .withLayout(FIRST_LAYOUT)
                .withWindow(WIDTH, HEIGHT, false)
                .withMenu("Speak", MenuItem.of("say").withPayload("menu"))
                .withMenu("Launch", MenuItem.of("fire"))
                .withToolbar(
                        ToolbarItem.of("say").withLabel("Say").withPayload("toolbar"),
                        ToolbarItem.of("arm"),
                        ToolbarItem.of("fire"),
                        ToolbarItem.dropdown("say", speeds, 0).withLabel("Speed"))
                .withSearch("Search", "say")
                .withStatus("ready");
    }

    private static View welcome(ViewContext context) {
        return () -> Ui.column(Ui.label("This is welcome"), Ui.button("Begin", context.workbench()::switchToWorkspace));
    }

    private void fire(Workbench workbench) {
        armed = false;
        System.out.println("fired");
        workbench.setStatus("fired");
    }

    private void listen(Workbench workbench) {
        new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8))
                .lines()
                .forEach(line -> workbench.runLater(() -> obey(workbench, line.split(" ", 2))));
    }

    private void obey(Workbench workbench, String[] order) {
        switch (order[0]) {
            case "reset" -> {
                armed = false;
                plugins.forEach(Subscription::close);
                plugins.clear();
                workbench.edit(new Edit.PlaceWindow(Layout.MAIN, WINDOW));
                // Switching mode would ask about them.
                Note.OPEN.forEach(note -> note.context.setDirty(false));
                workbench.switchToWorkspace();
                workbench.dispatch("shell.reset_layout", "");
                workbench.dispatch("shell.dismiss_notices", "");
                System.out.println("reset");
                workbench.setStatus(order[1]);
            }
            case "open" -> workbench.edit(new Edit.Open(note(order[1]), Region.CENTER));
            case "show" -> new SampleDialogs(workbench).show(order[1]);
            case "file" ->
                workbench.open(
                        "note",
                        "file:" + order[1],
                        Path.of(order[1]).getFileName().toString(),
                        "");
            case "run" -> workbench.dispatch(order[1], "");
            case "provide" ->
                plugins.add(workbench.register(ViewType.of(order[1], order[1], Region.CENTER, Note::new)));
            default -> throw new IllegalArgumentException(order[0]);
        }
    }

    /** A document. What is typed reaches the tab's state but is never given back, so only a lasting widget shows it. */
    private static final class Note implements View {
        static final List<Note> OPEN = new ArrayList<>();

        private final ViewContext context;
        private final String name;
        private final String firstText;
        private boolean dirty;

        Note(ViewContext context) {
            this.context = context;
            name = context.tab().id();
            firstText = context.tab().state();
            OPEN.add(this);
            System.out.println("created " + name);
        }

        @Override
        public Element content() {
            return Ui.column(Ui.label("This is " + name), Ui.field(name, firstText, this::edited))
                    .padded(8);
        }

        @Override
        public void requestClose(Runnable close) {
            if (!dirty) {
                close.run();
                return;
            }
            context.workbench().ask("Discard " + name + "?", "It has changes.", List.of("Discard", "Keep"), answer -> {
                if (answer == 0) {
                    close.run();
                }
            });
        }

        @Override
        public void dispose() {
            OPEN.remove(this);
            System.out.println("disposed " + name);
        }

        private void edited(String text) {
            dirty = true;
            context.setState(text);
            context.setDirty(true);
        }
    }

    /** A folder that unfolds, above many files. */
    private static final class FileList implements View {
        private final ViewContext context;
        private boolean unfolded;

        FileList(ViewContext context) {
            this.context = context;
        }

        @Override
        public Element content() {
            List<Row> rows = new ArrayList<>();
            rows.add(Row.of("folder", "folder").inTree(0, unfolded ? Row.Expansion.EXPANDED : Row.Expansion.COLLAPSED));
            if (unfolded) {
                rows.add(Row.of("child", "child").inTree(1, Row.Expansion.NONE));
            }
            IntStream.range(0, 5000).forEach(i -> rows.add(Row.of("file" + i, "file" + i)));
            Element list = Ui.rows("Files", rows, row -> context.workbench().setStatus("chose " + row.id()))
                    .toggling(row -> {
                        unfolded = !unfolded;
                        context.refresh();
                    });
            return Ui.column(Ui.label("This is files"), list.grow());
        }
    }
}
