package dev.livery.agent;

import java.io.IOException;
import java.lang.instrument.ClassFileTransformer;
import java.security.ProtectionDomain;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Adds the hooks as their classes load. It sees every class of the JDK too, so it uses no lambdas. */
final class HookTransformer implements ClassFileTransformer {
    private final Hook[] hooks = Hook.values();

    @Override
    public byte @Nullable [] transform(
            @Nullable ClassLoader loader,
            @Nullable String className,
            @Nullable Class<?> redefined,
            @Nullable ProtectionDomain domain,
            byte[] classFile) {
        for (Hook hook : hooks) {
            if (hook.owner().equals(className)) {
                return addHooks(hook.owner(), classFile);
            }
        }
        return null;
    }

    private byte @Nullable [] addHooks(String className, byte[] classFile) {
        List<Hook> wanted = new ArrayList<>();
        for (Hook hook : hooks) {
            if (hook.owner().equals(className)) {
                wanted.add(hook);
            }
        }
        try {
            return BundleClassLoader.rewriter().addHooks(classFile, wanted);
        } catch (IOException | ReflectiveOperationException | RuntimeException | LinkageError e) {
            Messages.notThemed(e);
            return null;
        }
    }
}
