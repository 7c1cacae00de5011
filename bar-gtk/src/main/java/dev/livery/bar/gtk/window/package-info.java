/** The bar's windows, on layer shell where there is one. */
@NullMarked
package dev.livery.bar.gtk.window;

import org.jspecify.annotations.NullMarked;
