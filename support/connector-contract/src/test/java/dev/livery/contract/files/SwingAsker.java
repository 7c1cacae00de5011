package dev.livery.contract.files;

import dev.livery.theme.dialog.FileRequest;
import dev.livery.theme.swing.SwingFiles;
import dev.livery.theme.swing.SwingTheme;
import java.awt.EventQueue;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import javax.swing.JFrame;
import javax.swing.JTextField;

final class SwingAsker extends AskingProgram {
    private JFrame frame;

    @Override
    void start(Runnable started) {
        later(() -> {
            SwingTheme.apply();
            started.run();
        });
    }

    @Override
    void later(Runnable work) {
        EventQueue.invokeLater(work);
    }

    @Override
    void showWindow() {
        JTextField field = new JTextField();
        field.addCaretListener(_ -> System.out.println("text " + field.getText()));
        frame = new JFrame(TITLE);
        frame.add(field);
        frame.setSize(300, 100);
        frame.setVisible(true);
    }

    @Override
    void closeWindow() {
        frame.dispose();
    }

    @Override
    CompletableFuture<List<Path>> choose(FileRequest request) {
        return SwingFiles.choose(frame.getContentPane(), request);
    }
}
