package dev.livery.bar.gtk.widget;

import dev.livery.bar.gtk.base.Accessible;
import dev.livery.bar.gtk.base.Owner;
import dev.livery.bar.gtk.base.Surface;
import dev.livery.bar.gtk.widget.Decoder.Decoded;
import dev.livery.bar.internal.config.Fields;
import dev.livery.gtk.GtkAccessibleRole;
import dev.livery.gtk.GtkBox;
import dev.livery.gtk.GtkContentFit;
import dev.livery.gtk.GtkImage;
import dev.livery.gtk.GtkOverflow;
import dev.livery.gtk.GtkOverlay;
import dev.livery.gtk.GtkPicture;
import dev.livery.gtk.GtkWidget;
import java.io.File;

/** An image: a file or URI, decoded on another thread, or else an icon of the desktop's theme. */
final class Pictures {
    private static final int USUAL_ICON_SIZE = 48;

    private final Fields spec;
    private final Surface surface;
    /** A frame whose style node is {@code picture}, since only GTK's image widget colours symbolic icons. */
    private final GtkOverlay frame;

    private final GtkPicture picture;
    private final GtkImage icon;
    private final GtkBox strut;
    private final int width;
    private final int height;
    private volatile String wanted = "";

    private Pictures(Fields spec, Surface surface) {
        this.spec = spec;
        this.surface = surface;
        Owner owner = surface.owner();
        width = Widgets.size(spec, "width");
        height = Widgets.size(spec, "height");
        frame = owner.keep(GtkOverlay.createWithCssName("picture"));
        picture = owner.keep(GtkPicture.createWithCssName("content"));
        icon = owner.keep(GtkImage.create());
        strut = owner.box(false, 0);
    }

    static GtkWidget build(Fields spec, Surface surface) {
        return new Pictures(spec, surface).assemble();
    }

    private GtkWidget assemble() {
        picture.setContentFit(Widgets.constant(GtkContentFit.class, spec.text("fit", "contain")));
        // A picture with a size is decoded larger than that, for dense screens, and the frame never shrinks below it.
        picture.setCanShrink(spec.flag("can_shrink", true) || width > 0 || height > 0);
        frame.setOverflow(GtkOverflow.HIDDEN);
        frame.setChild(strut);
        frame.addOverlay(picture);
        addIcon();
        // With a size given, the picture is fitted into that, whatever its own.
        frame.setMeasureOverlay(picture, width <= 0 && height <= 0);
        Accessible.role(frame, GtkAccessibleRole.IMG);
        Accessible.role(picture, GtkAccessibleRole.PRESENTATION);
        Accessible.role(icon, GtkAccessibleRole.PRESENTATION);
        surface.owner().onClose(() -> wanted = "");
        surface.follow(
                spec,
                "bind",
                () -> show(surface.bound(spec, "bind")
                        .orElse(spec.text("path", ""))
                        .strip()));
        return frame;
    }

    private void addIcon() {
        if (width > 0 && height > 0) {
            boolean covers = spec.text("fit", "contain").equals("cover");
            icon.setPixelSize(covers ? Math.max(width, height) : Math.min(width, height));
            frame.addOverlay(IconFit.around(icon, covers, surface.owner()));
        } else {
            icon.setPixelSize(width > 0 ? width : height > 0 ? height : USUAL_ICON_SIZE);
            frame.addOverlay(icon);
            frame.setMeasureOverlay(icon, true);
        }
    }

    private void show(String source) {
        wanted = source;
        if (!Widgets.isNamed(spec)) {
            Accessible.name(frame, Icons.spoken(source));
        }
        boolean named = !source.isEmpty() && !source.contains("/") && !new File(source).isFile();
        if (named || source.isEmpty()) {
            boolean missing = spec.has("fallback") && !(named && Icons.isInTheme(source));
            showIcon(missing ? spec.text("fallback", "") : source);
            return;
        }

        surface.services()
                .get(Decoder.class, Decoder::new)
                .decode(
                        Icons.withHome(source),
                        target(),
                        () -> wanted.equals(source),
                        decoded -> place(source, decoded));
    }

    private void showIcon(String name) {
        icon.setVisible(!name.isEmpty());
        Icons.show(icon, name);
        picture.setVisible(false);
        strut.setSizeRequest(-1, -1);
        picture.setPaintable(null);
    }

    private Decoder.Target target() {
        String fit = spec.text("fit", "contain");
        if (fit.equals("scale-down")) {
            return Decoder.Target.OWN_SIZE;
        }
        int size = Math.max(width, height);
        return fit.equals("contain") && width > 0 && height > 0
                ? Decoder.Target.within(size)
                : Decoder.Target.covering(size);
    }

    private void place(String source, Decoded decoded) {
        if (!decoded.fault().isEmpty() && spec.has("fallback")) {
            showIcon(spec.text("fallback", ""));
            return;
        }
        if (!decoded.fault().isEmpty()) {
            surface.services()
                    .messages()
                    .warn(spec.where("path") + ": the image " + source + " cannot be shown: " + decoded.fault());
        }
        icon.setVisible(false);
        picture.setVisible(true);
        picture.setPaintable(decoded.texture());
        if ((width > 0) != (height > 0)) {
            double aspect = decoded.aspect();
            strut.setSizeRequest(
                    width > 0 ? width : (int) Math.min(height * aspect, Widgets.MAX_SIZE),
                    height > 0 ? height : (int) Math.min(width / aspect, Widgets.MAX_SIZE));
        }
    }
}
