package dev.livery.contract.scale;

import dev.livery.theme.gtk.GtkIcons;
import dev.livery.theme.gtk.GtkTheme;
import dev.livery.theme.spi.IconRole;
import org.gnome.gdk.Display;
import org.gnome.glib.MainLoop;
import org.gnome.gtk.Adjustment;
import org.gnome.gtk.Align;
import org.gnome.gtk.Box;
import org.gnome.gtk.Button;
import org.gnome.gtk.CheckButton;
import org.gnome.gtk.CssProvider;
import org.gnome.gtk.Gtk;
import org.gnome.gtk.Label;
import org.gnome.gtk.Orientation;
import org.gnome.gtk.Scale;
import org.gnome.gtk.Scrollbar;
import org.gnome.gtk.Widget;
import org.gnome.gtk.Window;

final class GtkRow {
    private GtkRow() {}

    public static void main(String[] arguments) {
        GtkTheme.apply(Row.theme(arguments));
        Box row = new Box(Orientation.HORIZONTAL, 4);
        StringBuilder css = new StringBuilder();
        for (Piece piece : Piece.values()) {
            Box frame = new Box(Orientation.HORIZONTAL, 0);
            frame.setName(piece.name());
            frame.setValign(Align.START);
            frame.append(create(piece));
            row.append(frame);
            css.append("#" + piece + " { border: 2px solid " + Row.GTK.frameHex(piece) + "; }\n");
        }
        row.setCanFocus(false);
        CssProvider frames = new CssProvider();
        frames.loadFromString(css.toString());
        Gtk.styleContextAddProviderForDisplay(Display.getDefault(), frames, Gtk.STYLE_PROVIDER_PRIORITY_APPLICATION);
        Window window = new Window();
        window.setDecorated(false);
        window.setDefaultSize(1, 1);
        window.setChild(row);
        window.present();
        new MainLoop(null, false).run();
    }

    private static Widget create(Piece piece) {
        return switch (piece) {
            case TEXT -> new Label(Piece.SAMPLE);
            case ICON -> GtkIcons.image(IconRole.ACTION_ADD);
            case CHECK_BOX -> new CheckButton();
            case RADIO_BUTTON -> {
                CheckButton radio = new CheckButton();
                radio.setGroup(new CheckButton());
                yield radio;
            }
            case SLIDER -> Scale.withRange(Orientation.HORIZONTAL, 0, 100, 1);
            case SCROLL_BAR -> new Scrollbar(Orientation.HORIZONTAL, new Adjustment(0, 0, 100, 1, 10, 10));
            case BUTTON -> Button.withLabel("Button text");
        };
    }
}
