package dev.livery.contract;

import dev.livery.theme.ResolvedTheme;
import dev.livery.theme.Subscription;
import dev.livery.theme.ThemeSource;
import java.awt.Rectangle;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Shows a specimen and themes it through the SPI alone. It answers each line of its input with one line. */
final class SpecimenProgram implements ThemeSource {
    private final List<Consumer<ResolvedTheme>> listeners = new CopyOnWriteArrayList<>();
    private final Toolkit toolkit;
    private final Specimen specimen;
    private volatile ResolvedTheme current;
    private Subscription applied = () -> {};

    private SpecimenProgram(Toolkit toolkit) {
        this.toolkit = toolkit;
        specimen = switch (toolkit) {
            case FX -> new FxSpecimen();
            case GTK -> new GtkSpecimen();
            case SWING -> new SwingSpecimen();
        };
    }

    public static void main(String[] arguments) {
        Thread.setDefaultUncaughtExceptionHandler((_, failure) -> {
            failure.printStackTrace();
            Runtime.getRuntime().halt(1);
        });
        SpecimenProgram program = new SpecimenProgram(Toolkit.valueOf(arguments[0]));
        program.specimen.open();
        for (String line = IO.readln(); line != null; line = IO.readln()) {
            String[] words = line.split(" ", 2);
            System.out.println(program.answer(words[0], words[words.length - 1]));
        }
        System.exit(0);
    }

    @Override
    public ResolvedTheme current() {
        return current;
    }

    @Override
    public Subscription onChange(Consumer<ResolvedTheme> listener) {
        listeners.add(listener);
        return () -> listeners.remove(listener);
    }

    /** Themes are applied, changed and removed from this thread, which is not the toolkit's. */
    private String answer(String command, String argument) {
        switch (command) {
            case "apply" -> {
                current = Look.parse(argument).resolve();
                applied = toolkit.connector().apply(this);
            }
            case "change" -> {
                current = Look.parse(argument).resolve();
                listeners.forEach(listener -> listener.accept(current));
            }
            case "remove" -> applied.close();
            case "listeners" -> {
                return onToolkitThread(() -> Integer.toString(listeners.size()));
            }
            case "bounds" -> {
                return onToolkitThread(() -> Stream.of(Part.values())
                        .map(specimen::bounds)
                        .map(SpecimenProgram::numbers)
                        .collect(Collectors.joining(" ")));
            }
            default -> throw new IllegalArgumentException(command);
        }
        return onToolkitThread(() -> "done");
    }

    private String onToolkitThread(Supplier<String> work) {
        return CompletableFuture.supplyAsync(work, specimen::later).join();
    }

    private static String numbers(Rectangle box) {
        return box.x + " " + box.y + " " + box.width + " " + box.height;
    }
}
