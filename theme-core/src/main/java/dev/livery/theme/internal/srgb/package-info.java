/** Arithmetic on sRGB channels, below the type of a colour. */
@NullMarked
package dev.livery.theme.internal.srgb;

import org.jspecify.annotations.NullMarked;
