package dev.livery.bar.contract;

import static org.assertj.core.api.Assertions.assertThat;

import dev.livery.bar.internal.frontend.Scene;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;

/** SIGUSR1 and SIGUSR2 while Lua is busy. */
class UserSignalsTest extends Contract {
    private final CompletableFuture<Boolean> gate = new CompletableFuture<>();

    @Test
    void aSignalDuringTheFirstLoadHidesTheBar() {
        save("");
        var _ = open(config()).submit(gate::join);
        var _ = bar.start();

        sigusr1.run();
        gate.complete(true);

        settle();
        await("window.bar.visible", "0");
    }

    @Test
    void signalsThatPileUpReloadOnce() {
        start("");
        var _ = bar.submit(gate::join);

        for (int i = 0; i < 20; i++) {
            sigusr2.run();
        }
        gate.complete(true);

        settle();
        assertThat(shown).filteredOn(Scene.class::isInstance).hasSize(2);
    }
}
