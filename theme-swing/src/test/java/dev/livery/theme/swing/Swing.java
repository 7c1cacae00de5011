package dev.livery.theme.swing;

import com.formdev.flatlaf.FlatClientProperties;
import dev.livery.theme.ColorMode;
import dev.livery.theme.ResolvedTheme;
import dev.livery.theme.Rgba;
import dev.livery.theme.Theme;
import dev.livery.theme.ThemeKey;
import dev.livery.theme.ThemeSource;
import java.awt.BorderLayout;
import java.awt.Color;
import java.awt.EventQueue;
import java.awt.image.BufferedImage;
import java.util.Arrays;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Executors;
import java.util.concurrent.FutureTask;
import java.util.function.Consumer;
import javax.swing.JComponent;
import javax.swing.JPanel;

/** Runs tests on the event thread, and draws components without a display. */
public final class Swing {
    private Swing() {}

    public static void run(Runnable action) {
        get(Executors.callable(action));
    }

    public static <T> T get(Callable<T> action) {
        FutureTask<T> task = new FutureTask<>(action);
        EventQueue.invokeLater(task);
        try {
            return task.get();
        } catch (InterruptedException | ExecutionException e) {
            throw new AssertionError(e.getCause());
        }
    }

    static void withTheme(ResolvedTheme theme, Consumer<ResolvedTheme> test) {
        run(() -> {
            try (SwingTheme applied = SwingTheme.apply(ThemeSource.of(theme))) {
                test.accept(applied.theme());
            }
        });
    }

    static ResolvedTheme preset(String name, ColorMode mode) {
        return Theme.preset(name).resolve(mode);
    }

    static <T> ResolvedTheme adwaitaWith(ThemeKey<T> key, T value) {
        return Theme.preset("adwaita")
                .merge(Theme.builder().set(key, value).build())
                .resolve(ColorMode.LIGHT);
    }

    static <T extends JComponent> T styled(T component, String styleClass) {
        component.putClientProperty(FlatClientProperties.STYLE_CLASS, styleClass);
        return component;
    }

    /** Draws a component at its preferred size, on a panel. */
    public static BufferedImage draw(JComponent component) {
        JPanel panel = new JPanel(new BorderLayout());
        panel.add(component);
        panel.setSize(panel.getPreferredSize());
        panel.doLayout();
        BufferedImage image = new BufferedImage(panel.getWidth(), panel.getHeight(), BufferedImage.TYPE_INT_ARGB);
        panel.paint(image.createGraphics());
        return image;
    }

    static int[] pixels(BufferedImage image) {
        return image.getRGB(0, 0, image.getWidth(), image.getHeight(), null, 0, image.getWidth());
    }

    public static long count(BufferedImage image, Rgba color) {
        return Arrays.stream(pixels(image))
                .filter(pixel -> pixel == color.argb())
                .count();
    }

    static Color awt(Rgba color) {
        return new Color(color.argb(), true);
    }
}
