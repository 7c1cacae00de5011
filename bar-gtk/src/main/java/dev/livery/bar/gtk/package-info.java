/** The bar's front-end for GTK 4, and its style sheets. */
@NullMarked
package dev.livery.bar.gtk;

import org.jspecify.annotations.NullMarked;
