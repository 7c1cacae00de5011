/** Where things go in a window, and what a drag does, for both front-ends. Nothing here knows a toolkit. */
@NullMarked
package dev.livery.shell.internal.dock;

import org.jspecify.annotations.NullMarked;
