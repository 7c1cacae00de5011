package dev.livery.cli.soak;

import dev.livery.testdesktop.Program;
import java.nio.file.Path;

/** The default bar, in a JVM with the launcher's options. */
final class BarSubject extends Subject {
    private static final String CONTROL = "xyz.yrwq.lush.control";
    private static final String LAUNCH =
            "state=$1 jdk=$2; . \"$1/launch.sh\"; exec_java \"$1\" bar -XX:AOTCache BarMain bar";

    private final Program bar;

    BarSubject(Path run) {
        super("bar");
        desktop.withSway()
                .withEnv("LIVERY_GTK", System.getProperty("livery.gtk", ""))
                .withEnv("JDK_JAVA_OPTIONS", "\"" + Soak.crashReportOption(run, name) + "\"");
        bar = desktop.start("sh", "-c", LAUNCH, "sh", run.toString(), System.getProperty("java.home"));
        desktop.withoutEnv("JDK_JAVA_OPTIONS");
        desktop.awaitBusName(CONTROL);
        desktop.awaitBusName("org.freedesktop.Notifications");
    }

    @Override
    Program program() {
        return bar;
    }

    @Override
    void work(int round) {
        desktop.run("dbus-send", "--print-reply", "--dest=" + CONTROL, "/xyz/yrwq/lush", "xyz.yrwq.lush.Control.Reload")
                .orThrow();
        changeTheme(round, 400, 2);
        for (int i = 1; i <= 3; i++) {
            String body = "<b>Part " + i + "</b> of round " + round;
            desktop.run("notify-send", "-t", "1000", "-i", "dialog-information", "Round " + round, body)
                    .orThrow();
        }
    }
}
