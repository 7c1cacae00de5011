/** Makes the parts of a workbench, connects them and runs them. No other package depends on this one. */
@NullMarked
package dev.livery.shell.internal.launch;

import org.jspecify.annotations.NullMarked;
