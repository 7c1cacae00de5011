package dev.livery.bar.internal.provider;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.livery.bar.internal.loop.EventLoop;
import dev.livery.bar.internal.loop.Messages;
import dev.livery.bar.internal.loop.Services;
import dev.livery.testdesktop.Program;
import dev.livery.testdesktop.TestDesktop;
import dev.livery.testdesktop.Wait;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A provider in a process of a test desktop, since native libraries read the process's own environment. */
public final class HostedProvider {
    private static final Duration PATIENCE = Duration.ofSeconds(Long.getLong("livery.contract.patience", 30));

    public final Program program;
    private final String name;
    private int answers;

    /** The provider starts with the first command, or with {@link #restart}. Options are written {@code key=value}. */
    public HostedProvider(TestDesktop desktop, String name, String... options) {
        this.name = name;
        List<String> command = new ArrayList<>(TestDesktop.java(HostedProvider.class, name));
        command.addAll(List.of(options));
        program = desktop.start(command);
    }

    /** Gives a command, as in {@code set_volume percent 5}, and returns the answer. */
    public boolean call(String command) {
        program.send(command);
        answers++;
        program.await("an answer to " + command, () -> history("answer").size() == answers);
        return Boolean.parseBoolean(history("answer").getLast());
    }

    public HostedProvider restart() {
        call("restart");
        return this;
    }

    /** Returns every value that a key has been given. */
    public List<String> history(String key) {
        String prefix = "data." + name + "." + key + "=";
        return program.lines().stream()
                .filter(line -> line.startsWith(prefix))
                .map(line -> line.substring(prefix.length()))
                .toList();
    }

    public String value(String key) {
        List<String> history = history(key);
        return history.isEmpty() ? "(unset)" : history.getLast();
    }

    /** Waits for signals, each written as {@code key=value}. */
    public void reads(String... wanted) {
        Wait.within(PATIENCE, () -> now(wanted).equals(List.of(wanted)));
        assertThat(now(wanted)).as(program.err()).containsExactly(wanted);
    }

    private List<String> now(String... wanted) {
        return List.of(wanted).stream()
                .map(pair -> pair.split("=", 2)[0])
                .map(key -> key + "=" + value(key))
                .toList();
    }

    public static void main(String[] arguments) throws IOException {
        String name = arguments[0];
        Map<String, String> options = Stream.of(arguments)
                .skip(1)
                .map(option -> option.split("=", 2))
                .collect(Collectors.toMap(pair -> pair[0], pair -> pair[1]));
        Messages messages = new Messages(System.err::println);
        EventLoop loop = new EventLoop("lua", messages::failed);
        ProviderHost host = new ProviderHost(
                new Services(System.getenv(), messages),
                loop,
                values -> values.forEach((key, value) -> System.out.println(key + "=" + value)));
        BufferedReader commands = new BufferedReader(new InputStreamReader(System.in, UTF_8));
        for (String line = commands.readLine(); line != null; line = commands.readLine()) {
            String[] words = line.split(" ", -1);
            loop.post(() -> {
                if (words[0].equals("restart")) {
                    host.runOnly(Map.of());
                }
                host.runOnly(Map.of(name, options));
                Map<String, String> given = words.length == 3 ? Map.of(words[1], words[2]) : Map.of();
                boolean answer = host.call(name, words[0], given);
                loop.post(() -> System.out.println("data." + name + ".answer=" + answer));
            });
        }
    }
}
