/** The nodes that show a view's elements. */
@NullMarked
package dev.livery.shell.fx.element;

import org.jspecify.annotations.NullMarked;
