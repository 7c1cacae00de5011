/** Text in memory, with its selection and undo history. */
@NullMarked
package dev.livery.shell.internal.editor.text;

import org.jspecify.annotations.NullMarked;
