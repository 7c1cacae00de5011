/** The widgets of {@code lush.ui}. */
@NullMarked
package dev.livery.bar.gtk.widget;

import org.jspecify.annotations.NullMarked;
