package dev.livery.shell.editor.internal.tabs;

import dev.livery.shell.editor.internal.file.FileSnapshot;
import dev.livery.shell.editor.internal.text.Diff;
import dev.livery.shell.editor.internal.text.Document;
import dev.livery.shell.editor.internal.text.Lines;
import dev.livery.shell.internal.frontend.TextModel;
import dev.livery.shell.view.Element;
import dev.livery.shell.view.Ui;
import dev.livery.shell.view.ViewContext;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** Shows what another program wrote beside the user's text, and the two ways out. */
final class ConflictPanel {
    private static final long PAUSE_MILLIS = 400;

    private final Buffer buffer;
    private final ViewContext context;
    private final Document difference = Document.listing("Difference");
    private final Element listing = Ui.nativeWidget(TextModel.NATIVE, () -> difference);
    private @Nullable FileSnapshot compared;
    private Lines comparedText = Lines.EMPTY;
    private boolean waiting;

    ConflictPanel(Buffer buffer, ViewContext context) {
        this.buffer = buffer;
        this.context = context;
        difference.decorate(line -> Diff.spans(difference.line(line)));
    }

    List<Element> parts(FileSnapshot disk, Runnable chosen) {
        Lines theirs = disk.lines();
        List<Element> row = new ArrayList<>(List.of(
                Ui.icon("dialog-warning"),
                Ui.label(buffer.document.name() + " has changed on disk. "
                                + (theirs == null
                                        ? disk.problem()
                                        : "Lines with - are on disk, and lines with + are yours."))
                        .wrapped()
                        .grow(),
                Ui.button("Keep Mine", () -> {
                    buffer.keepMine(disk);
                    chosen.run();
                })));
        if (theirs == null) {
            return List.of(Ui.keyed("conflict", Ui.row(row).padded(6).on("notice")));
        }
        row.add(Ui.button("Load from Disk", () -> {
            buffer.load(disk);
            chosen.run();
        }));
        follow(disk, theirs);
        return List.of(
                Ui.keyed("conflict", Ui.row(row).padded(6).on("notice")),
                Ui.keyed("difference", listing).grow());
    }

    /** Comparing takes the whole text, so it is not done for each keystroke. */
    private void follow(FileSnapshot disk, Lines theirs) {
        Lines mine = buffer.document.snapshot();
        if (!disk.equals(compared)) {
            compared = disk;
            comparedText = mine;
            List<String> lines = Diff.between(theirs, mine);
            difference.become(Lines.parse(
                    lines.isEmpty() ? "Only line endings or the encoding differ." : String.join("\n", lines)));
            difference.forgetSteps();
            difference.restyle();
        } else if (!mine.equals(comparedText) && !waiting) {
            waiting = true;
            CompletableFuture.delayedExecutor(PAUSE_MILLIS, TimeUnit.MILLISECONDS, context.workbench()::runLater)
                    .execute(() -> {
                        waiting = false;
                        compared = null;
                        context.refresh();
                    });
        }
    }
}
