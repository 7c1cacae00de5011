/** The private half of the exported classes: what they hold, and the interfaces that they call. Nothing here runs a workbench. */
@NullMarked
package dev.livery.shell.internal.api;

import org.jspecify.annotations.NullMarked;
