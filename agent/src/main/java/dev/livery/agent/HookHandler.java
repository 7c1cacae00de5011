package dev.livery.agent;

import org.jspecify.annotations.Nullable;

/** Answers the hooks of one toolkit. After it has thrown, the toolkit is left alone. */
public interface HookHandler {
    /** The answer that ends a method with no result. */
    Object HANDLED = new Object();

    @Nullable
    Object handle(Hook hook, @Nullable Object argument) throws Exception;
}
