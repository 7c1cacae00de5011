package dev.livery.bar.internal.script;

import dev.livery.bar.internal.config.Resources;
import dev.livery.bar.internal.config.Schema;
import dev.livery.bar.internal.config.Suggestion;
import dev.livery.bar.internal.engine.LuaEngine;
import dev.livery.bar.internal.format.Glob;
import dev.livery.bar.internal.format.Numbers;
import dev.livery.bar.internal.process.ChildProcesses;
import dev.livery.base.TextFile;
import dev.livery.base.TextFileException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Answers the {@code lush} module's host function. */
final class HostCalls implements LuaEngine.Bridge {
    private static final int MAX_WATCHED = 10_000;

    final TimeLimit timeLimit;
    final Timers timers;
    final ChildProcesses children;
    final Commands commands;
    /** The keys that Lua watches. {@code *} stays for good, as it also stands for those beyond the limit. */
    final Set<String> watched = new HashSet<>();

    final Set<Path> files = new LinkedHashSet<>();
    final Map<String, Map<String, String>> uses = new LinkedHashMap<>();
    /** The user's click or key is being answered, so a program started now is theirs. */
    boolean gesture;
    /** What {@code apps.set_terminal} was given. The dock reads it too. */
    volatile String terminal = "";

    private final Script script;
    private final ScriptContext context;
    private @Nullable ModuleCalls modules;

    HostCalls(Script script, ScriptContext context) {
        this.script = script;
        this.context = context;
        timeLimit = new TimeLimit(context.services());
        timers = new Timers(context.loop(), id -> script.dispatch("timer", id));
        children = new ChildProcesses(context.services().environment(), context.loop());
        commands = new Commands(script, children, context);
    }

    @Override
    public List<@Nullable String> call(List<@Nullable String> arguments) {
        List<String> words = new ArrayList<>();
        arguments.forEach(word -> words.add(Objects.requireNonNullElse(word, "")));
        String first = words.size() > 1 ? words.get(1) : "";
        List<@Nullable String> results = new ArrayList<>();
        switch (words.getFirst()) {
            case "overdue" -> results.add(timeLimit.overdue());
            case "rewind" -> timeLimit.rewind();
            case "set" -> script.written(first, words.get(2));
            case "watch" -> watched.add(watched.size() < MAX_WATCHED ? first : "*");
            case "unwatch" -> {
                if (!first.equals("*")) {
                    watched.remove(first);
                }
            }
            case "warn" -> warn(first);
            case "error" -> {
                context.services().messages().error(first);
                context.callbackFailed().accept(first);
            }
            case "reads" -> script.signalCheck.read(first, words.get(2));
            case "options" ->
                results.addAll(context.providers()
                        .faultsOfOptions(first, pairs(words, 2).keySet()));
            case "from_json" -> results.add(JsonWords.fromJson(first));
            case "to_json" -> results.add(JsonWords.toJson(first));
            case "kinds" -> results.addAll(Schema.widgetKinds());
            case "part" -> results.add(Resources.text(HostCalls.class, first + ".lua"));
            case "suggest" -> results.add(Suggestion.of(first, words.subList(2, words.size())));
            case "apps" ->
                results.addAll(timeLimit.waitFor(
                        () -> AppCalls.answer(context.services(), terminal, words.subList(1, words.size()))));
            case "terminal" -> terminal = first;
            case "modules" -> results.add(modules().answer(words.subList(1, words.size())));
            case "glob" -> results.add(Boolean.toString(Glob.matches(first, words.get(2))));
            case "loaded" -> files.add(Path.of(first));
            case "absolute" ->
                results.add(Path.of(first).toAbsolutePath().normalize().toString());
            case "decode" -> results.add(decode(Path.of(first)));
            case "scratch" -> results.add(scratchFile());
            case "exit" -> script.exit((int) Numbers.parse(first));
            case "timer" ->
                results.add(timers.add(
                        first, Long.parseLong(words.get(2)), words.get(3).equals("true")));
            case "cancel" -> timers.cancel(first);
            case "windows" -> results.addAll(script.windows().names());
            case "window" -> results.add(script.windows().change(first, words.get(2)));
            case "providers" -> results.addAll(context.providers().names());
            case "use", "unuse" -> use(first, words.getFirst().equals("use") ? pairs(words, 2) : null);
            case "call" ->
                results.add(Boolean.toString(
                        timeLimit.waitFor(() -> script.callProvider(first, words.get(2), pairs(words, 3)))));
            case "spawn" ->
                results.add(Boolean.toString(commands.spawn(
                        first,
                        words.get(2).equals("nil") ? gesture : words.get(2).equals("true"),
                        words.get(3))));
            case "capture", "execute" ->
                results.addAll(run(
                        first, Long.parseLong(words.get(2)), words.getFirst().equals("capture")));
            case "start" -> commands.start(first, Long.parseLong(words.get(2)), words.get(3));
            case "stream" -> commands.stream(first, words.get(2).equals("latest"), words.get(3));
            case "end_stream" -> commands.endStream(first);
            default -> throw new IllegalArgumentException(words.getFirst());
        }
        return results;
    }

    /** A command that was ended with the bar has not failed. */
    private void warn(String message) {
        if (!children.isClosed()) {
            context.services().messages().warn(message);
        }
    }

    void closeModules() {
        if (modules != null) {
            modules.close();
        }
    }

    private ModuleCalls modules() {
        if (modules == null) {
            modules = new ModuleCalls(context, script::publish);
        }
        return modules;
    }

    /** Returns a file's text, or null for Lua to keep the bytes that it has read. A pipe cannot be read twice. */
    private @Nullable String decode(Path file) {
        try {
            return Files.isRegularFile(file) ? TextFile.read(file, 8) : null;
        } catch (TextFileException e) {
            context.services().messages().warn(e.getMessage());
            return null;
        }
    }

    private List<String> run(String command, long millis, boolean captures) {
        // The screen shows what was set so far while Lua waits.
        script.flush();
        ChildProcesses.Outcome outcome = timeLimit.waitFor(() ->
                children.run(command, millis, captures, gesture && !captures).join());
        return List.of(outcome.output(), Integer.toString(outcome.status()), outcome.errors(), outcome.fault());
    }

    private void use(String name, @Nullable Map<String, String> options) {
        uses.compute(name, (_, _) -> options);
        script.runProviders();
    }

    private static String scratchFile() {
        try {
            return Files.createTempFile("livery-pipe-", "").toString();
        } catch (IOException e) {
            throw new UncheckedIOException("io.popen has no room for a file: " + e.getMessage(), e);
        }
    }

    private static Map<String, String> pairs(List<String> words, int from) {
        Map<String, String> pairs = new HashMap<>();
        for (int i = from; i + 1 < words.size(); i += 2) {
            pairs.put(words.get(i), words.get(i + 1));
        }
        return pairs;
    }
}
