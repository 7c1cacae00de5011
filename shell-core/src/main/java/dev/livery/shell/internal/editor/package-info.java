/** The text editor: its tabs, commands and questions. */
@NullMarked
package dev.livery.shell.internal.editor;

import org.jspecify.annotations.NullMarked;
