/** As much of an X11 client as it takes to learn how the desktop scales the screen. */
@NullMarked
package dev.livery.theme.internal.x11;

import org.jspecify.annotations.NullMarked;
