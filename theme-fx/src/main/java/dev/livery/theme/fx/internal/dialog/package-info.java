/** JavaFX's side of a file dialog. */
@NullMarked
package dev.livery.theme.fx.internal.dialog;

import org.jspecify.annotations.NullMarked;
