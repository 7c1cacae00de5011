package dev.livery.bar.gtk;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.livery.bar.internal.loop.Messages;
import dev.livery.bar.internal.loop.Services;
import dev.livery.bar.internal.run.Bar;
import dev.livery.gtk.GtkEntry;
import dev.livery.gtk.GtkImage;
import dev.livery.gtk.GtkLabel;
import dev.livery.gtk.GtkWidget;
import dev.livery.gtk.GtkWindow;
import dev.livery.gtk.gdk.GrapheneRect;
import dev.livery.gtk.glib.GListModel;
import dev.livery.gtk.glib.Loop;
import dev.livery.gtk.glib.Signals;
import dev.livery.theme.ThemeChoice;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.lang.foreign.Arena;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicInteger;

/**
 * The bar under test. It takes the commands {@code set KEY VALUE}, {@code open WINDOW}, {@code focus WINDOW} and {@code reload} on its input, and
 * keeps a file of what GTK is showing and what the bus holds.
 */
final class BarProgram {
    private static final AtomicInteger SCENES = new AtomicInteger();

    private BarProgram() {}

    /** Takes the file to write, and the configuration unless the default one is to run. */
    public static void main(String[] arguments) {
        Services services = new Services(System.getenv(), new Messages(System.err::println));
        try (Bar bar = new Bar(services, ThemeChoice.desktop(), arguments.length > 1 ? Path.of(arguments[1]) : null)) {
            Thread.ofPlatform()
                    .daemon()
                    .start(() -> new BufferedReader(new InputStreamReader(System.in, UTF_8))
                            .lines()
                            .forEach(line -> execute(bar, line)));
            bar.run((theme, same, opened) -> new GtkBar().run(theme, same, screen -> {
                new Signals().every(25, () -> report(bar, Path.of(arguments[0])));
                opened.accept(screen);
            }));
        }
    }

    private static void execute(Bar bar, String line) {
        String[] words = line.split(" ", 3);
        switch (words[0]) {
            case "set" -> bar.scene().orElseThrow().write(words[1], words[2], () -> {});
            case "open" -> bar.scene().orElseThrow().changeWindow(words[1], "open");
            case "focus" -> bar.focus(words[1]);
            default -> {
                System.out.println(bar.reload().join());
                Loop.later(SCENES::incrementAndGet);
            }
        }
    }

    private static void report(Bar bar, Path file) {
        StringBuilder lines = new StringBuilder();
        Map<String, String> signals =
                new TreeMap<>(bar.scene().map(scene -> scene.feed().snapshot()).orElse(Map.of()));
        signals.put("test.reloads", SCENES.toString());
        signals.forEach((key, value) -> lines.append("signal\t" + key + "\t" + oneLine(value) + "\n"));
        GListModel windows = GtkWindow.getToplevels();
        for (int i = 0; i < windows.getNItems(); i++) {
            GtkWindow window = GtkWindow.cast(Objects.requireNonNull(windows.getItem(i)));
            describe(window, window, "", lines);
            window.unref();
        }
        try {
            Files.move(Files.writeString(Path.of(file + ".next"), lines), file, StandardCopyOption.ATOMIC_MOVE);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static void describe(GtkWidget widget, GtkWindow window, String above, StringBuilder lines) {
        if (!widget.getMapped() || window.getWidth() == 0) {
            return;
        }
        String names = String.join(".", widget.getCssClasses());
        String path = above + " " + widget.getCssName() + (names.isEmpty() ? "" : "." + names);
        if (widget.equals(window) && window.isActive()) {
            path += ".active";
        }
        try (Arena arena = Arena.ofConfined()) {
            GrapheneRect bounds = new GrapheneRect(arena);
            widget.computeBounds(window, bounds);
            lines.append("widget\t" + path.strip());
            for (float number : List.of(bounds.x(), bounds.y(), bounds.width(), bounds.height())) {
                lines.append("\t" + Math.round(number));
            }
        }
        lines.append("\t" + oneLine(textOf(widget)) + "\n");
        for (GtkWidget child = widget.getFirstChild(); child != null; child = child.getNextSibling()) {
            describe(child, window, path, lines);
        }
    }

    private static String textOf(GtkWidget widget) {
        String text = switch (widget.typeName()) {
            case "GtkLabel" -> GtkLabel.cast(widget).getText();
            case "GtkEntry" -> GtkEntry.cast(widget).getText();
            case "GtkImage" -> GtkImage.cast(widget).getIconName();
            default -> null;
        };
        return text == null ? "" : text;
    }

    private static String oneLine(String text) {
        return text.replace('\n', '|').replace('\t', ' ').replace('\r', ' ');
    }
}
