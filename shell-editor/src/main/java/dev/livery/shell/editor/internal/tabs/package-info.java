/** The text editor: its tabs, commands and questions. */
@NullMarked
package dev.livery.shell.editor.internal.tabs;

import org.jspecify.annotations.NullMarked;
