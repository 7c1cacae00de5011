/** Swing's side of a file dialog. */
@NullMarked
package dev.livery.theme.swing.internal.dialog;

import org.jspecify.annotations.NullMarked;
