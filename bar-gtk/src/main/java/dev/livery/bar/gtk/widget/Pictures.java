package dev.livery.bar.gtk.widget;

import static java.lang.foreign.ValueLayout.ADDRESS;

import dev.livery.bar.gtk.base.Accessible;
import dev.livery.bar.gtk.base.Owner;
import dev.livery.bar.gtk.base.Surface;
import dev.livery.bar.gtk.base.Values;
import dev.livery.bar.gtk.toolkit.AccessibleRole;
import dev.livery.bar.gtk.toolkit.Box;
import dev.livery.bar.gtk.toolkit.Image;
import dev.livery.bar.gtk.toolkit.Overlay;
import dev.livery.bar.gtk.toolkit.Picture;
import dev.livery.bar.gtk.toolkit.Picture.ContentFit;
import dev.livery.bar.gtk.toolkit.Widget;
import dev.livery.bar.gtk.toolkit.Widget.Overflow;
import dev.livery.bar.gtk.widget.Decoder.Decoded;
import dev.livery.bar.internal.config.Fields;
import dev.livery.theme.gtk.internal.calls.Natives;
import java.io.File;
import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;

/** An image: a file or URI, decoded on another thread, or else an icon of the desktop's theme. */
final class Pictures {
    private static final int USUAL_ICON_SIZE = 48;

    private final Fields spec;
    private final Surface surface;
    /** A frame whose style node is {@code picture}, since only GTK's image widget colours symbolic icons. */
    private final Overlay frame;

    private final Picture picture;
    private final Image icon;
    private final Box strut;
    private final int width;
    private final int height;
    private volatile String wanted = "";

    private Pictures(Fields spec, Surface surface) {
        this.spec = spec;
        this.surface = surface;
        Owner owner = surface.owner();
        width = Widgets.size(spec, "width");
        height = Widgets.size(spec, "height");
        try (Arena arena = Arena.ofConfined()) {
            frame = owner.make(
                    Overlay::new,
                    "g_object_new_with_properties",
                    Natives.pointer("gtk_overlay_get_type"),
                    1,
                    arena.allocateFrom(ADDRESS, arena.allocateFrom("css-name")),
                    Values.text(arena, "picture"));
            picture = owner.make(
                    Picture::new,
                    "g_object_new_with_properties",
                    Natives.pointer("gtk_picture_get_type"),
                    1,
                    arena.allocateFrom(ADDRESS, arena.allocateFrom("css-name")),
                    Values.text(arena, "content"));
        }
        icon = owner.make(Image::new, "gtk_image_new");
        strut = owner.box(false, 0);
    }

    static Widget build(Fields spec, Surface surface) {
        return new Pictures(spec, surface).assemble();
    }

    private Widget assemble() {
        picture.setContentFit(Widgets.constant(ContentFit.class, spec.text("fit", "contain")));
        // A picture with a size is decoded larger than that, for dense screens, and the frame never shrinks below it.
        picture.setCanShrink(spec.flag("can_shrink", true) || width > 0 || height > 0);
        icon.setPixelSize(width > 0 ? width : height > 0 ? height : USUAL_ICON_SIZE);
        frame.setOverflow(Overflow.HIDDEN);
        frame.setChild(strut);
        frame.addOverlay(picture);
        frame.addOverlay(icon);
        frame.setMeasureOverlay(icon, width <= 0 || height <= 0);
        // With a size given, the picture is fitted into that, whatever its own.
        frame.setMeasureOverlay(picture, width <= 0 && height <= 0);
        Accessible.role(frame, AccessibleRole.IMG);
        Accessible.role(picture, AccessibleRole.PRESENTATION);
        Accessible.role(icon, AccessibleRole.PRESENTATION);
        surface.owner().onClose(() -> wanted = "");
        surface.follow(
                spec,
                "bind",
                () -> show(surface.bound(spec, "bind")
                        .orElse(spec.text("path", ""))
                        .strip()));
        return frame;
    }

    private void show(String source) {
        wanted = source;
        if (!Widgets.isNamed(spec)) {
            Accessible.name(frame, Icons.spoken(source));
        }
        boolean named = !source.isEmpty() && !source.contains("/") && !new File(source).isFile();
        if (named || source.isEmpty()) {
            icon.setVisible(named);
            Icons.show(icon, source);
            picture.setVisible(false);
            strut.setSizeRequest(-1, -1);
            Natives.call("gtk_picture_set_paintable", picture, MemorySegment.NULL);
            return;
        }
        boolean keepsSize = spec.text("fit", "").equals("scale-down");
        surface.services()
                .get(Decoder.class, Decoder::new)
                .decode(
                        Icons.withHome(source),
                        keepsSize ? -1 : Math.max(width, height),
                        () -> wanted.equals(source),
                        decoded -> place(source, decoded));
    }

    private void place(String source, Decoded decoded) {
        if (!decoded.fault().isEmpty()) {
            surface.services()
                    .messages()
                    .warn(spec.where("path") + ": the image " + source + " cannot be shown: " + decoded.fault());
        }
        icon.setVisible(false);
        picture.setVisible(true);
        Natives.call("gtk_picture_set_paintable", picture, decoded.texture());
        if ((width > 0) != (height > 0)) {
            double aspect = decoded.aspect();
            strut.setSizeRequest(
                    width > 0 ? width : (int) Math.min(height * aspect, Widgets.MAX_SIZE),
                    height > 0 ? height : (int) Math.min(width / aspect, Widgets.MAX_SIZE));
        }
    }
}
