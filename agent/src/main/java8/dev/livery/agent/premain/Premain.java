package dev.livery.agent.premain;

import java.lang.instrument.Instrumentation;
import java.lang.reflect.InvocationTargetException;

/** The agent's entry. It loads on Java 8 and never throws, since either failure would end the JVM. */
public final class Premain {
    private static boolean started;

    private Premain() {}

    public static void premain(String options, Instrumentation instrumentation) {
        // The agent may come both from the environment and from the command line.
        if (started) {
            return;
        }
        started = true;
        try {
            if (!onlyPrintsItsVersion()) {
                Class.forName("dev.livery.agent.Agent")
                        .getMethod("start", String.class, Instrumentation.class)
                        .invoke(null, options == null ? "" : options, instrumentation);
            }
        } catch (UnsupportedClassVersionError e) {
            report("the agent needs Java 17 or later, and this is Java " + System.getProperty("java.version"));
        } catch (InvocationTargetException e) {
            report(e.getCause().toString());
        } catch (ReflectiveOperationException | RuntimeException | LinkageError e) {
            report(e.toString());
        }
    }

    /** Start scripts read the first line of {@code java -version}. */
    private static boolean onlyPrintsItsVersion() {
        return "SUN_STANDARD".equals(System.getProperty("sun.java.launcher"))
                && System.getProperty("sun.java.command", "").isEmpty();
    }

    private static void report(String reason) {
        System.err.println("livery: not themed: " + reason);
    }
}
