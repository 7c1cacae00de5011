package dev.livery.contract;

import dev.livery.shell.Product;
import dev.livery.shell.Workbench;
import dev.livery.shell.document.Document;
import dev.livery.shell.document.DocumentType;
import dev.livery.shell.layout.Edit;
import dev.livery.shell.text.Position;
import dev.livery.shell.text.TextEditor;
import dev.livery.shell.text.TextFile;
import dev.livery.shell.view.Ui;
import java.nio.file.Path;
import java.util.concurrent.Semaphore;
import java.util.concurrent.locks.LockSupport;

/** An editor that says what it has restored, then types numbered lines and prints what it has typed and saved. */
final class TypingProduct {
    private static final long PAUSE_NANOS = 25_000_000;

    /** Views of text share their document, so this one hands over the editor's. */
    private static final DocumentType<TextFile> HANDLE = DocumentType.ofText(
                    "handle", "Handle", (_, _) -> () -> Ui.label(""))
            .onlyOnRequest();

    private final Workbench workbench;
    private final Path file;
    private final int savesEvery;
    private final int most;
    private Document<TextFile> document;
    private int number;
    private int typed;

    private TypingProduct(Workbench workbench, String[] arguments) {
        this.workbench = workbench;
        file = Path.of(arguments[1]);
        savesEvery = Integer.parseInt(arguments[2]);
        most = Integer.parseInt(arguments[3]);
    }

    /** Takes the product's folder, the file, the number of lines to save after, and the number to quit after. */
    public static void main(String[] arguments) {
        Workbench.run(Product.builder("typing", "Typing")
                .configDirectory(Path.of(arguments[0]))
                .editor()
                .documentType(HANDLE)
                .onStart(workbench -> new TypingProduct(workbench, arguments).start())
                .build());
        System.exit(0);
    }

    private void start() {
        workbench.documents().open(file, HANDLE.id());
        Semaphore turn = new Semaphore(1);
        Thread.ofPlatform().daemon().start(() -> {
            // The parent may itself be killed, which closes the pipe.
            while (!System.out.checkError()) {
                turn.acquireUninterruptibly();
                workbench.runLater(() -> {
                    step();
                    turn.release();
                });
                LockSupport.parkNanos(PAUSE_NANOS);
            }
            Runtime.getRuntime().halt(1);
        });
    }

    private void step() {
        if (document == null) {
            workbench.documents().active(HANDLE).ifPresent(this::showInEditor);
        } else if (typed == most) {
            workbench.quit();
        } else {
            workbench.editors().active().ifPresent(this::type);
        }
    }

    private void showInEditor(Document<TextFile> restored) {
        document = restored;
        String handle = workbench.activeTab().orElseThrow().id();
        workbench.openFile(file);
        workbench.edit(new Edit.Close(handle));
        String text = document.content().lines().fileText();
        String last =
                text.substring(text.lastIndexOf('\n', text.length() - 2) + 1).strip();
        number = last.startsWith("x") ? 0 : Integer.parseInt(last);
        System.out.println("back " + number + " " + text.hashCode() + " "
                + (document.onDisk().isPresent() ? "conflict" : "calm"));
    }

    private void type(TextEditor editor) {
        int line = ++number;
        typed++;
        Position end = editor.document().snapshot().end();
        editor.select(end, end);
        editor.replaceSelection(line + "\n");
        System.out.println("typed " + line + " " + System.currentTimeMillis());
        if (line % savesEvery == 0) {
            System.out.println("saving " + line);
            workbench.documents().save(document, () -> System.out.println("saved " + line));
        }
    }
}
