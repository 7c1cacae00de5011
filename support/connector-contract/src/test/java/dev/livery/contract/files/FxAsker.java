package dev.livery.contract.files;

import dev.livery.theme.dialog.FileRequest;
import dev.livery.theme.fx.FxFiles;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import javafx.application.Platform;
import javafx.scene.Scene;
import javafx.scene.control.TextField;
import javafx.stage.Stage;

final class FxAsker extends AskingProgram {
    private Stage stage;

    @Override
    void start(Runnable started) {
        Platform.setImplicitExit(false);
        Platform.startup(started);
    }

    @Override
    void later(Runnable work) {
        Platform.runLater(work);
    }

    @Override
    void showWindow() {
        TextField field = new TextField();
        field.textProperty().addListener((_, _, text) -> System.out.println("text " + text));
        stage = new Stage();
        stage.setTitle(TITLE);
        stage.setScene(new Scene(field, 300, 100));
        stage.show();
        field.requestFocus();
    }

    @Override
    void closeWindow() {
        stage.close();
    }

    @Override
    CompletableFuture<List<Path>> choose(FileRequest request) {
        return FxFiles.choose(stage, request);
    }
}
