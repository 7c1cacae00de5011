package dev.livery.bar.gtk;

import dev.livery.bar.gtk.base.Timer;
import dev.livery.gtk.Gtk;
import dev.livery.gtk.GtkAlign;
import dev.livery.gtk.GtkBox;
import dev.livery.gtk.GtkButton;
import dev.livery.gtk.GtkCssProvider;
import dev.livery.gtk.GtkEntry;
import dev.livery.gtk.GtkLabel;
import dev.livery.gtk.GtkOrientation;
import dev.livery.gtk.GtkStyleContext;
import dev.livery.gtk.GtkWindow;
import dev.livery.gtk.gdk.GdkDisplay;
import dev.livery.gtk.glib.GLib;
import dev.livery.theme.gtk.GtkLibrary;

/** A label, a button and an entry on GTK with no theme of Livery's, in the style sheet that is its argument. */
final class PlainProgram {
    private PlainProgram() {}

    public static void main(String[] arguments) {
        GtkLibrary.require();
        GLib.setenv("GSK_RENDERER", "cairo", true);
        Gtk.initCheck();
        GtkCssProvider sheet = GtkCssProvider.create();
        sheet.loadFromString(arguments[0]);
        GtkStyleContext.addProviderForDisplay(
                GdkDisplay.requireDefault(), sheet, Gtk.STYLE_PROVIDER_PRIORITY_APPLICATION);
        GtkBox root = GtkBox.create(GtkOrientation.HORIZONTAL, 6);
        root.addCssClass("root");
        root.setValign(GtkAlign.START);
        root.setSizeRequest(-1, 40);
        GtkLabel label = label("Label");
        label.addCssClass("card");
        root.append(label);
        GtkButton button = GtkButton.create();
        button.setChild(label("Button"));
        root.append(button);
        GtkEntry entry = GtkEntry.create();
        entry.setText("Entry");
        root.append(entry);
        // The bar has no keyboard, and so shows no focus.
        button.setFocusable(false);
        entry.getFirstChild().setFocusable(false);
        GtkWindow window = GtkWindow.create();
        window.setTitle("plain");
        window.setChild(root);
        window.setVisible(true);
        Timer.runLoopUntil(() -> false);
    }

    private static GtkLabel label(String text) {
        GtkLabel label = GtkLabel.create();
        label.setText(text);
        return label;
    }
}
