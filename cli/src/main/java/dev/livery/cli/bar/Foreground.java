package dev.livery.cli.bar;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.livery.bar.internal.config.ConfigException;
import dev.livery.bar.internal.config.ConfigPath;
import dev.livery.bar.internal.control.ControlServer;
import dev.livery.bar.internal.frontend.Frontend;
import dev.livery.bar.internal.loop.Messages;
import dev.livery.bar.internal.loop.Services;
import dev.livery.bar.internal.run.Bar;
import dev.livery.bar.internal.run.UserSignals;
import dev.livery.cli.console.Failure;
import dev.livery.cli.console.Logs;
import dev.livery.theme.ThemeSource;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** Runs the bar until it quits or the process is told to end. */
public final class Foreground {
    private static final int ENDING_SECONDS = 3;

    private static volatile @Nullable Bar running;

    private Foreground() {}

    /** Ends the bar that this process runs. */
    public static void quit() {
        Optional.ofNullable(running).ifPresent(bar -> bar.exit(0));
    }

    /**
     * Returns the exit status. With no file, the configuration is looked for where lush does.
     *
     * @param keepsRunning whether a configuration that fails gives a minimal bar, and not an end
     */
    public static int run(@Nullable Path given, ThemeSource theme, boolean keepsRunning) {
        UserSignals.disarm();
        Logs.printAsNotes();
        nameTheProcess();
        Services services = services();
        Path file = keepsRunning && given != null
                ? ConfigPath.fileOf(given)
                : configuration(given, services).orElse(null);
        Frontend frontend = frontend();
        Bar bar = new Bar(services, theme, file);
        if (keepsRunning) {
            bar.keepRunning();
        }
        running = bar;
        ControlServer control = new ControlServer(bar, services);
        CountDownLatch ended = new CountDownLatch(1);
        Thread onSignal = new Thread(() -> end(bar, ended), "livery-bar-end");
        Runtime.getRuntime().addShutdownHook(onSignal);
        try (control;
                bar) {
            return bar.run(frontend, () -> {
                if (!control.claim()) {
                    throw new Failure("a bar is already running; 'livery bar quit' ends it");
                }
            });
        } catch (ConfigException e) {
            throw configError(e);
        } catch (IllegalStateException e) {
            throw new Failure(Messages.describe(e), e);
        } finally {
            ended.countDown();
            try {
                Runtime.getRuntime().removeShutdownHook(onSignal);
            } catch (IllegalStateException _) {
                // The hook is running, and ends the process.
            }
        }
    }

    static Frontend frontend() {
        return ServiceLoader.load(Frontend.class)
                .findFirst()
                .orElseThrow(() -> new Failure("the bar's GTK front-end is not installed"));
    }

    static Services services() {
        return new Services(System.getenv(), new Messages(line -> System.err.println("livery: " + line)));
    }

    static Optional<Path> configuration(@Nullable Path given, Services services) {
        if (given == null) {
            return ConfigPath.find(services);
        }
        Path file = ConfigPath.fileOf(given);
        if (!Files.exists(file)) {
            throw new Failure(file + ": no such file");
        }
        return Optional.of(file);
    }

    static Failure configError(ConfigException cause) {
        return new Failure("config error: " + Messages.describe(cause).replaceAll("\\s*\\R\\s*", " "), cause);
    }

    /** Lets {@code pkill -USR1 livery-bar} find it, which would otherwise be one more {@code java}. */
    private static void nameTheProcess() {
        try (OutputStream name = new FileOutputStream("/proc/self/comm")) {
            name.write("livery-bar".getBytes(UTF_8));
        } catch (IOException _) {
            // It can still be signalled by its id.
        }
    }

    /** SIGTERM and SIGINT are how a bar is asked to end, so its status is 0 and not the JVM's 143 or 130. */
    private static void end(Bar bar, CountDownLatch ended) {
        bar.exit(0);
        try {
            if (!ended.await(ENDING_SECONDS, TimeUnit.SECONDS)) {
                bar.close();
            }
        } catch (InterruptedException _) {
            bar.close();
        }
        Runtime.getRuntime().halt(0);
    }
}
