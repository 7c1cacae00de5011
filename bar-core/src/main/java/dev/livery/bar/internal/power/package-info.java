/** Power profiles and the batteries of peripherals, from services on the system bus. */
@NullMarked
package dev.livery.bar.internal.power;

import org.jspecify.annotations.NullMarked;
