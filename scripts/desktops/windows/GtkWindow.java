import dev.livery.theme.gtk.GtkTheme;
import org.gnome.glib.MainLoop;
import org.gnome.gtk.Align;
import org.gnome.gtk.Box;
import org.gnome.gtk.Button;
import org.gnome.gtk.CheckButton;
import org.gnome.gtk.Entry;
import org.gnome.gtk.Gtk;
import org.gnome.gtk.Image;
import org.gnome.gtk.Label;
import org.gnome.gtk.Orientation;
import org.gnome.gtk.ProgressBar;
import org.gnome.gtk.Widget;
import org.gnome.gtk.Window;

/** The rows of pixels.py in GTK 4. The argument is the title. */
final class GtkWindow {
    public static void main(String[] arguments) {
        GtkTheme.apply();
        Gtk.init();
        Window window = new Window();
        window.setTitle(arguments[0]);
        window.setChild(column());
        window.present();
        new MainLoop(null, false).run();
    }

    private static Box column() {
        Button ok = Button.withLabel("OK");
        ok.addCssClass("suggested-action");
        Entry field = new Entry();
        field.setText("Field");
        ProgressBar progress = new ProgressBar();
        progress.setFraction(0.9);
        CheckButton check = CheckButton.withLabel("Check");
        check.setActive(true);
        Image folder = Image.fromIconName("folder");
        folder.setPixelSize(32);
        folder.setHalign(Align.START);
        Widget[] rows = {label("Buttons"), label("■ ■ ■"), Button.withLabel("Cancel"), ok, field, progress, check, folder};
        Box column = new Box(Orientation.VERTICAL, 14);
        column.setMarginTop(20);
        column.setMarginStart(20);
        column.setMarginEnd(20);
        column.setCanFocus(false);
        for (Widget row : rows) {
            column.append(row);
        }
        return column;
    }

    private static Label label(String text) {
        Label label = new Label(text);
        label.setXalign(0);
        return label;
    }
}
