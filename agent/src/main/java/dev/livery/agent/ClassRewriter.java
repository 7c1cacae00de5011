package dev.livery.agent;

import java.util.List;

/** Changes class files. */
public interface ClassRewriter {
    /** Returns the class with a call to each hook at the start of its method. */
    byte[] addHooks(byte[] classFile, List<Hook> hooks);

    /** Returns a bundled class, changed where it would take something from the program. */
    byte[] isolate(String className, byte[] classFile);

    /** Returns the class that the bundle knows by the name of {@link AgentLookAndFeel}. */
    byte[] lookSubclass();
}
