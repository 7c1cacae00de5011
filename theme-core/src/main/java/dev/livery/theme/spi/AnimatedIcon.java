package dev.livery.theme.spi;

import java.time.Duration;
import java.util.List;
import java.util.Objects;

/** An icon that moves in an endless loop: a run of frames, or one picture that turns. */
public sealed interface AnimatedIcon {
    /** Returns the picture to show in place of the animation. */
    IconData still();

    /** Returns whether there is nothing to play, so that no timer is needed. */
    boolean isStill();

    /** Pictures shown in turn, each for the same time. */
    record Frames(List<IconData> frames, Duration frameDuration) implements AnimatedIcon {
        public Frames {
            frames = List.copyOf(frames);
            if (frames.isEmpty()) {
                throw new IllegalArgumentException("an animation needs a frame");
            }
            requireMillisecond("a frame", frameDuration);
        }

        @Override
        public IconData still() {
            return frames.get(0);
        }

        @Override
        public boolean isStill() {
            return frames.size() == 1;
        }
    }

    /** One picture that turns clockwise about its centre at an even pace. */
    record Spin(IconData icon, Duration turnDuration) implements AnimatedIcon {
        public Spin {
            Objects.requireNonNull(icon, "icon");
            requireMillisecond("a turn", turnDuration);
        }

        @Override
        public IconData still() {
            return icon;
        }

        @Override
        public boolean isStill() {
            return false;
        }
    }

    private static void requireMillisecond(String what, Duration duration) {
        if (duration.compareTo(Duration.ofMillis(1)) < 0) {
            throw new IllegalArgumentException(what + " must last 1 ms or more: " + duration);
        }
    }
}
