package dev.livery.bar.internal.script;

import dev.livery.bar.internal.config.Action;
import dev.livery.bar.internal.config.ConfigException;
import dev.livery.bar.internal.config.Fields;
import dev.livery.bar.internal.config.ImagePaths;
import dev.livery.bar.internal.config.Suggestion;
import dev.livery.bar.internal.config.WindowReader;
import dev.livery.bar.internal.engine.LuaEngine;
import dev.livery.bar.internal.provider.ProviderHost;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * One run of a configuration, on the Lua thread. It is loaded while the one before it still shows, and starts no
 * provider and opens no window until it is started.
 */
public final class Script {
    private static final String CLEAR_HISTORY = "lush.notifications.clear";
    private static final String DELETE_HISTORY = "lush.notifications.delete:";
    private static final Pattern ANSWER_NOTIFICATION = Pattern.compile("lush\\.notifications\\.(dismiss|invoke):(.*)");

    final SignalCheck signalCheck;
    private final ScriptContext context;
    private final HostCalls host;
    private final LuaEngine.State lua;
    private final SignalFeed feed = new SignalFeed();
    private final List<Runnable> atStart = new ArrayList<>();
    /** Changes that nothing in Lua watches. It learns of them when it next runs, so an idle bar runs none. */
    private final Map<String, String> unheard = new HashMap<>();

    private Windows windows = new Windows(List.of());
    private @Nullable Path styleSheet;
    private boolean started;
    private boolean closed;

    @SuppressWarnings({"NullAway", "this-escape"}) // The host calls back only once Lua runs.
    public Script(ScriptContext context) {
        this.context = context;
        signalCheck = new SignalCheck(context, feed);
        host = new HostCalls(this, context);
        host.timeLimit.beginLoad();
        lua = context.engine().open(LushModule.source(), LushModule.NAME, host);
    }

    /**
     * Runs the configuration.
     *
     * @param source its text, or null to read the file
     * @throws ConfigException if it cannot be used
     */
    public void load(Path file, @Nullable String source) {
        Path folder = Objects.requireNonNull(file.toAbsolutePath().getParent());
        host.timeLimit.beginLoad();
        List<@Nullable String> result = new ArrayList<>(
                callLua(Arrays.<@Nullable String>asList("load", file.toString(), folder.toString(), source)));
        result.addAll(Collections.nCopies(4, null));
        String problem = result.get(0);
        if (problem != null) {
            throw new ConfigException(problem.contains(".lua") ? problem : file + ": " + problem);
        }
        windows = new Windows(WindowReader.read(
                Objects.requireNonNull(result.get(1)),
                new ImagePaths(folder, context.services().variable("HOME").orElse("~")),
                context.services().messages()::warn));
        String css = result.get(2);
        if (css != null) {
            // lush looks in the working directory first.
            styleSheet = (Files.exists(Path.of(css)) ? Path.of(css).toAbsolutePath() : folder.resolve(css)).normalize();
            if (!Files.isRegularFile(styleSheet)) {
                context.services().messages().warn(result.get(3) + "there is no style sheet " + styleSheet);
            }
        }
        serveBoundKeys();
        signalCheck.loaded(windows.all());
    }

    public void start() {
        started = true;
        runProviders();
        context.providers().replay();
        publish(windows.signals());
        atStart.forEach(Runnable::run);
        dispatch("start");
    }

    /** Sets signals that come from outside Lua, and then tells their watchers. */
    public void publish(Map<String, String> values) {
        List<String> words = new ArrayList<>(List.of("publish"));
        boolean watched = false;
        for (Map.Entry<String, String> signal : values.entrySet()) {
            if (feed.stage(signal.getKey(), signal.getValue())) {
                words.add(signal.getKey());
                words.add(signal.getValue());
                watched |= host.watched.contains(signal.getKey()) || host.watched.contains("*");
            }
        }
        if (watched) {
            dispatch(words.toArray(String[]::new));
            return;
        }
        for (int i = 1; i < words.size(); i += 2) {
            unheard.put(words.get(i), words.get(i + 1));
        }
        flush();
    }

    /** Sets a signal for the user, who has moved a slider, typed or run {@code bar set}. */
    public void write(String key, String value) {
        answerGesture(() -> dispatch("set", key, value));
    }

    public void run(Action action) {
        answerGesture(() -> {
            switch (action) {
                case Action.Callback callback -> dispatch("callback", callback.id());
                case Action.Shell shell -> runShell(shell.command());
            }
        });
    }

    public Windows windows() {
        return windows;
    }

    /** Returns the terminal that it has chosen, or empty. */
    public String terminal() {
        return host.terminal;
    }

    public SignalFeed feed() {
        return feed;
    }

    public Optional<Path> styleSheet() {
        return Optional.ofNullable(styleSheet);
    }

    /** Returns the Lua files that have been read, also after a failure. */
    public Set<Path> files() {
        return Set.copyOf(host.files);
    }

    /** Ends its commands. Any thread may call this, as Lua may be waiting for one. */
    public void endCommands() {
        host.children.close();
    }

    public void close() {
        closed = true;
        host.timers.cancelAll();
        host.closeModules();
        endCommands();
        host.commands.endStreams();
        lua.close();
    }

    void dispatch(String... words) {
        if (!closed) {
            host.timeLimit.beginCallback();
            try {
                callLua(Arrays.<@Nullable String>asList(words));
            } finally {
                flush();
            }
        }
    }

    private List<@Nullable String> callLua(List<@Nullable String> words) {
        if (!unheard.isEmpty()) {
            List<@Nullable String> news = new ArrayList<>(List.of("remember"));
            unheard.forEach((key, value) -> news.addAll(List.of(key, value)));
            unheard.clear();
            lua.call(news);
        }
        return lua.call(words);
    }

    void flush() {
        feed.commit();
    }

    void written(String key, String value) {
        feed.stage(key, value);
        if (!ProviderHost.ownerOf(key).isEmpty()) {
            whenStarted(() -> context.providers().written(key, value));
        }
    }

    /** A command sent while the configuration loads waits for the providers, and counts as done. */
    boolean callProvider(String name, String command, Map<String, String> arguments) {
        if (!started) {
            atStart.add(() -> context.providers().call(name, command, arguments));
        }
        return !started || context.providers().call(name, command, arguments);
    }

    void runProviders() {
        if (started) {
            context.providers().runOnly(host.uses);
        }
    }

    void exit(int status) {
        if (started) {
            context.exit().accept(status);
        }
    }

    private void whenStarted(Runnable step) {
        if (started) {
            step.run();
        } else {
            atStart.add(step);
        }
    }

    private void serveBoundKeys() {
        Map<String, Fields> readers = new LinkedHashMap<>();
        for (Fields window : windows.all()) {
            for (Fields widget : window.flattened()) {
                for (String key : widget.boundKeys()) {
                    String owner = ProviderHost.ownerOf(key);
                    if (!owner.isEmpty()) {
                        readers.putIfAbsent(key.substring(0, key.indexOf(owner + ".") + owner.length() + 1), widget);
                    }
                }
            }
        }
        List<@Nullable String> words = new ArrayList<>(readers.keySet());
        words.addFirst("serve");
        for (String prefix : callLua(words)) {
            // A configuration may write such keys itself.
            if (prefix != null && feed.snapshot().keySet().stream().noneMatch(key -> key.startsWith(prefix))) {
                context.services()
                        .messages()
                        .warn(Objects.requireNonNull(readers.get(prefix)).where("bind") + ": no provider writes "
                                + prefix + "*"
                                + Suggestion.of(
                                        ProviderHost.ownerOf(prefix),
                                        context.providers().names()));
            }
        }
    }

    private void answerGesture(Runnable answer) {
        host.gesture = true;
        try {
            answer.run();
        } finally {
            host.gesture = false;
        }
    }

    private void runShell(String command) {
        Matcher answer = ANSWER_NOTIFICATION.matcher(command.strip());
        if (answer.matches()) {
            dispatch("set", "notification." + answer.group(1), answer.group(2));
        } else if (command.strip().equals(CLEAR_HISTORY)) {
            dispatch("set", "notification.history_clear", "1");
        } else if (command.strip().startsWith(DELETE_HISTORY)) {
            dispatch("set", "notification.history_delete", command.strip().substring(DELETE_HISTORY.length()));
        } else {
            host.commands.spawn(command, true, "");
        }
    }
}
