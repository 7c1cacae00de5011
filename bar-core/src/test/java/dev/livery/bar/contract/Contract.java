package dev.livery.bar.contract;

import dev.livery.bar.internal.config.ConfigException;
import dev.livery.bar.internal.config.Fields;
import dev.livery.bar.internal.config.Resources;
import dev.livery.bar.internal.frontend.Scene;
import dev.livery.bar.internal.frontend.Screen;
import dev.livery.bar.internal.loop.Messages;
import dev.livery.bar.internal.loop.Services;
import dev.livery.bar.internal.run.Bar;
import dev.livery.testdesktop.Wait;
import dev.livery.theme.ColorMode;
import dev.livery.theme.Theme;
import dev.livery.theme.ThemeSource;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.ValueSource;

/** A bar in this process, with a screen that only remembers. Each test runs on both engines. */
@ParameterizedClass
@ValueSource(strings = {"lua54", "luaj"})
abstract class Contract {
    final List<String> messages = new CopyOnWriteArrayList<>();
    final List<Object> shown = new CopyOnWriteArrayList<>();
    final Map<String, String> environment = new HashMap<>(Map.of("PATH", System.getenv("PATH")));

    @Parameter
    String engine;

    @TempDir
    Path folder;

    Bar bar;
    Runnable sigusr1;
    Runnable sigusr2;

    @AfterEach
    void close() {
        if (bar != null) {
            bar.close();
        }
    }

    Path config() {
        return folder.resolve("init.lua");
    }

    /** Replaces a file in one step, as most editors do. */
    Path write(String name, String text) {
        try {
            Path file = folder.resolve(name);
            Files.createDirectories(file.getParent());
            return Files.move(Files.writeString(folder.resolve("saving"), text), file, StandardCopyOption.ATOMIC_MOVE);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The harness takes no line, so messages count the lines of the text. */
    void save(String lua) {
        write("harness.lua", Resources.text(Contract.class, "harness.lua"));
        write("init.lua", "require('harness'); " + lua);
    }

    Bar open(Path file) {
        close();
        environment.put("LIVERY_LUA", engine);
        environment.put("HERE", folder.toString());
        ThemeSource theme = ThemeSource.of(Theme.preset("nord").resolve(ColorMode.DARK));
        bar = new Bar(new Services(environment, new Messages(this::hear)), theme, file);
        bar.attach(new Recorder());
        return bar;
    }

    void start(String lua) {
        save(lua);
        open(config()).start().join();
    }

    /** Returns why a configuration cannot be used. */
    String refusal(String lua) {
        save(lua);
        try {
            open(config()).check();
        } catch (ConfigException e) {
            return local(e.getMessage());
        }
        throw new AssertionError("accepted: " + lua);
    }

    Scene scene() {
        return bar.scene().orElseThrow();
    }

    /** Returns what was given to the harness's {@code show}. */
    Fields widget() {
        return root().tables("children").getFirst();
    }

    /** Runs an expression or statements as a click would, and returns the results with commas between. */
    String eval(String lua) {
        scene().publish("harness.answer", "no answer");
        scene().publish("harness.code", lua);
        scene().run(root().clicks().get("left"));
        settle();
        return local(signal("harness.answer"));
    }

    /** Waits for all that the Lua thread has been asked so far. */
    void settle() {
        bar.submit(() -> true).join();
    }

    String signal(String key) {
        return scene().feed().get(key).orElse("unset");
    }

    void await(String key, String value) {
        Wait.until(key + " to be " + value + " " + messages, () -> signal(key), value::equals);
    }

    void awaitCount(String key, int least) {
        Wait.until(key, () -> signal(key), count -> count.matches("\\d+") && Integer.parseInt(count) >= least);
    }

    String awaitMessage(String part) {
        return Wait.until("a message with " + part, () -> String.join("\n", messages), all -> all.contains(part));
    }

    private Fields root() {
        return scene().windows().all().getFirst().tables("root").getFirst();
    }

    private void hear(String message) {
        messages.add(local(message));
    }

    private String local(String text) {
        return text.replace(folder + "/", "");
    }

    private final class Recorder implements Screen {
        @Override
        public void show(Scene scene) {
            shown.add(scene);
        }

        @Override
        public void restyle(Path styleSheet) {
            shown.add(styleSheet);
        }

        @Override
        public void showError(String heading, String message) {
            shown.add(local(message));
        }

        @Override
        public void onUserSignals(Runnable first, Runnable second) {
            sigusr1 = first;
            sigusr2 = second;
        }

        @Override
        public void focus(String window) {
            shown.add("focus " + window);
        }

        @Override
        public void exit() {
            shown.add("exit");
        }
    }
}
