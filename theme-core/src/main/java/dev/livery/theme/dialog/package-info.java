/** What a program asks of the desktop's file dialog, in any toolkit. */
@NullMarked
package dev.livery.theme.dialog;

import org.jspecify.annotations.NullMarked;
