/** What a provider of signals for the bar is built against. */
@NullMarked
package dev.livery.bar.spi;

import org.jspecify.annotations.NullMarked;
