/** The editor: a GtkTextView that is kept in step with a model. */
@NullMarked
package dev.livery.shell.gtk.text;

import org.jspecify.annotations.NullMarked;
