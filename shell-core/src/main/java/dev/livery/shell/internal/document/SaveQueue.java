package dev.livery.shell.internal.document;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/** The saves that have not ended. Those of one document, and those to one file, run in the order of their requests. */
final class SaveQueue {
    private final List<Save<?>> saves = new ArrayList<>();

    void add(Save<?> save) {
        if (lastOf(save.document).filter(last -> last.takesOver(save)).isEmpty()) {
            saves.add(save);
            advance();
        }
    }

    /** Returns the save that a document's tabs show. */
    Optional<Save<?>> firstOf(OpenDocument<?> document) {
        return saves.stream().filter(save -> save.holdsUp(document)).findFirst();
    }

    Optional<Save<?>> lastOf(OpenDocument<?> document) {
        return saves.reversed().stream().filter(save -> save.holdsUp(document)).findFirst();
    }

    void remove(Save<?> save) {
        saves.remove(save);
    }

    /** Drops a document's waiting saves to its own file, which would only fail or ask as the one before them has. */
    void dropWaiting(OpenDocument<?> document) {
        saves.removeIf(save -> save.document.equals(document) && save.isWaiting() && save.isOwn());
    }

    void advance() {
        for (Save<?> save : List.copyOf(saves)) {
            int place = saves.indexOf(save);
            if (place >= 0
                    && save.isWaiting()
                    && saves.subList(0, place).stream().noneMatch(save::comesAfter)) {
                save.start();
            }
        }
    }

    /** Waits for the saves of these documents, and cancels those whose drive has stopped answering. */
    void finish(Predicate<OpenDocument<?>> which) {
        long since = System.nanoTime();
        while (true) {
            Optional<Save<?>> next = saves.stream()
                    .filter(save -> which.test(save.document) && save.holdsUp(save.document))
                    .findFirst();
            if (next.isEmpty()) {
                return;
            }
            next.get().finish(since);
        }
    }
}
