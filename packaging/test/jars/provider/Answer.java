package org.example.provider;

import dev.livery.bar.spi.Provider;
import dev.livery.bar.spi.ProviderContext;
import java.net.http.HttpClient;
import java.util.Map;

public final class Answer implements Provider {
    @Override
    public String name() {
        return "answer";
    }

    @Override
    public void start(ProviderContext context) {
        context.publish(Map.of("value", HttpClient.Version.HTTP_2.name()));
    }
}
