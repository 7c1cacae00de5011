package dev.livery.agent;

import java.lang.instrument.Instrumentation;

/** Starts the agent. Until the program loads a class with a {@link Hook}, it only compares the names of classes. */
public final class Agent {
    private static volatile AgentOptions options = AgentOptions.parse("");

    private Agent() {}

    public static void start(String optionText, Instrumentation instrumentation) {
        Messages.keepStandardError();
        try {
            options = AgentOptions.parse(optionText);
        } catch (IllegalArgumentException e) {
            Messages.notThemed(e);
            return;
        }
        instrumentation.addTransformer(new HookTransformer());
    }

    public static AgentOptions options() {
        return options;
    }
}
