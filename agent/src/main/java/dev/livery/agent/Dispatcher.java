package dev.livery.agent;

import java.io.IOException;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** Passes a hook's call to its toolkit's handler, and keeps every failure away from the program. */
final class Dispatcher {
    private static final HookHandler FAILED = (hook, argument) -> null;

    /** By class loader, since a program may load JavaFX in one of its own. */
    private static final Map<ClassLoader, HookHandler> FX = new ConcurrentHashMap<>();

    private static final Map<ClassLoader, HookHandler> SWING = new ConcurrentHashMap<>();

    private Dispatcher() {}

    static @Nullable Object dispatch(Hook hook, Class<?> caller, @Nullable Object argument) {
        try {
            return switch (hook) {
                case SWING_LOOK, SWING_LOOK_BY_NAME ->
                    call(SWING, "SwingHandler", ClassLoader.getSystemClassLoader(), hook, argument);
                case FX_SHEET, FX_SCENE_SHEET, FX_SUBSCENE_SHEET, FX_SKIN ->
                    call(FX, "FxHandler", loaderOfFx(caller), hook, argument);
                case NEW_PROCESS -> argument instanceof String[] command ? ChildJvms.withAgent(command) : null;
            };
        } catch (IOException | RuntimeException e) {
            Messages.notThemed(e);
            return null;
        }
    }

    /** It holds no lock, since toolkits call with theirs held, and handlers call back into them. */
    private static @Nullable Object call(
            Map<ClassLoader, HookHandler> handlers,
            String name,
            ClassLoader program,
            Hook hook,
            @Nullable Object argument) {
        try {
            HookHandler handler = handlers.get(program);
            if (handler == null) {
                HookHandler made = BundleClassLoader.over(program).create(name, HookHandler.class);
                HookHandler earlier = handlers.putIfAbsent(program, made);
                handler = earlier == null ? made : earlier;
            }
            return handler.handle(hook, argument);
        } catch (Throwable e) {
            handlers.put(program, FAILED);
            Messages.notThemed(e);
            return null;
        }
    }

    /** Returns a loader that sees all of JavaFX. In a layer, each of its modules may have a loader of its own. */
    private static ClassLoader loaderOfFx(Class<?> caller) {
        ModuleLayer layer = caller.getModule().getLayer();
        Module module = layer == null
                ? caller.getModule()
                : layer.findModule("javafx.controls").orElse(caller.getModule());
        ClassLoader loader = module.getClassLoader();
        return loader == null ? ClassLoader.getSystemClassLoader() : loader;
    }
}
