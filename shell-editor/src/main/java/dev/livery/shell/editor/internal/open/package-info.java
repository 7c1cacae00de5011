/** Getting to a file: Open Folder, Go to File, the recent ones, and the place where each tab was left. */
@NullMarked
package dev.livery.shell.editor.internal.open;

import org.jspecify.annotations.NullMarked;
