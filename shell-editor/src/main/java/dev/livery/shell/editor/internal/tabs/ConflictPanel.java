package dev.livery.shell.editor.internal.tabs;

import dev.livery.shell.text.Editors;
import dev.livery.shell.text.Lines;
import dev.livery.shell.text.TextDocument;
import dev.livery.shell.view.Element;
import dev.livery.shell.view.Ui;
import dev.livery.shell.view.ViewContext;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** Shows how the user's text differs from what another program wrote. */
final class ConflictPanel {
    private static final long PAUSE_MILLIS = 400;

    private final TextDocument text;
    private final ViewContext context;
    private @Nullable TextDocument difference;
    private @Nullable Lines compared;
    private Lines comparedText = Lines.EMPTY;
    private boolean waiting;

    ConflictPanel(TextDocument text, ViewContext context) {
        this.text = text;
        this.context = context;
    }

    List<Element> parts(Lines theirs) {
        Editors editors = context.workbench().editors();
        if (difference == null) {
            TextDocument listing = editors.newListing("Difference", "");
            listing.decorate(line -> Diff.spans(listing.line(line)));
            difference = listing;
        }
        follow(difference, theirs);
        Element legend = Ui.label("Lines with - are on disk, and lines with + are yours.")
                .as("meta")
                .wrapped();
        return List.of(
                Ui.keyed(
                        "legend",
                        Ui.column(Ui.separator(), Ui.row(legend.grow()).padded(4))
                                .gap(0)),
                Ui.editor(editors.of(context, difference)).grow());
    }

    /** Comparing takes the whole text, so it is not done for each keystroke. */
    private void follow(TextDocument listing, Lines theirs) {
        Lines mine = text.snapshot();
        if (!theirs.equals(compared)) {
            compared = theirs;
            comparedText = mine;
            List<String> lines = Diff.between(theirs, mine);
            listing.become(Lines.parse(
                    lines.isEmpty() ? "Only line endings or the encoding differ." : String.join("\n", lines)));
            listing.restyle();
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
