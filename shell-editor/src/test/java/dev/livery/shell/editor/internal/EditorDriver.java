package dev.livery.shell.editor.internal;

import dev.livery.shell.Mode;
import dev.livery.shell.Product;
import dev.livery.shell.Workbench;
import dev.livery.shell.layout.LayoutNode;
import dev.livery.shell.text.Position;
import dev.livery.shell.text.TextDocument;
import dev.livery.shell.text.TextEditor;
import dev.livery.shell.view.EditorElement;
import dev.livery.shell.view.Element;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A running editor with no toolkit, and what its user can do. */
record EditorDriver(Workbench workbench, HeadlessFrontend screen) {
    @FunctionalInterface
    interface Script {
        void run(EditorDriver editor) throws IOException;
    }

    static void run(Path config, Script script) {
        Product.Builder product = Product.builder("editor", "Editor")
                .configDirectory(config)
                .launcher(Mode.launcher(LayoutNode.Group.of("start")), false)
                .editor();
        HeadlessFrontend.drive(product, (workbench, screen) -> {
            try {
                script.run(new EditorDriver(workbench, screen));
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        });
    }

    void command(String name, Object payload) {
        if (!workbench.dispatch("shell." + name, payload.toString())) {
            throw new AssertionError(name + " did not run");
        }
        screen.settle();
    }

    void open(Path file) {
        command("open_file_editor", file);
    }

    Element view() {
        return screen.settle().views.get(workbench.activeTab().orElseThrow().id());
    }

    TextEditor editor() {
        return HeadlessFrontend.find(view(), EditorElement.class).getFirst().editor();
    }

    TextDocument document() {
        return editor().document();
    }

    void type(String text) {
        Position end = document().snapshot().end();
        Texts.widgetOf(editor()).edited(end, end, text);
        screen.settle();
    }

    void click(String label) {
        Stream.of(screen.frame.overlay(), view())
                .flatMap(root -> HeadlessFrontend.find(root, Element.Button.class).stream())
                .filter(button -> button.label().equals(label))
                .findFirst()
                .orElseThrow(() -> new AssertionError("no " + label + " in " + words()))
                .onClick()
                .run();
        screen.settle();
    }

    String words() {
        Element view = view();
        return Stream.of(screen.frame.overlay(), screen.frame.notices(), view)
                .map(HeadlessFrontend::text)
                .collect(Collectors.joining("\n"));
    }

    /** Returns the tabs' titles, with a star before those that are dirty. */
    List<String> tabs() {
        return workbench.layout().tabs().stream()
                .map(tab -> (screen.settle().frame.tabs().dirty().contains(tab.id()) ? "*" : "") + tab.title())
                .toList();
    }
}
