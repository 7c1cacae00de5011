/** Find and replace in one document, and search in many. Patterns never run on the toolkit's thread. */
@NullMarked
package dev.livery.shell.editor.internal.search;

import org.jspecify.annotations.NullMarked;
