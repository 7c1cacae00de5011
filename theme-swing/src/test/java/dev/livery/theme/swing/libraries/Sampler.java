package dev.livery.theme.swing.libraries;

import dev.livery.theme.ColorMode;
import dev.livery.theme.ResolvedTheme;
import dev.livery.theme.Theme;
import dev.livery.theme.ThemeChoice;
import dev.livery.theme.swing.ChangingSource;
import dev.livery.theme.swing.Swing;
import dev.livery.theme.swing.SwingTheme;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import javax.imageio.ImageIO;
import javax.swing.JComponent;
import javax.swing.JFrame;
import org.jfree.chart.ChartFactory;
import org.jfree.chart.JFreeChart;
import org.jfree.data.category.DefaultCategoryDataset;

/**
 * Shows the pages in one theme after another, and prints each text as {@code theme|page|contrast|text}. It measures
 * windows made in that theme, and the same again after the next change. The arguments are a folder for the pictures, then
 * {@code light}, {@code dark} or the paths of {@code kdeglobals} files.
 */
final class Sampler {
    public static void main(String[] arguments) {
        Thread.setDefaultUncaughtExceptionHandler((thread, failure) -> {
            failure.printStackTrace();
            System.exit(1);
        });
        Path pictures = Path.of(arguments[0]);
        ChangingSource source = new ChangingSource(theme(arguments[arguments.length - 1]));
        SwingTheme.apply(source);
        List<JFrame> earlier = Swing.get(Sampler::open);
        for (int i = 1; i < arguments.length; i++) {
            source.change(theme(arguments[i]));
            String name = Path.of(arguments[i]).getFileName().toString().replace(".colors", "");
            measure(earlier, name, "-changed", pictures);
            for (JFrame frame : earlier) {
                Swing.run(() -> {
                    frame.getContentPane().removeAll();
                    frame.dispose();
                });
            }
            earlier = Swing.get(Sampler::open);
            measure(earlier, name, "", pictures);
        }
        System.exit(0);
    }

    private static void measure(List<JFrame> frames, String theme, String suffix, Path pictures) {
        for (JFrame frame : frames) {
            Swing.get(() -> {
                String page = frame.getTitle() + suffix;
                TextContrast measured = new TextContrast((JComponent) frame.getContentPane());
                measured.texts()
                        .forEach(text -> System.out.printf(
                                Locale.ROOT, "%s|%s|%.3f|%s%n", theme, page, text.contrast(), text.text()));
                Files.createDirectories(pictures);
                return ImageIO.write(
                        measured.image(),
                        "png",
                        pictures.resolve(theme + "-" + page + ".png").toFile());
            });
        }
    }

    private static List<JFrame> open() throws ReflectiveOperationException {
        List<JFrame> frames = new ArrayList<>();
        Map.of(
                        "editors", Pages.editors(),
                        "icons", Pages.icons(),
                        "calendars", Pages.calendarsAndTasks(),
                        "collections", Pages.collections(),
                        "others", Pages.others(),
                        "chart", chart())
                .forEach((title, page) -> {
                    JFrame frame = new JFrame(title);
                    frame.add(page);
                    frame.pack();
                    frames.add(frame);
                });
        return frames;
    }

    /** The class is the manual's recipe. */
    private static JComponent chart() throws ReflectiveOperationException {
        DefaultCategoryDataset data = new DefaultCategoryDataset();
        for (int i = 0; i < 6; i++) {
            data.addValue(3 + i * 7 % 5, "Series " + i % 2, "Week " + i / 2);
        }
        JFreeChart chart = ChartFactory.createBarChart("Downloads", "Time", "Thousands", data);
        return Class.forName("ThemedChartPanel")
                .asSubclass(JComponent.class)
                .getConstructor(JFreeChart.class)
                .newInstance(chart);
    }

    private static ResolvedTheme theme(String name) {
        if (!name.contains("/")) {
            return Theme.preset("adwaita").resolve(ColorMode.valueOf(name.toUpperCase(Locale.ROOT)));
        }
        try {
            Path config = Files.createTempDirectory(Path.of(System.getenv("HOME")), "config");
            Files.copy(Path.of(name), config.resolve("kdeglobals"));
            Map<String, String> environment = new HashMap<>(System.getenv());
            environment.putAll(Map.of("XDG_CURRENT_DESKTOP", "KDE", "XDG_CONFIG_HOME", config.toString()));
            return ThemeChoice.desktop().withEnvironment(environment).current();
        } catch (IOException e) {
            throw new AssertionError(e);
        }
    }
}
