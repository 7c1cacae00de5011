package dev.livery.theme.gtk;

import dev.livery.theme.ColorMode;
import dev.livery.theme.Rgba;
import dev.livery.theme.ThemeChoice;
import java.io.BufferedReader;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import org.gnome.gtk.Align;
import org.gnome.gtk.Box;
import org.gnome.gtk.Button;
import org.gnome.gtk.CheckButton;
import org.gnome.gtk.DropDown;
import org.gnome.gtk.Entry;
import org.gnome.gtk.Gtk;
import org.gnome.gtk.HeaderBar;
import org.gnome.gtk.Label;
import org.gnome.gtk.ListBox;
import org.gnome.gtk.Notebook;
import org.gnome.gtk.Orientation;
import org.gnome.gtk.ProgressBar;
import org.gnome.gtk.Scale;
import org.gnome.gtk.Switch;
import org.gnome.gtk.Widget;
import org.gnome.gtk.Window;

/** A program of stock widgets, with or without Livery. It saves its picture to each path that it reads. */
public final class Sampler {
    private Sampler() {}

    public static void main(String[] arguments) throws Throwable {
        List<String> options = List.of(arguments);
        GtkLibrary.require();
        Gtk.init();
        if (options.contains("livery")) {
            GtkTheme.apply(choice(options));
        }
        if (options.contains("adwaita")) {
            Stage.startAdwaita();
        }
        Box widgets = Stage.show(widgets(options));
        Window window = (Window) widgets.getRoot();
        BufferedReader paths = new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8));
        while (true) {
            Stage.turnMainLoop();
            if (paths.ready()) {
                Path path = Path.of(paths.readLine());
                Stage.until("a frame", () -> Stage.pixels(window).isPresent());
                Stage.pixels(window).orElseThrow().save(path);
                System.out.println("saved " + path);
            }
            Thread.sleep(5);
        }
    }

    private static ThemeChoice choice(List<String> options) {
        ThemeChoice choice = options.contains("nord") ? ThemeChoice.preset("nord") : ThemeChoice.desktop();
        return choice.withMode(options.contains("dark") ? ColorMode.DARK : null)
                .withAccent(options.contains("green") ? Rgba.rgb(0x008000) : null);
    }

    private static Box widgets(List<String> options) {
        if (options.contains("labels")) {
            return labels();
        }
        return options.contains("classes") ? classes() : stockWidgets();
    }

    private static Box stockWidgets() {
        CheckButton check = CheckButton.withLabel("Check");
        check.setActive(true);
        Switch toggle = new Switch();
        toggle.setActive(true);
        toggle.setHalign(Align.START);
        Entry entry = new Entry();
        entry.setText("Text");
        Scale scale = Scale.withRange(Orientation.HORIZONTAL, 0, 1, 0.1);
        scale.setValue(0.6);
        ProgressBar progress = new ProgressBar();
        progress.setFraction(0.6);
        ListBox list = new ListBox();
        list.append(new Label("Selected"));
        list.append(new Label("Row"));
        list.selectRow(list.getRowAtIndex(0));
        Notebook tabs = new Notebook();
        tabs.appendPage(list, new Label("Tab"));
        return column(
                new HeaderBar(),
                Button.withLabel("Button"),
                styled(Button.withLabel("Default"), "suggested-action"),
                check,
                toggle,
                entry,
                DropDown.fromStrings(new String[] {"Choice"}),
                scale,
                progress,
                tabs);
    }

    private static Box classes() {
        Stage.addApplicationCss(".a { background: @accent_bg_color; } .b { background: var(--window-fg-color); }"
                + ".c { background: @livery_info_color; } .a, .b, .c { min-height: 20px; }");
        return column(
                styled(column(), "a"),
                styled(column(), "b"),
                styled(column(), "c"),
                styled(styled(new Label("Badge"), "badge"), "success"));
    }

    private static Box labels() {
        Box pair = new Box(Orientation.HORIZONTAL, 0);
        pair.append(new Label("A"));
        pair.append(new Label("B"));
        Button button = new Button();
        button.setChild(styled(pair, "widget-group"));
        Stage.addApplicationCss("button > box { background: #ff00ff; } button > box > label { background: white; }");
        button.setHalign(Align.START);
        return column(
                styled(new Label("Information"), "info"),
                styled(new Label("Warning"), "warning"),
                styled(new Label("Hint"), "tooltip"),
                button);
    }

    private static Box column(Widget... children) {
        Box box = new Box(Orientation.VERTICAL, 6);
        box.setCanFocus(false);
        box.setSizeRequest(220, children.length > 4 ? 480 : -1);
        List.of(children).forEach(box::append);
        return box;
    }

    private static Widget styled(Widget widget, String name) {
        widget.addCssClass(name);
        return widget;
    }
}
