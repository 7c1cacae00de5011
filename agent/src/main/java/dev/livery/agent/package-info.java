/** The part of the agent that lies on the program's class path. It uses only {@code java.base} and {@code java.instrument}. */
@NullMarked
package dev.livery.agent;

import org.jspecify.annotations.NullMarked;
