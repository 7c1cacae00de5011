package dev.livery.bar.internal.provider;

import dev.livery.bar.internal.loop.Services;
import dev.livery.bar.spi.ProviderContext;

/** The context that the bar gives a provider. Its own providers may cast to it, to reach what the bar's parts share. */
public interface BarContext extends ProviderContext {
    Services services();
}
