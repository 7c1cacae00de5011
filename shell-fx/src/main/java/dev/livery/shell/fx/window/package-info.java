/** Windows, and the groups, tabs and bars in them. */
@NullMarked
package dev.livery.shell.fx.window;

import org.jspecify.annotations.NullMarked;
