package dev.livery.shell.gtk.text;

import dev.livery.gtk.gdk.GdkFrameClock;
import dev.livery.gtk.gdk.GdkFrameClockPhase;
import dev.livery.gtk.glib.Loop;
import dev.livery.gtk.glib.Signals;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/**
 * Runs an editor's work after each layout of its window. GDK repeats the layout while anything asks for it, at most four
 * times in a frame. Then it warns of "layout continuously requested" and paints all the same, and each widget that still
 * waits warns of a "snapshot without a current allocation". So a wish that comes up during the layout asks for no further
 * pass: it is met by one that runs anyway, or by the next frame.
 */
final class LayoutPasses {
    private final IntPredicate work;
    private final Signals signals = new Signals();
    private @Nullable GdkFrameClock clock;
    private int passes;
    private boolean wanted;

    /** The work gets the number of the frame's pass, from 1, and returns whether it needs another frame. */
    LayoutPasses(IntPredicate work) {
        this.work = work;
    }

    void start(GdkFrameClock frames) {
        clock = frames;
        passes = 0;
        signals.on(frames, "before-paint", _ -> passes = 0);
        signals.on(frames, "layout", _ -> wanted = work.test(++passes));
        signals.on(frames, "after-paint", _ -> {
            passes = 0;
            if (wanted) {
                Loop.later(this::request);
            }
        });
        request();
    }

    void stop() {
        signals.close();
        clock = null;
    }

    boolean isRunning() {
        return clock != null;
    }

    void request() {
        wanted = true;
        if (clock != null && passes == 0) {
            clock.requestPhase(GdkFrameClockPhase.LAYOUT);
        }
    }
}
