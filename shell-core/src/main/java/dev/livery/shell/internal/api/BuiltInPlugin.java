package dev.livery.shell.internal.api;

import dev.livery.shell.plugin.Plugin;
import java.util.function.Supplier;

/** A plugin that is part of the program. It has no layer of its own. */
public record BuiltInPlugin(String id, String name, String version, Supplier<Plugin> factory) {}
