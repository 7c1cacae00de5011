package dev.livery.bar.gtk.widget;

import dev.livery.bar.gtk.base.Accessible;
import dev.livery.bar.gtk.base.Clicks;
import dev.livery.bar.gtk.base.Owner;
import dev.livery.bar.gtk.base.Surface;
import dev.livery.bar.gtk.base.Timer;
import dev.livery.bar.internal.config.Fields;
import dev.livery.bar.internal.format.Numbers;
import dev.livery.gtk.GtkAlign;
import dev.livery.gtk.GtkEventControllerScrollFlags;
import dev.livery.gtk.GtkLevelBar;
import dev.livery.gtk.GtkScale;
import dev.livery.gtk.GtkWidget;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleConsumer;

/** The progress bar and the slider. */
final class Ranges {

    /** While the user drags, the signal lags behind, and would pull the slider back. */
    private static final int HOLD_MILLIS = 300;

    /** Beyond this, whole numbers lose their last digits, and the span of a range can overflow. */
    private static final double MAX_MAGNITUDE = 1e15;

    private final Fields spec;
    private final Surface surface;
    private final double least;
    private final double most;
    private double value;
    private boolean quiet;
    private boolean held;
    private boolean heardWhileHeld;

    private Ranges(Fields spec, Surface surface) {
        this.spec = spec;
        this.surface = surface;
        least = Math.clamp(spec.number("min", 0), -MAX_MAGNITUDE, MAX_MAGNITUDE);
        double max = Math.min(spec.number("max", 100), MAX_MAGNITUDE);
        most = max > least ? max : least + 1;
        value = Math.clamp(spec.number("value", least), least, most);
    }

    static GtkWidget progress(Fields spec, Surface surface) {
        Ranges range = new Ranges(spec, surface);
        GtkLevelBar bar = surface.owner().keep(GtkLevelBar.create());
        // GTK would colour a low or a full bar as it does a battery's.
        List.of("low", "high", "full").forEach(bar::removeOffsetValue);
        bar.setOrientation(Widgets.orientation(spec));
        bar.setInverted(spec.flag("inverted", false) != Widgets.isVertical(spec));
        if (spec.flag("inverted", false)) {
            bar.addCssClass("inverted");
        }
        if (spec.has("width")) {
            bar.setHalign(GtkAlign.START);
            bar.setHexpand(false);
        }
        range.name(bar);
        surface.follow(
                spec,
                "bind",
                () -> bar.setValue((range.bound().orElse(range.value) - range.least) / (range.most - range.least)));
        return bar;
    }

    static GtkWidget slider(Fields spec, Surface surface) {
        return new Ranges(spec, surface).slider();
    }

    private GtkWidget slider() {
        Owner owner = surface.owner();
        double step =
                spec.number("step", 1) > 0 ? Math.clamp(spec.number("step", 1), 1 / MAX_MAGNITUDE, MAX_MAGNITUDE) : 1;
        double scrollStep = spec.number("scroll_step", step) > 0 ? spec.number("scroll_step", step) : step;
        int digits = spec.whole("digits", 0, 0, 6);
        GtkScale scale = owner.keep(GtkScale.createWithRange(Widgets.orientation(spec), least, most, step));
        scale.setInverted(spec.flag("inverted", false));
        scale.setDrawValue(spec.flag("draw_value", false));
        scale.setDigits(digits);
        scale.setRoundDigits(-1);
        scale.setCursorFromName("pointer");
        name(scale);
        Runnable follow = () -> {
            heardWhileHeld = held;
            show(scale, held ? value : bound().orElse(value));
        };
        surface.follow(spec, "bind", follow);
        Timer hold = new Timer();
        owner.onClose(hold::close);
        DoubleConsumer choose = wanted -> {
            double snapped = Math.clamp(least + Math.floor((wanted - least) / step + 0.5) * step, least, most);
            boolean moved = snapped != value;
            show(scale, snapped);
            String key = spec.text("input_bind", spec.text("bind", ""));
            if (moved && !key.isEmpty()) {
                surface.mirror().write(key, Numbers.trimmed(snapped, digits));
                held = true;
                hold.set(HOLD_MILLIS, () -> {
                    held = false;
                    if (heardWhileHeld) {
                        follow.run();
                    }
                });
            }
        };
        owner.signals.on(scale, "value-changed", _ -> {
            if (!quiet) {
                choose.accept(scale.getValue());
            }
        });
        // A turn of the wheel that is finer than the step would be snapped back to where it began.
        Clicks.capturing(Clicks.onWheel(
                scale,
                owner,
                Set.of(GtkEventControllerScrollFlags.VERTICAL, GtkEventControllerScrollFlags.HORIZONTAL),
                notches -> choose.accept(value + Math.signum(notches) * Math.max(scrollStep, step))));
        return scale;
    }

    private void show(GtkScale scale, double shown) {
        value = shown;
        quiet = true;
        scale.setValue(shown);
        quiet = false;
    }

    private Optional<Double> bound() {
        return surface.bound(spec, "bind")
                .map(Numbers::parse)
                .filter(number -> !number.isNaN())
                .map(number -> Math.clamp(number, least, most));
    }

    private void name(GtkWidget widget) {
        Accessible.name(widget, spec.text("bind", spec.kind()));
    }
}
