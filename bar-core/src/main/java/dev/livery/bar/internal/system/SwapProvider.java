package dev.livery.bar.internal.system;

import dev.livery.bar.internal.provider.Options;
import dev.livery.bar.spi.Provider;
import dev.livery.bar.spi.ProviderContext;
import java.io.IOException;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Swap space in use, from {@code /proc/meminfo}, with the signals that memory has. */
public final class SwapProvider implements Provider {
    @Override
    public String name() {
        return "swap";
    }

    @Override
    public Set<String> signals() {
        return new MemoryProvider().signals();
    }

    @Override
    public Optional<Set<String>> options() {
        return new MemoryProvider().options();
    }

    @Override
    public Map<String, String> unavailable() {
        return new MemoryProvider().unavailable();
    }

    @Override
    public boolean mayBlock() {
        return false;
    }

    @Override
    public void start(ProviderContext context) {
        KernelFile file = new SystemFiles(context).sampled("proc/meminfo", 4096, context);
        boolean exact = Options.flag(context, "exact");
        context.every(context.interval(3), () -> {
            file.reread();
            long total = MemoryProvider.kilobytes(file.text(), "SwapTotal:");
            long free = MemoryProvider.kilobytes(file.text(), "SwapFree:");
            if (total < 0 || free < 0) {
                throw new IOException("/proc/meminfo lacks SwapTotal or SwapFree");
            }
            context.publish(MemoryProvider.describe(total, Math.min(free, total), exact));
        });
    }
}
