package dev.livery.bar.gtk.widget;

import dev.livery.bar.gtk.base.Accessible;
import dev.livery.bar.gtk.base.Clicks;
import dev.livery.bar.gtk.base.Owner;
import dev.livery.bar.gtk.base.Shown;
import dev.livery.bar.gtk.base.Surface;
import dev.livery.bar.internal.compositor.Compositor;
import dev.livery.bar.internal.compositor.Tag;
import dev.livery.bar.internal.compositor.TagPlaces;
import dev.livery.bar.internal.compositor.Tags;
import dev.livery.bar.internal.compositor.model.Numbering;
import dev.livery.bar.internal.compositor.model.Scope;
import dev.livery.bar.internal.compositor.model.Workspace;
import dev.livery.bar.internal.config.Fields;
import dev.livery.bar.internal.format.Markup;
import dev.livery.gtk.GtkAccessibleRole;
import dev.livery.gtk.GtkAlign;
import dev.livery.gtk.GtkBox;
import dev.livery.gtk.GtkEventControllerScrollFlags;
import dev.livery.gtk.GtkLabel;
import dev.livery.gtk.GtkWidget;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;

/** The workspaces widget, of which each instance is one tag. */
final class Workspaces implements CompositorRow.Place<Tag> {
    private final Surface surface;
    private final String compositor;
    private final GtkBox box;
    private final GtkBox clientBox;
    private final CompositorRow<Tag.Client> clients;
    private final Shown<String> text;
    private final Shown<String> spoken;
    private final Shown<List<String>> classes;
    private Workspace target = Workspace.absent(1, "");

    private Workspaces(Fields spec, Surface surface, int index) {
        Owner owner = surface.owner();
        boolean vertical = Widgets.isVertical(spec);
        int spacing = spec.whole("clients_spacing", 2, 0, 24);
        box = WaybarNodes.box("button", vertical, 0, surface);
        this.surface = surface;
        compositor = Compositor.of(surface.services()).snapshot().name();
        box.addCssClass("workspace-tag");
        box.addCssClass("workspace-slot-" + (index + 1));
        Accessible.role(box, GtkAccessibleRole.BUTTON);
        GtkLabel label = owner.label();
        // The label is centred in whatever room the style sheet gives the tag, and the tag itself does not grow.
        label.setHexpand(true);
        label.setVexpand(true);
        box.setHexpand(false);
        box.setVexpand(false);
        if (surface.waybarLook() && WaybarTags.hasBox(compositor)) {
            GtkBox content = owner.box(vertical, 0);
            content.append(label);
            box.append(content);
        } else {
            box.append(label);
        }
        clientBox = owner.box(vertical, spacing);
        clientBox.addCssClass("workspace-clients");
        clientBox.setHalign(GtkAlign.CENTER);
        box.append(clientBox);
        clients = new CompositorRow<>(clientBox, _ -> new ClientMark(spec, surface));
        text = new Shown<>(
                spec.flag("markup", false)
                        ? markup -> label.setMarkup(Labels.isMarkup(markup) ? markup : Markup.escape(markup))
                        : label::setText);
        spoken = new Shown<>(name -> Accessible.name(box, name));
        classes = Shown.classes(box);
        Clicks.attach(
                box,
                owner,
                Set.of("left"),
                _ -> Compositor.of(surface.services()).focus(target));
    }

    static GtkWidget build(Fields spec, Surface surface) {
        GtkBox row = surface.owner().box(Widgets.isVertical(spec), Widgets.spacing(spec, surface.waybarLook() ? 0 : 4));
        row.addCssClass("workspaces-container");
        Accessible.role(row, GtkAccessibleRole.TOOLBAR);
        Accessible.name(row, "Workspaces");
        new CompositorRow<Tag>(row, index -> new Workspaces(spec, surface, index))
                .follow(spec, surface, scope -> tags(spec, surface, scope));
        if (spec.flag("wheel", true) && !spec.answersWheel()) {
            Clicks.onWheel(row, surface.owner(), Set.of(GtkEventControllerScrollFlags.VERTICAL), notches -> {
                for (int i = 0; i < Math.min(Math.abs(notches), Workspace.MAX_NUMBER); i++) {
                    Compositor.of(surface.services())
                            .focusChosen(
                                    now -> TagPlaces.step(spec, CompositorRow.scope(spec, surface, now), notches < 0));
                }
            });
        }
        return row;
    }

    private static List<Tag> tags(Fields spec, Surface surface, Scope scope) {
        if (scope.snapshot().numbering() == Numbering.NONE
                && scope.snapshot().name().equals("river")) {
            surface.services().messages().warn("river 0.4 and later tell no bar of tags, so workspaces stays empty");
        }
        return Tags.of(spec, scope);
    }

    @Override
    public GtkWidget widget() {
        return box;
    }

    @Override
    public void show(Tag tag) {
        target = tag.target();
        text.accept(tag.text());
        spoken.accept(tag.spoken());
        if (surface.waybarLook()) {
            box.setName(WaybarTags.id(compositor, Markup.plain(target.name())));
            classes.accept(WaybarTags.classes(
                    compositor, tag.classes(), target.output().equals(surface.output())));
        } else {
            classes.accept(tag.classes());
        }
        clients.show(tag.clients());
        clientBox.setVisible(!tag.clients().isEmpty());
    }

    private static final class ClientMark implements CompositorRow.Place<Tag.Client> {
        private final GtkWidget widget;
        private final Consumer<Tag.Client> draw;
        private final Shown<List<String>> classes;

        ClientMark(Fields spec, Surface surface) {
            if (spec.flag("clients_use_glyphs", false)) {
                GtkLabel glyph = surface.owner().label();
                glyph.addCssClass("workspace-client-glyph");
                widget = glyph;
                draw = client -> glyph.setText(Markup.plain(client.mark()));
            } else {
                AppIcon icon =
                        new AppIcon(surface, spec.whole("clients_icon_size", 12, 8, 64), "workspace-client-icon");
                widget = icon.image;
                draw = client -> icon.show(client.mark(), client.appId());
            }
            classes = Shown.classes(widget);
        }

        @Override
        public GtkWidget widget() {
            return widget;
        }

        @Override
        public void show(Tag.Client client) {
            draw.accept(client);
            classes.accept(client.focused() ? List.of("focused-client") : List.of());
        }
    }
}
