package dev.livery.bar.gtk.widget;

import dev.livery.bar.gtk.base.Mirror;
import dev.livery.bar.gtk.base.Owner;
import dev.livery.bar.gtk.base.Shown;
import dev.livery.bar.gtk.base.Surface;
import dev.livery.bar.gtk.base.Timer;
import dev.livery.bar.internal.config.Fields;
import dev.livery.bar.internal.format.LocalDates;
import dev.livery.bar.internal.format.LocalZone;
import dev.livery.bar.internal.format.Markup;
import dev.livery.bar.internal.format.Template;
import dev.livery.base.Text;
import dev.livery.gtk.GtkBox;
import dev.livery.gtk.GtkLabel;
import dev.livery.gtk.GtkWidget;
import java.time.ZonedDateTime;

/** A clock that ticks on the wall clock's multiples of its interval. Its {@code bind} is a signal that it writes. */
final class Clock {
    /** A timer stands still while the machine sleeps, so a slow clock looks at the time this often all the same. */
    private static final int MAX_WAIT_MILLIS = 5000;

    private final Fields spec;
    private final Surface surface;
    private final LocalZone zone;
    private final LocalDates dates;
    private final Shown<String> text;
    private final Timer timer = new Timer();
    private final long period;
    private long beat = -1;
    private String time = "";

    private Clock(Fields spec, Surface surface, GtkLabel label) {
        this.spec = spec;
        this.surface = surface;
        zone = surface.services().get(LocalZone.class, LocalZone::new);
        dates = LocalDates.of(spec.text("locale", ""), surface.services());
        if (spec.has("locale") && !dates.isInstalled()) {
            surface.services()
                    .messages()
                    .warn(spec.where("locale") + ": the locale " + Text.excerpt(spec.text("locale", ""))
                            + " is not installed");
        }
        text = new Shown<>(shown -> label.setText(Markup.plain(Template.turned(shown, spec.number("angle", 0)))));
        period = 1000L * spec.whole("interval", 1, 1, 86_400);
    }

    static GtkWidget build(Fields spec, Surface surface) {
        Owner owner = surface.owner();
        GtkBox box = owner.box(false, Widgets.spacing(spec, 6));
        GtkLabel label = owner.label();
        label.addCssClass("clock-time");
        box.append(label);
        Clock clock = new Clock(spec, surface, label);
        owner.onClose(clock.timer::close);
        owner.onClose(clock.zone.onChange(() -> owner.later(() -> clock.read(clock.zone.now()))));
        clock.tick();
        surface.follow(spec, "class_bind", clock::show);
        return box;
    }

    private void tick() {
        ZonedDateTime moment = zone.now();
        // By local time, or a daily clock would turn at midnight in Greenwich.
        long local =
                1000 * (moment.toEpochSecond() + moment.getOffset().getTotalSeconds()) + moment.getNano() / 1_000_000;
        long now = local / period;
        if (now != beat) {
            beat = now;
            read(moment);
        }
        // Just after the providers, whose news then share the clock's redraw.
        timer.set(Math.min(period - local % period + Mirror.GATHER_MILLIS - 2, MAX_WAIT_MILLIS), () -> {
            surface.mirror().flush();
            tick();
        });
    }

    private void read(ZonedDateTime moment) {
        time = dates.format(spec.text("format", "%a %d.%b %H:%M:%S"), moment);
        show();
        if (spec.has("bind")) {
            surface.scene().publish(spec.text("bind", ""), time);
        }
    }

    private void show() {
        String state = surface.state(spec);
        String format = Template.choose(spec.map("format_states"), state, spec.text("display_format", "{value}"));
        text.accept(Template.fill(format, name -> switch (name) {
            case "value", "time" -> time;
            case "state" -> state;
            default -> "";
        }));
    }
}
