package dev.livery.benchmarks.switching;

import dev.livery.gallery.Gallery;
import dev.livery.theme.ColorMode;
import dev.livery.theme.ResolvedTheme;
import dev.livery.theme.Rgba;
import dev.livery.theme.Subscription;
import dev.livery.theme.Theme;
import dev.livery.theme.ThemeChoice;
import dev.livery.theme.ThemeSource;
import dev.livery.theme.spi.ToolkitConnector;
import java.io.IOException;
import java.util.List;
import java.util.ServiceLoader;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import java.util.function.Predicate;
import javax.management.JMException;

/** Opens a toolkit's gallery, and then answers each line of its input with a number. */
public final class SwitchedGallery implements ThemeSource {
    private static final Theme PRESET = Theme.preset("adwaita");

    private final List<Consumer<ResolvedTheme>> listeners = new CopyOnWriteArrayList<>();
    private final String toolkit;
    private final Driver driver;
    private volatile ResolvedTheme current = PRESET.resolve(ColorMode.LIGHT);
    private Subscription applied = () -> {};
    private int variedThemes;

    private SwitchedGallery(String toolkit) {
        this.toolkit = toolkit;
        driver = Driver.of(toolkit);
    }

    public static void main(String[] arguments) throws JMException, IOException {
        Thread.setDefaultUncaughtExceptionHandler((_, failure) -> {
            System.getLogger("gallery").log(System.Logger.Level.ERROR, "the gallery failed", failure);
            Runtime.getRuntime().halt(1);
        });
        String toolkit = arguments[0];
        Gallery gallery = service(Gallery.class, found -> found.toolkit().equals(toolkit));
        Thread.ofPlatform().start(() -> gallery.show(ThemeChoice.of(PRESET)));
        SwitchedGallery switched = new SwitchedGallery(toolkit);
        for (String line = IO.readln(); line != null; line = IO.readln()) {
            System.out.println(
                    switch (line) {
                        case "heap" -> Memory.heapKilobytes();
                        case "resident" -> Memory.residentKilobytes();
                        default -> switched.nanosOf(line);
                    });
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

    private long nanosOf(String command) {
        Runnable change = switch (command) {
            case "apply" -> this::apply;
            case "remove" -> applied::close;
            case "light" -> () -> publish(PRESET.resolve(ColorMode.LIGHT));
            case "dark" -> () -> publish(PRESET.resolve(ColorMode.DARK));
            case "varied" -> () -> publish(unseenTheme());
            case "own light" -> () -> driver.useOwnLook(false);
            case "own dark" -> () -> driver.useOwnLook(true);
            default -> throw new IllegalArgumentException(command);
        };
        long start = System.nanoTime();
        driver.draw(change);
        return System.nanoTime() - start;
    }

    /** Takes the place of the gallery's own theme. */
    private void apply() {
        driver.dropOwnLook();
        applied = service(ToolkitConnector.class, found -> found.toolkit().equals(toolkit))
                .apply(this);
    }

    /** No two are alike, so that a cache without a bound shows as growth. */
    private ResolvedTheme unseenTheme() {
        int index = variedThemes++;
        List<String> presets = Theme.presetNames();
        return Theme.preset(presets.get(index / 2 % presets.size()))
                .withAccent(Rgba.rgb(index * 7919 & 0xffffff))
                .resolve(index % 2 == 0 ? ColorMode.DARK : ColorMode.LIGHT);
    }

    private void publish(ResolvedTheme next) {
        current = next;
        listeners.forEach(listener -> listener.accept(next));
    }

    private static <T> T service(Class<T> type, Predicate<T> wanted) {
        return ServiceLoader.load(type).stream()
                .map(ServiceLoader.Provider::get)
                .filter(wanted)
                .findFirst()
                .orElseThrow();
    }
}
