/** Adds the agent to a program's command line. */
@NullMarked
package dev.livery.cli.run;

import org.jspecify.annotations.NullMarked;
