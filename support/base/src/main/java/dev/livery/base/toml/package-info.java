/** TOML within limits, with the line of each key and errors in plain words. */
@NullMarked
package dev.livery.base.toml;

import org.jspecify.annotations.NullMarked;
