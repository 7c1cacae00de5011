/** The files of a folder: the walk through it, and the patterns that leave some out. */
@NullMarked
package dev.livery.shell.editor.internal.folder;

import org.jspecify.annotations.NullMarked;
