package dev.livery.cli.run;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.net.URISyntaxException;
import java.net.URLEncoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.stream.Stream;

/** The JVM option that adds the agent. Its settings hold nothing that a shell or a JVM would split. */
public record AgentOption(Path jar, String settings) {
    public static AgentOption of(List<Map.Entry<String, String>> theme, boolean force) {
        StringJoiner settings = new StringJoiner(",");
        theme.forEach(pair -> settings.add(pair.getKey() + "=" + encode(pair.getValue())));
        if (force) {
            settings.add("force");
        }
        return new AgentOption(findJar(), settings.toString());
    }

    String text() {
        return "-javaagent:" + jar + (settings.isEmpty() ? "" : "=" + settings);
    }

    private static String encode(String value) {
        return URLEncoder.encode(value, UTF_8)
                .replace("+", "%20")
                .replace("*", "%2A")
                .replace("%2F", "/");
    }

    /** Returns where the jar is, or else where it belongs: beside the command's own. */
    private static Path findJar() {
        try {
            Path own = Path.of(AgentOption.class
                    .getProtectionDomain()
                    .getCodeSource()
                    .getLocation()
                    .toURI());
            Path beside = own.resolveSibling(String.valueOf(own.getFileName()).replaceFirst("^cli-", "agent-"));
            return Files.isRegularFile(beside) ? beside : onClassPath().orElse(beside);
        } catch (URISyntaxException e) {
            throw new IllegalStateException(e);
        }
    }

    private static Optional<Path> onClassPath() {
        return Stream.of(System.getProperty("java.class.path", "").split(File.pathSeparator, -1))
                .map(entry -> Path.of(entry).toAbsolutePath())
                .filter(file -> String.valueOf(file.getFileName()).matches("agent-\\d.*\\.jar"))
                .findFirst();
    }
}
