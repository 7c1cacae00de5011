package dev.livery.bar.gtk.widget;

import dev.livery.bar.gtk.base.Accessible;
import dev.livery.bar.gtk.base.Clicks;
import dev.livery.bar.gtk.base.Shown;
import dev.livery.bar.gtk.base.Surface;
import dev.livery.bar.internal.config.Action;
import dev.livery.bar.internal.config.Fields;
import dev.livery.bar.internal.config.WidgetKind;
import dev.livery.bar.internal.format.Markup;
import dev.livery.bar.internal.format.States;
import dev.livery.bar.internal.format.Template;
import dev.livery.gtk.GtkAccessibleRole;
import dev.livery.gtk.GtkAlign;
import dev.livery.gtk.GtkEventControllerMotion;
import dev.livery.gtk.GtkOrientation;
import dev.livery.gtk.GtkWidget;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Builds a widget of any kind, with the fields that all kinds share. */
public final class Widgets {
    static final int MAX_SIZE = 16_384;

    /** The kinds that are no control until they are given a click. */
    private static final Set<WidgetKind> PASSIVE =
            Set.of(WidgetKind.LABEL, WidgetKind.IMAGE, WidgetKind.HBOX, WidgetKind.VBOX, WidgetKind.CLOCK);

    private Widgets() {}

    public static GtkWidget build(Fields spec, Surface surface) {
        return build(spec, surface, null);
    }

    /** Gives the widget's clicks to the holder, if there is one. */
    static GtkWidget build(Fields spec, Surface surface, @Nullable GtkWidget holder) {
        GtkWidget widget = switch (spec.widgetKind()) {
            case CENTERBOX -> Containers.centerBox(spec, surface);
            case SCROLL -> Containers.scroll(spec, surface);
            case OVERLAY -> Containers.overlay(spec, surface);
            case REVEALER -> Containers.revealer(spec, surface);
            case POPOVER -> Containers.popover(spec, surface);
            case POPUP -> Popup.build(spec, surface);
            case DRAWER -> Drawer.build(spec, surface);
            case GRAPH -> Graph.build(spec, surface);
            case CHOICES -> Choices.build(spec, surface);
            case LABEL -> Labels.build(spec, surface);
            case BUTTON -> Buttons.build(spec, surface);
            case CLOCK -> Clock.build(spec, surface);
            case CALENDAR -> Calendars.build(spec, surface);
            case IMAGE -> Pictures.build(spec, surface);
            case PROGRESS -> Ranges.progress(spec, surface);
            case SLIDER -> Ranges.slider(spec, surface);
            case ENTRY -> Entries.build(spec, surface);
            case WORKSPACES -> Workspaces.build(spec, surface);
            case DOCK -> Dock.build(spec, surface);
            case TRAY -> TrayItem.build(spec, surface);
            case HBOX, VBOX, LIST -> Containers.box(spec, surface);
        };
        widget.addCssClass("widget");
        widget.addCssClass(spec.kind());
        addClasses(widget, spec);
        place(widget, spec);
        bind(widget, spec, surface);
        listen(holder == null ? widget : holder, spec, surface);
        MissingIcons.check(spec, surface.services().messages());
        return widget;
    }

    public static void addClasses(GtkWidget widget, Fields spec) {
        spec.list("class").forEach(widget::addCssClass);
        spec.list("classes").forEach(widget::addCssClass);
        if (spec.has("id")) {
            widget.setName(Markup.plain(spec.text("id", "")));
        }
    }

    /** Returns a minimum size, or -1 for none. */
    public static int size(Fields spec, String field) {
        return spec.whole(field, -1, -1, MAX_SIZE);
    }

    static int spacing(Fields spec, int usual) {
        return spec.whole("spacing", usual, 0, MAX_SIZE);
    }

    /** Returns whether the configuration says what screen readers are to call a widget. */
    static boolean isNamed(Fields spec) {
        return spec.has("accessible_name") || isNamedByTooltip(spec);
    }

    private static boolean isNamedByTooltip(Fields spec) {
        boolean wordless = switch (spec.widgetKind()) {
            case IMAGE, PROGRESS, SLIDER -> true;
            case ENTRY -> !spec.has("placeholder");
            case BUTTON -> (spec.has("icon") || spec.has("icon_states")) && !spec.has("text") && !spec.has("format");
            default -> false;
        };
        return wordless && !spec.has("accessible_name") && (spec.has("tooltip") || spec.has("tooltip_bind"));
    }

    static boolean isVertical(Fields spec) {
        return spec.text("orientation", "horizontal").equals("vertical");
    }

    static GtkOrientation orientation(Fields spec) {
        return isVertical(spec) ? GtkOrientation.VERTICAL : GtkOrientation.HORIZONTAL;
    }

    /** Returns the constant that a word such as {@code slide-down} names. */
    public static <E extends Enum<E>> E constant(Class<E> type, String word) {
        return Enum.valueOf(type, word.toUpperCase(Locale.ROOT).replace('-', '_'));
    }

    private static void place(GtkWidget widget, Fields spec) {
        if (spec.has("width") || spec.has("height")) {
            widget.setSizeRequest(size(spec, "width"), size(spec, "height"));
        }
        if (spec.has("hexpand")) {
            widget.setHexpand(spec.flag("hexpand", false));
        }
        if (spec.has("vexpand")) {
            widget.setVexpand(spec.flag("vexpand", false));
        }
        if (spec.has("halign")) {
            widget.setHalign(constant(GtkAlign.class, spec.text("halign", "")));
        }
        if (spec.has("valign")) {
            widget.setValign(constant(GtkAlign.class, spec.text("valign", "")));
        }
    }

    private static void bind(GtkWidget widget, Fields spec, Surface surface) {
        if ((spec.has("visible") || spec.has("visible_bind")) && !WaybarNodes.isAlwaysShown(spec, surface)) {
            surface.follow(
                    spec,
                    "visible_bind",
                    () -> widget.setVisible(surface.bound(spec, "visible_bind")
                            .map(States::isTrue)
                            .orElse(spec.flag("visible", true))));
        }
        if (spec.has("class_bind")) {
            Shown<List<String>> classes = Shown.classes(widget);
            surface.follow(
                    spec,
                    "class_bind",
                    () -> classes.accept(List.of(
                            States.styleClass(surface.bound(spec, "class_bind").orElse("")))));
        }
        if (spec.has("classes_bind")) {
            Shown<List<String>> classes = Shown.classes(widget);
            surface.follow(
                    spec,
                    "classes_bind",
                    () -> classes.accept(States.styleClasses(
                            surface.bound(spec, "classes_bind").orElse(""))));
        }
        if (spec.has("tooltip") || spec.has("tooltip_bind")) {
            Tooltips tooltips = new Tooltips(widget, spec, surface.owner());
            Shown<String> tooltip = new Shown<>(text -> {
                tooltips.show(text);
                if (isNamedByTooltip(spec)) {
                    Accessible.name(widget, text.isBlank() ? spec.kind() : tooltips.text());
                } else {
                    // GTK tells screen readers of no change to a tooltip.
                    Accessible.description(widget, tooltips.text());
                }
            });
            UnaryOperator<String> values = name -> name.equals("value") && spec.has("tooltip_bind")
                    ? surface.bound(spec, "tooltip_bind").orElse("")
                    : Labels.placeholder(spec, surface, name);
            surface.follow(spec, () -> tooltip.accept(Template.fill(spec.text("tooltip", "{value}"), values)));
        }
        if (spec.has("accessible_name")) {
            // GTK tells screen readers no name of a plain container.
            if (widget.getAccessibleRole() == GtkAccessibleRole.GENERIC) {
                Accessible.role(widget, GtkAccessibleRole.GROUP);
            }
            Accessible.name(widget, spec.text("accessible_name", ""));
        }
    }

    private static void listen(GtkWidget widget, Fields spec, Surface surface) {
        Map<String, Action> clicks = new HashMap<>(spec.widgetKind() == WidgetKind.DOCK ? Map.of() : spec.clicks());
        if (spec.widgetKind() == WidgetKind.BUTTON) {
            clicks.remove("left");
        } else if (!clicks.isEmpty()
                && (widget.getAccessibleRole() == GtkAccessibleRole.GENERIC || PASSIVE.contains(spec.widgetKind()))) {
            // It takes the focus, and GTK tells screen readers no name of a plain container.
            Accessible.role(widget, GtkAccessibleRole.BUTTON);
        }
        Clicks.attach(
                widget,
                surface.owner(),
                clicks.keySet(),
                button -> surface.scene().run(Objects.requireNonNull(clicks.get(button))));
        if (spec.has("on_focus") || spec.has("on_blur")) {
            surface.owner().signals.on(widget, "notify::has-focus", _ -> {
                String field = widget.hasFocus() ? "on_focus" : "on_blur";
                spec.action(field).ifPresent(surface.scene()::run);
            });
        }
        if (spec.has("on_hover") || spec.has("on_leave")) {
            GtkEventControllerMotion motion = surface.owner().controller(widget, GtkEventControllerMotion.create());
            surface.owner()
                    .signals
                    .on(motion, "enter", _ -> spec.action("on_hover").ifPresent(surface.scene()::run));
            surface.owner()
                    .signals
                    .on(motion, "leave", _ -> spec.action("on_leave").ifPresent(surface.scene()::run));
        }
    }
}
