/** Finds plugins, orders them, gives each a module layer and runs them. */
@NullMarked
package dev.livery.shell.internal.plugin;

import org.jspecify.annotations.NullMarked;
