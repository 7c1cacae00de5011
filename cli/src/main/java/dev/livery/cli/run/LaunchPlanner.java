package dev.livery.cli.run;

import dev.livery.cli.console.Failure;
import dev.livery.cli.run.Launch.Variable;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * Chooses how the agent reaches a command's JVM. {@code JAVA_TOOL_OPTIONS} reaches any, but comes last, since each JVM
 * announces it on standard error.
 */
public final class LaunchPlanner {
    private final AgentOption agent;
    private final Consumer<String> notes;

    public LaunchPlanner(AgentOption agent, Consumer<String> notes) {
        this.agent = agent;
        this.notes = notes;
    }

    public Launch plan(List<String> command) {
        String name = command.getFirst();
        Executable program = Executable.find(name)
                .orElseThrow(() -> new Failure(name + ": no such command, or it is not executable"));
        Optional<String> obstacle = obstacle(program, command);
        if (obstacle.isPresent()) {
            notes.accept("not themed: " + obstacle.get());
            return new Launch(command, List.of(), List.of());
        }
        if (program.isJava()) {
            return new Launch(command, List.of(agent.text()), List.of());
        }
        if (JavaRuntime.isTool(program)) {
            return new Launch(command, List.of("-J" + agent.text()), List.of());
        }
        return new Launch(command, List.of(), variablesFor(program));
    }

    /** A JVM that cannot load its agent does not start. */
    private Optional<String> obstacle(Executable program, List<String> command) {
        if (!Files.isRegularFile(agent.jar())) {
            return Optional.of("the agent is missing; copy the jar of dev.livery:agent to " + agent.jar());
        }
        if (agent.jar().toString().matches("(?s).*[=\"].*")) {
            return Optional.of("Java takes no agent from a path with = or \": " + agent.jar());
        }
        if (SystemLoader.isSetBy(program, command)) {
            return Optional.of(SystemLoader.REASON);
        }
        return JavaRuntime.likelyFor(program, command)
                .filter(runtime -> !runtime.takesAgents())
                .map(runtime -> "the Java runtime in " + runtime.home() + " lacks the module java.instrument");
    }

    private List<Variable> variablesFor(Executable program) {
        // Debian's java-wrappers pass this variable on, split at spaces.
        String script = program.script();
        if (script.contains("java-wrappers.sh")
                && script.matches("(?s).*\\brun_ja(va|r)\\b.*")
                && !script.contains("JAVA_ARGS")
                && agent.text().matches("[^\\s*?\\[]*")) {
            return List.of(new Variable("JAVA_ARGS", agent.text(), " "));
        }
        List<Variable> variables = new ArrayList<>();
        variables.add(new Variable("JAVA_TOOL_OPTIONS", '"' + agent.text() + '"', " "));
        Optional<Path> wrapper = JavaRuntime.onPath().flatMap(JavaWrapper::folderFor);
        if (wrapper.isPresent()) {
            variables.add(new Variable(JavaWrapper.OPTION_VARIABLE, agent.text(), ""));
            variables.add(new Variable("PATH", wrapper.get().toString(), File.pathSeparator));
        }
        return variables;
    }
}
