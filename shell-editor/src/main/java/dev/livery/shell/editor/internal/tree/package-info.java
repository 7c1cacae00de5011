/** The tree of files, which the {@code livery} command puts beside the editor. */
@NullMarked
package dev.livery.shell.editor.internal.tree;

import org.jspecify.annotations.NullMarked;
