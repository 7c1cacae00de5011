/** The parts of a running workbench, which turn commands and gestures into frames. Each is given those that it uses. */
@NullMarked
package dev.livery.shell.internal.control;

import org.jspecify.annotations.NullMarked;
