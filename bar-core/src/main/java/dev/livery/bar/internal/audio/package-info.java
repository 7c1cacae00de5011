/** The volume of the speakers and the microphone, through libpulse. */
@NullMarked
package dev.livery.bar.internal.audio;

import org.jspecify.annotations.NullMarked;
