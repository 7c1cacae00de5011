package dev.livery.cli.soak;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.livery.cli.workbench.DefaultWorkbench;
import dev.livery.shell.Workbench;
import dev.livery.shell.layout.Tab;
import dev.livery.shell.plugin.PluginSources;
import java.io.BufferedReader;
import java.io.InputStreamReader;
import java.nio.file.Path;
import java.util.List;

/** Runs each line of its input as a command and its payload, and answers with the active document's title. */
final class ObedientWorkbench {
    private ObedientWorkbench() {}

    public static void main(String[] arguments) {
        Workbench.run(DefaultWorkbench.describe("soak", List.of())
                .plugins(PluginSources.standard().withPath(Path.of(arguments[0])))
                .onStart(workbench -> Thread.ofPlatform().daemon().start(() -> listen(workbench)))
                .build());
    }

    private static void listen(Workbench workbench) {
        System.out.println("started");
        new BufferedReader(new InputStreamReader(System.in, UTF_8)).lines().forEach(line -> {
            String[] words = (line + " ").split(" ", 2);
            workbench.runLater(() -> {
                String outcome = obey(workbench, words[0], words[1].strip()) ? "done " : "refused ";
                System.out.println(
                        outcome + workbench.activeDocument().map(Tab::title).orElse(""));
            });
        });
    }

    private static boolean obey(Workbench workbench, String command, String payload) {
        if (command.equals("notice")) {
            workbench.notice(payload);
            return true;
        }
        return command.equals("look") || workbench.dispatch(command, payload);
    }
}
