package dev.livery.bar.internal.compositor;

import dev.livery.bar.internal.format.States;
import dev.livery.bar.spi.Provider;
import dev.livery.bar.spi.ProviderContext;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;

/** Whether the user wants the screen kept awake. The front-end sees to it, since an inhibitor belongs to a surface. */
public final class IdleProvider implements Provider {
    @Override
    public String name() {
        return "idle";
    }

    @Override
    public Set<String> signals() {
        return Set.of("inhibited", "state");
    }

    @Override
    public Optional<Set<String>> options() {
        return Optional.of(Set.of());
    }

    @Override
    public void start(ProviderContext context) {
        AtomicBoolean inhibited = new AtomicBoolean();
        Consumer<Boolean> set = now -> {
            inhibited.set(now);
            context.publish(Map.of("inhibited", now ? "1" : "0", "state", now ? "inhibited" : "normal"));
        };
        context.onCommand("set_inhibited", arguments -> {
            set.accept(States.isTrue(arguments.getOrDefault("inhibited", "")));
            return true;
        });
        context.onCommand("toggle", _ -> {
            set.accept(!inhibited.get());
            return true;
        });
        context.onWrite("inhibited", value -> set.accept(States.isTrue(value)));
        set.accept(false);
    }
}
