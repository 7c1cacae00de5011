/** What {@code scripts/soak} runs. */
@NullMarked
package dev.livery.cli.soak;

import org.jspecify.annotations.NullMarked;
