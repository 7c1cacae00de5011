/** The plugin that every product with plugins has: About, the plugin manager and Settings. */
@NullMarked
package dev.livery.shell.internal.base;

import org.jspecify.annotations.NullMarked;
