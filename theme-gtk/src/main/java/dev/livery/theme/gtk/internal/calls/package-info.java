/** Calls, signals and a main loop that avoid the leaks of java-gi's own. The workbench and the bar share them. */
@NullMarked
package dev.livery.theme.gtk.internal.calls;

import org.jspecify.annotations.NullMarked;
