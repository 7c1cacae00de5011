/** The text model behind every editor. */
@NullMarked
package dev.livery.shell.internal.text;

import org.jspecify.annotations.NullMarked;
