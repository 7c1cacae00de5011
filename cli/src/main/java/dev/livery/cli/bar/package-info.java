/** Running, checking and controlling the bar. */
@NullMarked
package dev.livery.cli.bar;

import org.jspecify.annotations.NullMarked;
