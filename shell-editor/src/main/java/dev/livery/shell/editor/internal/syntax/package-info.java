/** Syntax highlighting, a line at a time. */
@NullMarked
package dev.livery.shell.editor.internal.syntax;

import org.jspecify.annotations.NullMarked;
