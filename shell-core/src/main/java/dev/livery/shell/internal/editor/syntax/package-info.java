/** Syntax highlighting, a line at a time. */
@NullMarked
package dev.livery.shell.internal.editor.syntax;

import org.jspecify.annotations.NullMarked;
