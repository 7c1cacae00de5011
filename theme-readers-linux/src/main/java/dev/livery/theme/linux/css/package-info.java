/** Reads the colours of GTK's style sheets, with no GTK. */
@NullMarked
package dev.livery.theme.linux.css;

import org.jspecify.annotations.NullMarked;
