package dev.livery.bar.internal.notification;

import dev.livery.bar.spi.ProviderContext;
import dev.livery.theme.Subscription;
import java.time.Duration;

/** Gives back the heap that large messages took. It shrinks only in a full collection, which an idle bar never needs. */
final class HeapTrimmer {
    private static final Duration QUIET = Duration.ofSeconds(2);
    private static final long MAX_GROWTH_BYTES = 8 << 20;

    private final ProviderContext context;
    private long usual = Runtime.getRuntime().totalMemory();
    private Subscription waiting = () -> {};

    HeapTrimmer(ProviderContext context) {
        this.context = context;
    }

    /** Collects once the messages have paused, if the heap has grown. */
    void trimSoon() {
        waiting.close();
        waiting = context.after(QUIET, () -> {
            if (Runtime.getRuntime().totalMemory() - usual > MAX_GROWTH_BYTES) {
                System.gc();
                usual = Runtime.getRuntime().totalMemory();
            }
        });
    }
}
