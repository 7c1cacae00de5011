package dev.livery.gallery.gtk;

import static dev.livery.gallery.gtk.Layouts.styled;

import dev.livery.gallery.Glyph;
import dev.livery.theme.Rgba;
import java.util.Objects;
import org.freedesktop.cairo.LineCap;
import org.freedesktop.cairo.LineJoin;
import org.gnome.gdk.Gdk;
import org.gnome.gdk.RGBA;
import org.gnome.gtk.AccessibleRole;
import org.gnome.gtk.Align;
import org.gnome.gtk.DrawingArea;
import org.gnome.gtk.Widget;

/** What the gallery draws by hand: its glyphs and swatches. */
final class Drawings {
    private static final double GLYPH_GRID = 16;

    private Drawings() {}

    /** Returns a glyph in the colour of the text around it. */
    static Widget glyph(Glyph glyph) {
        org.gnome.gsk.Path strokes = Objects.requireNonNull(org.gnome.gsk.Path.parse(glyph.strokes()));
        DrawingArea area = styled(centred(), "glyph");
        area.setDrawFunc((_, cairo, width, height) -> {
            cairo.scale(width / GLYPH_GRID, height / GLYPH_GRID);
            strokes.toCairo(cairo);
            Gdk.cairoSetSourceRgba(cairo, textColor(area));
            cairo.setLineWidth(1.4)
                    .setLineCap(LineCap.ROUND)
                    .setLineJoin(LineJoin.ROUND)
                    .stroke();
        });
        return area;
    }

    /** Returns a disc, with a faint rim that keeps a colour like the background's visible. */
    static Widget swatch(Rgba color, int diameter) {
        int size = Layouts.zoomed(diameter);
        DrawingArea area = centred();
        area.setSizeRequest(size, size);
        area.setDrawFunc((_, cairo, _, _) -> {
            cairo.arc(size / 2.0, size / 2.0, size / 2.0 - 0.5, 0, 2 * Math.PI);
            Gdk.cairoSetSourceRgba(cairo, toGdk(color));
            cairo.fillPreserve();
            RGBA rim = textColor(area);
            rim.writeAlpha(0.2f);
            Gdk.cairoSetSourceRgba(cairo, rim);
            cairo.setLineWidth(1).stroke();
        });
        return area;
    }

    static RGBA toGdk(Rgba color) {
        RGBA converted = new RGBA();
        converted.parse(color.toString());
        return converted;
    }

    static Rgba opaqueFromGdk(RGBA color) {
        return Rgba.rgb(Math.round(color.readRed() * 255) << 16
                | Math.round(color.readGreen() * 255) << 8
                | Math.round(color.readBlue() * 255));
    }

    private static RGBA textColor(Widget widget) {
        RGBA color = new RGBA();
        widget.getColor(color);
        return color;
    }

    private static DrawingArea centred() {
        DrawingArea area = DrawingArea.builder()
                .setAccessibleRole(AccessibleRole.PRESENTATION)
                .build();
        area.setHalign(Align.CENTER);
        area.setValign(Align.CENTER);
        return area;
    }
}
