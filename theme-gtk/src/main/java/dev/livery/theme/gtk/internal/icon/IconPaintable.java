package dev.livery.theme.gtk.internal.icon;

import dev.livery.icons.Bitmap;
import dev.livery.icons.IconColors;
import dev.livery.icons.IconRenderer;
import dev.livery.theme.ResolvedTheme;
import dev.livery.theme.Rgba;
import dev.livery.theme.gtk.internal.GtkThread;
import dev.livery.theme.spi.AnimatedIcon;
import dev.livery.theme.spi.IconData;
import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.gnome.gdk.MemoryFormat;
import org.gnome.gdk.MemoryTexture;
import org.gnome.gdk.Paintable;
import org.gnome.gdk.RGBA;
import org.gnome.gdk.Snapshot;
import org.gnome.gdk.Texture;
import org.gnome.glib.GLib;
import org.gnome.gobject.GObject;
import org.gnome.graphene.Point;
import org.gnome.graphene.Rect;
import org.gnome.gtk.SymbolicPaintable;
import org.jspecify.annotations.Nullable;

/** Draws artwork at the size and in the colour that GTK asks for. */
public final class IconPaintable extends GObject implements Paintable, SymbolicPaintable {
    private static final int MAX_SIZE = 1024;
    private static final int MAX_TEXTURES = 64;
    private static final int SPIN_STEP_MILLIS = 16;

    private record Size(int side, double scale) {}

    private record Look(IconData icon, Size size, Rgba ink) {}

    private final Map<Size, Optional<AnimatedIcon>> found = new HashMap<>();
    private final Map<Look, Texture> textures = new HashMap<>();
    private Artwork artwork = (_, _, _) -> Optional.empty();
    private boolean redrawIsDue;

    /** For java-gi. */
    public IconPaintable(MemorySegment address) {
        super(address);
    }

    public IconPaintable() {}

    public static Paintable of(Artwork artwork) {
        IconPaintable paintable = new IconPaintable();
        paintable.artwork = artwork;
        return paintable;
    }

    @Override
    public int getIntrinsicWidth() {
        return (int) Math.round(Surroundings.theme().defaults().iconSizes().smallPx());
    }

    @Override
    public int getIntrinsicHeight() {
        return getIntrinsicWidth();
    }

    @Override
    public void snapshot(Snapshot snapshot, double width, double height) {
        GtkThread.guarded(() -> draw(snapshot, width, height, null));
        Snapshots.release(snapshot);
    }

    @Override
    public void snapshotSymbolic(Snapshot snapshot, double width, double height, @Nullable RGBA @Nullable [] colors) {
        RGBA text = colors == null || colors.length == 0 ? null : colors[0];
        Rgba ink = text == null ? null : rgba(text);
        GtkThread.guarded(() -> draw(snapshot, width, height, ink));
        Snapshots.release(snapshot);
    }

    void forget() {
        found.clear();
        textures.clear();
        invalidateContents();
    }

    private void draw(Snapshot snapshot, double width, double height, @Nullable Rgba ink) {
        float side = (float) Math.min(width, height);
        if (side < 1) {
            return;
        }
        if (textures.size() > MAX_TEXTURES || found.size() > MAX_TEXTURES) {
            found.clear();
            textures.clear();
        }
        ResolvedTheme theme = Surroundings.themeFor(this);
        Size size = new Size(Math.min(Math.round(side), MAX_SIZE), Surroundings.scale());
        AnimatedIcon icon = found.computeIfAbsent(size, _ -> find(size, theme)).orElse(null);
        if (icon == null) {
            return;
        }
        Moment moment = Moment.of(icon, System.nanoTime() / 1_000_000);
        Look look =
                new Look(moment.picture(), size, ink == null ? theme.defaults().textColor() : ink);
        Texture texture = textures.computeIfAbsent(look, _ -> texture(look, theme));
        var canvas =
                snapshot instanceof org.gnome.gtk.Snapshot own ? own : new org.gnome.gtk.Snapshot(snapshot.handle());
        try (Arena arena = Arena.ofConfined()) {
            canvas.save();
            canvas.translate(new Point((float) width / 2, (float) height / 2, arena));
            canvas.rotate(moment.degrees());
            canvas.appendTexture(texture, new Rect(arena).init(-side / 2, -side / 2, side, side));
            canvas.restore();
        }
        if (!icon.isStill()) {
            redrawAfter(moment.millisLeft());
        }
    }

    /** The zoom counts as a scale, since an icon theme has other artwork for a larger size. */
    private Optional<AnimatedIcon> find(Size size, ResolvedTheme theme) {
        int side = (int) Math.max(1, Math.round(size.side() / theme.zoom()));
        return artwork.find(side, (int) Math.ceil(size.scale() * theme.zoom()), theme);
    }

    /** Each frame asks for the next, so an icon that is no longer drawn keeps no timer. */
    private void redrawAfter(int millis) {
        if (!redrawIsDue) {
            redrawIsDue = true;
            GLib.timeoutAdd(GLib.PRIORITY_DEFAULT, Math.max(millis, SPIN_STEP_MILLIS), () -> {
                redrawIsDue = false;
                invalidateContents();
                return GLib.SOURCE_REMOVE;
            });
        }
    }

    private static Texture texture(Look look, ResolvedTheme theme) {
        IconColors colors = IconColors.of(theme).withForeground(look.ink());
        Bitmap bitmap = IconRenderer.shared()
                .render(look.icon(), look.size().side(), look.size().scale(), colors);
        return new MemoryTexture(
                bitmap.width(), bitmap.height(), MemoryFormat.R8G8B8A8, bitmap.rgba(), 4L * bitmap.width());
    }

    private static Rgba rgba(RGBA color) {
        return new Rgba(
                level(color.readRed()), level(color.readGreen()), level(color.readBlue()), level(color.readAlpha()));
    }

    private static int level(float share) {
        return Math.clamp(Math.round(share * 255), 0, 255);
    }
}
