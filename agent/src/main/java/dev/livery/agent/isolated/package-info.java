/** The part of the agent that uses the bundled libraries. Only {@code BundleClassLoader} may load it, by name. */
@NullMarked
package dev.livery.agent.isolated;

import org.jspecify.annotations.NullMarked;
