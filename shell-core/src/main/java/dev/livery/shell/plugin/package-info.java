/** What a plugin is built against, and how a product says where its plugins are. */
@NullMarked
package dev.livery.shell.plugin;

import org.jspecify.annotations.NullMarked;
