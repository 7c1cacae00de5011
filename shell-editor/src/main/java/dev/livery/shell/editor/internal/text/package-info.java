/** Text in memory, with its selection and undo history. */
@NullMarked
package dev.livery.shell.editor.internal.text;

import org.jspecify.annotations.NullMarked;
