package dev.livery.shell;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.livery.shell.document.Document;
import dev.livery.shell.document.DocumentType;
import dev.livery.shell.layout.LayoutNode;
import dev.livery.shell.text.TextEditor;
import dev.livery.shell.text.TextFile;
import dev.livery.shell.view.Element;
import dev.livery.shell.view.Ui;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A running workbench with views of files and no toolkit, and what its user can do. */
record Desk(Workbench workbench, ScriptedFrontend screen) {
    /** A plugin's view of {@code *.note}. It refuses a file that says "broken", and cannot write "unwritable". */
    static final DocumentType<String> NOTES = DocumentType.of(
                    "notes", "Notes", Desk::read, (context, document) -> () -> Ui.label("note: " + document.content()))
            .withWriter(Desk::write)
            .forFiles("*.note");

    static final DocumentType<TextFile> TEXT = textType("text").forFiles("*");

    @FunctionalInterface
    interface Script {
        void run(Desk desk) throws Exception;
    }

    static DocumentType<TextFile> textType(String id) {
        return DocumentType.ofText(id, id, (context, document) -> {
            TextEditor editor =
                    context.workbench().editors().of(context, document.text().orElseThrow());
            return () -> Ui.editor(editor);
        });
    }

    static Product.Builder product(Path folder) {
        return Product.builder("test", "Test")
                .configDirectory(folder.resolve("config"))
                .launcher(Mode.launcher(LayoutNode.Group.of("start")), false);
    }

    static void run(Product.Builder product, Script script) {
        ScriptedFrontend.drive(product, (workbench, screen) -> {
            try {
                script.run(new Desk(workbench, screen));
            } catch (Exception e) {
                throw new AssertionError(e);
            }
        });
    }

    /** Runs a workbench that waits for no file, so that all of them count as slow. */
    static void runWithoutWaiting(Product.Builder product, Script script) {
        runWaiting(0, product, script);
    }

    static void runWaiting(int millis, Product.Builder product, Script script) {
        System.setProperty("livery.files.wait", Integer.toString(millis));
        try {
            run(product, script);
        } finally {
            System.clearProperty("livery.files.wait");
        }
    }

    void command(String id, Object payload) {
        if (!workbench.dispatch(id, payload.toString())) {
            throw new AssertionError(id + " did not run: " + words());
        }
        screen.settle();
    }

    Document<String> openNote(Path file) {
        workbench.openFile(file);
        return note();
    }

    Document<String> note() {
        screen.await(() -> workbench.documents().active(NOTES).isPresent());
        screen.settle();
        return workbench.documents().active(NOTES).orElseThrow();
    }

    TextEditor editor() {
        screen.settle();
        return workbench.editors().active().orElseThrow();
    }

    void reads(String part) {
        screen.await(() -> words().contains(part));
    }

    void click(String label) {
        shown().flatMap(root -> ScriptedFrontend.find(root, Element.Button.class).stream())
                .filter(button -> button.label().equals(label))
                .findFirst()
                .orElseThrow(() -> new AssertionError("no " + label + " in " + words()))
                .onClick()
                .run();
        screen.settle();
    }

    String words() {
        return shown().map(ScriptedFrontend::text).collect(Collectors.joining("\n"));
    }

    /** Returns each tab as its view and title, with a star before one that is dirty. */
    List<String> tabs() {
        Set<String> dirty = screen.settle().frame.tabs().dirty();
        return workbench.layout().tabs().stream()
                .map(tab -> (dirty.contains(tab.id()) ? "*" : "") + tab.view() + " " + tab.title())
                .toList();
    }

    private Stream<Element> shown() {
        screen.settle();
        Element view =
                workbench.activeTab().map(tab -> screen.views.get(tab.id())).orElse(null);
        return Stream.of(screen.frame.overlay(), screen.frame.notices(), view);
    }

    private static String read(InputStream in) throws IOException {
        String text = new String(in.readAllBytes(), UTF_8);
        if (text.contains("broken")) {
            throw new IOException("line 1 is broken");
        }
        return text;
    }

    private static void write(String text, OutputStream out) throws IOException {
        try (out) {
            out.write(text.getBytes(UTF_8));
            if (text.contains("unwritable")) {
                throw new IllegalStateException("the writer gave up");
            }
        }
    }
}
