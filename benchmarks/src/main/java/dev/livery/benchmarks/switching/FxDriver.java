package dev.livery.benchmarks.switching;

import java.util.concurrent.CompletableFuture;
import javafx.application.Platform;
import javafx.scene.Scene;
import javafx.stage.Window;

final class FxDriver implements Driver {
    @Override
    public void draw(Runnable change) {
        // A snapshot styles, lays out and renders as a pulse does, and JavaFX tells of no other frame's end.
        CompletableFuture.runAsync(change, Platform::runLater).join();
        CompletableFuture.runAsync(() -> scene().snapshot(null), Platform::runLater)
                .join();
    }

    /** Modena has no dark sheet; it derives all its colours from these. */
    @Override
    public void useOwnLook(boolean dark) {
        scene().getRoot()
                .setStyle(dark ? "-fx-base: #333; -fx-background: #333; -fx-control-inner-background: #222;" : "");
    }

    @Override
    public void dropOwnLook() {
        useOwnLook(false);
    }

    private static Scene scene() {
        return Window.getWindows().getFirst().getScene();
    }
}
