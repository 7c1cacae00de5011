package dev.livery.bar.internal.run;

import dev.livery.bar.internal.compositor.client.ClientClasses;
import dev.livery.bar.internal.config.ConfigException;
import dev.livery.bar.internal.config.Resources;
import dev.livery.bar.internal.config.StyleSheets;
import dev.livery.bar.internal.engine.LuaEngine;
import dev.livery.bar.internal.engine.LuaEngines;
import dev.livery.bar.internal.frontend.Frontend;
import dev.livery.bar.internal.frontend.Scene;
import dev.livery.bar.internal.frontend.Screen;
import dev.livery.bar.internal.loop.EventLoop;
import dev.livery.bar.internal.loop.Messages;
import dev.livery.bar.internal.loop.Services;
import dev.livery.bar.internal.provider.ProviderHost;
import dev.livery.bar.internal.script.Script;
import dev.livery.bar.internal.script.ScriptContext;
import dev.livery.base.TextFile;
import dev.livery.base.TextFileException;
import dev.livery.theme.ResolvedTheme;
import dev.livery.theme.Subscription;
import dev.livery.theme.ThemeSource;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The bar, apart from its toolkit. Its configuration loads on the Lua thread while the toolkit starts. */
public final class Bar implements AutoCloseable {
    private final Services services;
    private final ThemeSource theme;
    private final @Nullable Path file;
    private final EventLoop loop;
    private final SaveWatcher luaFiles;
    private final SaveWatcher cssFiles;
    private final Banner banner = new Banner();
    private final CompletableFuture<Screen> screen = new CompletableFuture<>();
    private final CompletableFuture<Integer> status = new CompletableFuture<>();
    private final AtomicBoolean closed = new AtomicBoolean();
    private final AtomicBoolean reloadWaits = new AtomicBoolean();
    private @Nullable ScriptContext context;
    private @Nullable Subscription themeChanges;
    private Map<String, String> themeSignals = Map.of();
    private volatile boolean keepsRunning;
    private volatile @Nullable Script script;
    private volatile @Nullable Script loading;
    private volatile @Nullable Scene scene;

    /** With no file, the default configuration runs. */
    @SuppressWarnings({"NullAway", "this-escape"}) // Nothing is watched until the first load.
    public Bar(Services services, ThemeSource theme, @Nullable Path file) {
        this.services = services;
        this.theme = new SharedTheme(theme);
        this.file = file;
        loop = new EventLoop("livery-lua", services.messages()::failed);
        luaFiles = new SaveWatcher(loop, services.messages(), this::reloadOrShowWhyNot);
        cssFiles = new SaveWatcher(loop, services.messages(), this::tryRestyle);
    }

    /** Returns the configuration that runs when the user has none. */
    public static String defaultConfiguration() {
        return Resources.text(Bar.class, "default.lua");
    }

    /** Returns the style sheet that {@code bar init} writes beside it. */
    public static String starterStyleSheet() {
        return Resources.text(Bar.class, "starter.css");
    }

    /** Returns {@code lush.d.lua}, with which the Lua language server completes the API. */
    public static String annotations() {
        return Annotations.text();
    }

    /** Loads what a start needs on a real desktop, but not where its cache is recorded. */
    public static void preloadClasses() throws IOException {
        ClientClasses.load();
        // The default configuration, with which it is recorded, reads no file of the user's.
        TextFile.decode(new byte[] {'a'}, "sample");
    }

    /** Has a configuration that fails at the start give a minimal bar and a banner, until it is mended. */
    public void keepRunning() {
        keepsRunning = true;
    }

    /**
     * Loads the configuration, starts nothing, and returns its style sheet. Throws {@link ConfigException} if it cannot
     * be used.
     */
    public Optional<Path> check() {
        CompletableFuture<Optional<Path>> sheet = loop.submit(() -> {
            Script tried = load(false);
            tried.close();
            return tried.styleSheet();
        });
        await(sheet);
        return sheet.join();
    }

    /** Loads and starts the configuration. The result fails with a {@link ConfigException} if it cannot be used. */
    public CompletableFuture<?> start() {
        return loop.submit(this::startFirst);
    }

    /** Draws the bar on this thread until it ends, and returns the exit status. */
    public int run(Frontend frontend) {
        return run(frontend, () -> {});
    }

    /** The same, after a check that runs while the toolkit starts. If that throws, no Lua runs and nothing is drawn. */
    public int run(Frontend frontend, Runnable check) {
        CompletableFuture<?> started = loop.submit(() -> {
            check.run();
            return startFirst();
        });
        var _ = started.exceptionally(_ -> {
            exit(1);
            return null;
        });
        try {
            frontend.run(theme, services, this::attach);
        } finally {
            // An error in the configuration is worth more to the user than the lack of a display.
            await(started);
        }
        return status.getNow(0);
    }

    public void attach(Screen opened) {
        opened.onUserSignals(this::toggleBars, this::reloadSoon);
        loop.post(() -> {
            screen.complete(opened);
            Scene now = scene;
            if (now != null) {
                opened.show(now);
            }
            banner.attach(opened);
        });
    }

    public void exit(int code) {
        status.complete(code);
        var _ = screen.thenAccept(Screen::exit);
    }

    /** Returns what is showing, or nothing before the first load has ended. */
    public Optional<Scene> scene() {
        return Optional.ofNullable(scene);
    }

    /** Runs work on the Lua thread, after all that was asked for so far. */
    public <T> CompletableFuture<T> submit(Supplier<T> work) {
        return loop.submit(work);
    }

    /** Completes with the error, or empty. After an error the bar runs on as it was. */
    public CompletableFuture<String> reload() {
        return loop.submit(this::reloadOrShowWhyNot);
    }

    /** Completes with the error, or empty. After an error the old style stays. */
    public CompletableFuture<String> reloadCss() {
        return loop.submit(this::tryRestyle);
    }

    public void focus(String window) {
        withScreen(opened -> opened.focus(window));
    }

    @Override
    public void close() {
        if (closed.getAndSet(true)) {
            return;
        }
        Stream.of(script, loading).filter(Objects::nonNull).forEach(Script::endCommands);
        loop.post(() -> {
            luaFiles.close();
            cssFiles.close();
            Optional.ofNullable(themeChanges).ifPresent(Subscription::close);
            Optional.ofNullable(context).ifPresent(used -> used.providers().close());
            Optional.ofNullable(script).ifPresent(Script::close);
        });
        loop.close();
        loop.join(2000);
        services.close();
    }

    /** It does not wait for a busy Lua, unless that has yet to say which windows there are. */
    private void toggleBars() {
        scene().ifPresentOrElse(Scene::toggleBars, () -> loop.post(() -> scene().ifPresent(Scene::toggleBars)));
    }

    /** One reload answers all the signals that came before it began. */
    private void reloadSoon() {
        if (!reloadWaits.getAndSet(true)) {
            loop.post(() -> {
                reloadWaits.set(false);
                reloadOrShowWhyNot();
            });
        }
    }

    private Script load(boolean minimal) {
        Script next = new Script(surroundings());
        loading = next;
        if (!minimal) {
            luaFiles.catchUp();
        }
        try {
            next.publish(themeSignals);
            if (minimal) {
                next.load(Path.of("/minimal.lua"), Resources.text(Bar.class, "minimal.lua"));
            } else if (file != null) {
                next.load(file, null);
            } else {
                next.load(Path.of("/default.lua"), defaultConfiguration());
            }
            return next;
        } catch (RuntimeException e) {
            next.close();
            throw e;
        }
    }

    private Scene startFirst() {
        try {
            return replace(false);
        } catch (ConfigException e) {
            if (!keepsRunning) {
                throw e;
            }
            Scene minimal = replace(true);
            services.messages().error("config error: " + Messages.describe(e));
            publish(Map.of("bar.error", Messages.describe(e)));
            banner.loadFailed("The configuration did not load", Messages.describe(e));
            return minimal;
        }
    }

    private Scene replace(boolean minimal) {
        Script before = script;
        Set<Path> files = new HashSet<>();
        banner.loadBegan();
        try {
            Script next = load(minimal);
            if (before != null) {
                before.close();
            }
            script = next;
            next.start();
            Scene shown = new Scene(next, loop);
            scene = shown;
            withScreen(opened -> opened.show(shown));
            followStyleSheet();
            themeChanges = themeChanges != null
                    ? themeChanges
                    : theme.onChange(changed -> loop.post(() -> applyTheme(changed)));
            // The toolkit may have heard of a change while the configuration loaded.
            applyTheme(theme.current());
            banner.loadEnded();
            return shown;
        } finally {
            Stream.of(script, loading).filter(Objects::nonNull).forEach(tried -> files.addAll(tried.files()));
            loading = null;
            // The minimal bar has no files, and waits for a save of those that failed.
            if (!minimal) {
                luaFiles.followOnly(files);
            }
        }
    }

    private String reloadOrShowWhyNot() {
        services.messages().forget();
        try {
            replace(false);
            return "";
        } catch (RuntimeException e) {
            String message = "config reload failed: " + Messages.describe(e);
            services.messages().error(message);
            banner.loadFailed("The configuration was not reloaded", Messages.describe(e));
            return message;
        }
    }

    private String tryRestyle() {
        services.messages().forget();
        Path sheet = followStyleSheet();
        try {
            if (sheet != null) {
                TextFile.read(sheet, 8);
            }
        } catch (TextFileException e) {
            services.messages().error(Messages.describe(e));
            return Messages.describe(e);
        }
        withScreen(opened -> opened.restyle(sheet));
        return "";
    }

    private @Nullable Path followStyleSheet() {
        Path sheet = scene().flatMap(Scene::styleSheet).orElse(null);
        cssFiles.follow(sheet == null ? Set.of() : StyleSheets.withImports(sheet));
        return sheet;
    }

    private void withScreen(Consumer<Screen> action) {
        if (screen.isDone()) {
            action.accept(screen.join());
        }
    }

    private void applyTheme(ResolvedTheme changed) {
        themeSignals = ThemeSignals.of(changed);
        publish(themeSignals);
    }

    private void publish(Map<String, String> values) {
        Script now = script;
        if (now != null) {
            now.publish(values);
        }
    }

    private ScriptContext surroundings() {
        if (context == null) {
            LuaEngine engine = LuaEngines.choose(services);
            themeSignals = ThemeSignals.of(theme.current());
            ProviderHost providers = new ProviderHost(services, loop, this::publish);
            context = new ScriptContext(services, loop, providers, engine, this::exit, banner::callbackFailed);
        }
        return context;
    }

    private static void await(CompletableFuture<?> outcome) {
        try {
            outcome.join();
        } catch (CompletionException e) {
            throw e.getCause() instanceof RuntimeException cause ? cause : e;
        }
    }
}
