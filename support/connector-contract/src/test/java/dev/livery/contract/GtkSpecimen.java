package dev.livery.contract;

import dev.livery.theme.gtk.GtkLibrary;
import java.awt.Rectangle;
import java.util.EnumMap;
import java.util.Map;
import java.util.concurrent.CountDownLatch;
import org.gnome.glib.GLib;
import org.gnome.glib.MainLoop;
import org.gnome.graphene.Rect;
import org.gnome.gtk.Align;
import org.gnome.gtk.Box;
import org.gnome.gtk.Button;
import org.gnome.gtk.CheckButton;
import org.gnome.gtk.Entry;
import org.gnome.gtk.Gtk;
import org.gnome.gtk.Label;
import org.gnome.gtk.Orientation;
import org.gnome.gtk.ProgressBar;
import org.gnome.gtk.Scale;
import org.gnome.gtk.Spinner;
import org.gnome.gtk.ToggleButton;
import org.gnome.gtk.Widget;
import org.gnome.gtk.Window;

final class GtkSpecimen implements Specimen {
    private final Map<Part, Widget> parts = new EnumMap<>(Part.class);
    private Window window;

    @Override
    public void open() {
        GtkLibrary.require();
        CountDownLatch shown = new CountDownLatch(1);
        Thread.ofPlatform().start(() -> {
            Gtk.init();
            show();
            // Only from within the loop: two threads that initialise java-gi's classes at once can deadlock.
            later(shown::countDown);
            new MainLoop(null, false).run();
        });
        try {
            shown.await();
        } catch (InterruptedException e) {
            throw new IllegalStateException(e);
        }
    }

    @Override
    public void later(Runnable work) {
        GLib.idleAdd(GLib.PRIORITY_DEFAULT, () -> {
            work.run();
            return false;
        });
    }

    @Override
    public Rectangle bounds(Part part) {
        Rect box = new Rect();
        parts.get(part).computeBounds(window, box);
        return new Rectangle((int) box.getX(), (int) box.getY(), (int) box.getWidth(), (int) box.getHeight());
    }

    private void show() {
        Box column = new Box(Orientation.VERTICAL, GAP);
        column.setMarginTop(GAP);
        column.setMarginStart(GAP);
        column.setMarginEnd(GAP);
        column.setCanFocus(false);
        for (Part part : Part.values()) {
            parts.put(part, create(part));
            column.append(parts.get(part));
        }
        window = new Window();
        window.setTitle(TITLE);
        window.setDecorated(false);
        window.setDefaultSize(WIDTH, HEIGHT);
        window.setChild(column);
        window.present();
    }

    private static Widget create(Part part) {
        return switch (part) {
            case LABEL -> new Label(Part.TEXT);
            case BUTTON -> Button.withLabel(Part.TEXT);
            case PRIMARY_BUTTON -> {
                Button button = Button.withLabel(Part.TEXT);
                button.addCssClass("suggested-action");
                yield button;
            }
            case TOGGLED_BUTTON -> {
                ToggleButton button = ToggleButton.withLabel(Part.TEXT);
                button.setActive(true);
                yield button;
            }
            case INPUT -> {
                Entry entry = new Entry();
                entry.setText(Part.TEXT);
                yield entry;
            }
            case CHECKED_BOX -> {
                CheckButton box = CheckButton.withLabel(Part.TEXT);
                box.setActive(true);
                yield box;
            }
            case HALF_SLIDER -> {
                Scale slider = Scale.withRange(Orientation.HORIZONTAL, 0, 100, 1);
                slider.setValue(50);
                yield slider;
            }
            case HALF_PROGRESS -> {
                ProgressBar bar = new ProgressBar();
                bar.setFraction(0.5);
                yield bar;
            }
            case BUSY -> {
                Spinner spinner = new Spinner();
                spinner.start();
                // A spinner's own bounds turn with it.
                Box holder = new Box(Orientation.HORIZONTAL, 0);
                holder.setHalign(Align.START);
                holder.append(spinner);
                yield holder;
            }
        };
    }
}
