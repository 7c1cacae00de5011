/** Reads and writes the JSON of stored files. */
@NullMarked
package dev.livery.shell.internal.json;

import org.jspecify.annotations.NullMarked;
