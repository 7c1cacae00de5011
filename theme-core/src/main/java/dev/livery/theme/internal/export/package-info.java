/** Writes the model as TOML. It stands apart from reading, which asks the installed icon sets for their names. */
@NullMarked
package dev.livery.theme.internal.export;

import org.jspecify.annotations.NullMarked;
