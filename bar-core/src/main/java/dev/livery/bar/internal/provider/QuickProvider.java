package dev.livery.bar.internal.provider;

import dev.livery.bar.spi.Provider;

/** A provider that never blocks and takes no commands. It runs on the bus's thread, since waking one of its own costs more than its work. */
public interface QuickProvider extends Provider {}
