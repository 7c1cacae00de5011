/** What the bar and the toolkit that draws it know of each other. */
@NullMarked
package dev.livery.bar.internal.frontend;

import org.jspecify.annotations.NullMarked;
