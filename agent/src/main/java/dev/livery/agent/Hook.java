package dev.livery.agent;

import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/**
 * The methods that call the agent first, with their class and their first argument. If the agent answers null, the
 * method runs as usual. They reach a constant by reflection and know it only as a {@link BiFunction}, so no class of the
 * agent's need be visible to the JDK or to JavaFX.
 */
public enum Hook implements BiFunction<Class<?>, @Nullable Object, @Nullable Object> {
    SWING_LOOK("javax/swing/UIManager", "setLookAndFeel", "(Ljavax/swing/LookAndFeel;)V"),
    SWING_LOOK_BY_NAME("javax/swing/UIManager", "setLookAndFeel", "(Ljava/lang/String;)V"),
    /** It runs on the JavaFX thread, both for Modena and for the program's choice. */
    FX_SHEET("com/sun/javafx/application/PlatformImpl", "_setPlatformUserAgentStylesheet", "(Ljava/lang/String;)V"),
    FX_SCENE_SHEET("javafx/scene/Scene", "setUserAgentStylesheet", "(Ljava/lang/String;)V"),
    FX_SUBSCENE_SHEET("javafx/scene/SubScene", "setUserAgentStylesheet", "(Ljava/lang/String;)V"),
    FX_SKIN("javafx/scene/control/Control", "loadClass", "(Ljava/lang/String;Ljava/lang/Object;)Ljava/lang/Class;"),
    NEW_PROCESS("java/lang/ProcessImpl", "start", "([Ljava/lang/String;");

    private final String owner;
    private final String method;
    private final String descriptorStart;

    Hook(String owner, String method, String descriptorStart) {
        this.owner = owner;
        this.method = method;
        this.descriptorStart = descriptorStart;
    }

    /** Returns the internal name of the method's class. */
    public String owner() {
        return owner;
    }

    public boolean matches(String name, String descriptor) {
        return name.equals(method) && descriptor.startsWith(descriptorStart);
    }

    /** Whether an answer replaces the first argument. Unless it does or clears it, the method returns it at once. */
    public boolean replacesArgument() {
        return this == NEW_PROCESS;
    }

    /** Whether an answer makes the method run with null as its first argument. */
    public boolean clearsArgument() {
        return this == FX_SCENE_SHEET || this == FX_SUBSCENE_SHEET;
    }

    @Override
    public @Nullable Object apply(Class<?> caller, @Nullable Object argument) {
        return Dispatcher.dispatch(this, caller, argument);
    }

    @Override
    public String toString() {
        return owner.replace('/', '.') + "." + method;
    }
}
