package dev.livery.bar.internal.provider;

import static org.assertj.core.api.Assertions.assertThat;

import dev.livery.bar.spi.Provider;
import java.util.ServiceLoader;
import org.junit.jupiter.api.Test;

class DeclarationsTest {
    @Test
    void eachProviderDeclaresWhatItPublishesWhileUnavailable() {
        assertThat(ServiceLoader.load(Provider.class))
                .filteredOn(provider -> provider.getClass().getName().startsWith("dev.livery.bar.internal."))
                .isNotEmpty()
                .allSatisfy(provider -> {
                    assertThat(provider.signals()).isNotEmpty();
                    assertThat(provider.options()).isPresent();
                    assertThat(provider.unavailable().keySet())
                            .map(new Declarations(provider)::faultOfSignal)
                            .containsOnly("");
                });
    }
}
