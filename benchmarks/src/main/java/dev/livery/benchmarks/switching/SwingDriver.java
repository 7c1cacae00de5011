package dev.livery.benchmarks.switching;

import com.formdev.flatlaf.FlatDarkLaf;
import com.formdev.flatlaf.FlatLaf;
import com.formdev.flatlaf.FlatLightLaf;
import java.awt.Component;
import java.awt.EventQueue;
import java.awt.Toolkit;
import java.util.concurrent.CompletableFuture;
import javax.swing.RepaintManager;

final class SwingDriver implements Driver {
    @Override
    public void draw(Runnable change) {
        CompletableFuture.runAsync(change, EventQueue::invokeLater).join();
        CompletableFuture.runAsync(SwingDriver::paint, EventQueue::invokeLater).join();
    }

    @Override
    public void useOwnLook(boolean dark) {
        FlatLaf.setup(dark ? new FlatDarkLaf() : new FlatLightLaf());
        FlatLaf.updateUI();
    }

    private static void paint() {
        RepaintManager manager = RepaintManager.currentManager((Component) null);
        manager.validateInvalidComponents();
        manager.paintDirtyRegions();
        Toolkit.getDefaultToolkit().sync();
    }
}
