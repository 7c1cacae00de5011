/** Reads and writes users' files without changing a byte unasked. */
@NullMarked
package dev.livery.shell.editor.internal.file;

import org.jspecify.annotations.NullMarked;
