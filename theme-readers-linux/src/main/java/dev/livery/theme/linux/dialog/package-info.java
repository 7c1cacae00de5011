/** Shows the desktop's file dialog, through the portal's {@code FileChooser}. */
@NullMarked
package dev.livery.theme.linux.dialog;

import org.jspecify.annotations.NullMarked;
