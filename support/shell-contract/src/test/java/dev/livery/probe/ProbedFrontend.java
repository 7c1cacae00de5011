package dev.livery.probe;

import dev.livery.shell.internal.frontend.Frontend;
import dev.livery.shell.internal.frontend.Host;
import dev.livery.shell.internal.frontend.Shell;
import java.io.IOException;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A real front-end with a {@link Probe} beside it. Its toolkit is the real one's, after {@code probed-}. */
public abstract class ProbedFrontend implements Frontend {
    private final Frontend real;

    protected ProbedFrontend(Frontend real) {
        this.real = real;
    }

    /** Starts to watch the real front-end's host, and returns what to do after it has taken each frame. */
    protected abstract Runnable watch(Host host);

    @Override
    public final String toolkit() {
        return "probed-" + real.toolkit();
    }

    @Override
    public final Optional<String> obstacle() {
        return real.obstacle();
    }

    @Override
    public final void run(Shell shell, @Nullable Path screenshot) throws IOException {
        real.run(
                proxy(Shell.class, (_, method, arguments) -> {
                    if (method.getName().equals("attach")) {
                        shell.attach(watched((Host) arguments[0]));
                        return null;
                    }
                    return invoke(shell, method, arguments);
                }),
                screenshot);
    }

    private Host watched(Host host) {
        Runnable rendered = watch(host);
        return proxy(Host.class, (_, method, arguments) -> {
            Object result = invoke(host, method, arguments);
            if (method.getName().equals("render")) {
                rendered.run();
            }
            return result;
        });
    }

    private static <T> T proxy(Class<T> type, InvocationHandler handler) {
        return type.cast(Proxy.newProxyInstance(type.getClassLoader(), new Class<?>[] {type}, handler));
    }

    private static @Nullable Object invoke(Object target, Method method, Object[] arguments) throws Throwable {
        try {
            return method.invoke(target, arguments);
        } catch (InvocationTargetException e) {
            throw e.getTargetException();
        }
    }
}
