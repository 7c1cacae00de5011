package dev.livery.bar.gtk;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.livery.bar.internal.loop.Messages;
import dev.livery.bar.internal.loop.Services;
import dev.livery.bar.internal.run.Bar;
import dev.livery.theme.ThemeChoice;
import dev.livery.theme.gtk.internal.calls.Loop;
import dev.livery.theme.gtk.internal.calls.Natives;
import dev.livery.theme.gtk.internal.calls.Signals;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.lang.foreign.ValueLayout;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicInteger;

/**
 * The bar under test. It takes the orders {@code set KEY VALUE}, {@code open WINDOW}, {@code focus WINDOW} and {@code reload} on its input, and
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
                            .forEach(line -> obey(bar, line)));
            bar.run((theme, same, opened) -> new GtkBar().run(theme, same, screen -> {
                new Signals().every(25, () -> report(bar, Path.of(arguments[0])));
                opened.accept(screen);
            }));
        }
    }

    private static void obey(Bar bar, String line) {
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
        MemorySegment windows = Natives.pointer("gtk_window_get_toplevels");
        for (int i = 0; i < Natives.integer("g_list_model_get_n_items", windows); i++) {
            MemorySegment window = Natives.pointer("g_list_model_get_item", windows, i);
            describe(window, window, "", lines);
            Natives.call("g_object_unref", window);
        }
        try {
            Files.move(Files.writeString(Path.of(file + ".next"), lines), file, StandardCopyOption.ATOMIC_MOVE);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static void describe(MemorySegment widget, MemorySegment window, String above, StringBuilder lines) {
        if (Natives.integer("gtk_widget_get_mapped", widget) == 0
                || Natives.integer("gtk_widget_get_width", window) == 0) {
            return;
        }
        MemorySegment classes = Natives.pointer("gtk_widget_get_css_classes", widget);
        MemorySegment joined = Natives.pointer("g_strjoinv", ".", classes);
        String names = Natives.string(joined);
        Natives.call("g_strfreev", classes);
        Natives.call("g_free", joined);
        String path = above + " " + Natives.string(Natives.pointer("gtk_widget_get_css_name", widget))
                + (names.isEmpty() ? "" : "." + names);
        if (widget.equals(window) && Natives.integer("gtk_window_is_active", window) != 0) {
            path += ".active";
        }
        try (Arena arena = Arena.ofConfined()) {
            MemorySegment bounds = arena.allocate(ValueLayout.JAVA_FLOAT, 4);
            Natives.call("gtk_widget_compute_bounds", widget, window, bounds);
            lines.append("widget\t" + path.strip());
            for (float number : bounds.toArray(ValueLayout.JAVA_FLOAT)) {
                lines.append("\t" + Math.round(number));
            }
        }
        lines.append("\t" + oneLine(textOf(widget)) + "\n");
        for (MemorySegment child = Natives.pointer("gtk_widget_get_first_child", widget);
                !Natives.isNull(child);
                child = Natives.pointer("gtk_widget_get_next_sibling", child)) {
            describe(child, window, path, lines);
        }
    }

    private static String textOf(MemorySegment widget) {
        MemorySegment text = switch (Natives.typeName(widget)) {
            case "GtkLabel" -> Natives.pointer("gtk_label_get_text", widget);
            case "GtkEntry" -> Natives.pointer("gtk_editable_get_text", widget);
            case "GtkImage" -> Natives.pointer("gtk_image_get_icon_name", widget);
            default -> MemorySegment.NULL;
        };
        return Natives.isNull(text) ? "" : Natives.string(text);
    }

    private static String oneLine(String text) {
        return text.replace('\n', '|').replace('\t', ' ').replace('\r', ' ');
    }
}
