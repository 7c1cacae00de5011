/** Which programs use the microphone, the screen and the camera. */
@NullMarked
package dev.livery.bar.internal.privacy;

import org.jspecify.annotations.NullMarked;
