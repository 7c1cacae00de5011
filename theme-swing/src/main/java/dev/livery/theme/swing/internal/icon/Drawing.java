package dev.livery.theme.swing.internal.icon;

import dev.livery.icons.Bitmap;
import dev.livery.icons.IconColors;
import dev.livery.icons.IconRenderer;
import dev.livery.theme.ResolvedTheme;
import dev.livery.theme.Rgba;
import dev.livery.theme.spi.AnimatedIcon;
import dev.livery.theme.spi.IconData;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** An icon found for one theme, size, scale and colour. Its frames are drawn when they are first shown. */
public final class Drawing {
    /** All that decides an icon's pixels. */
    public record Request(ResolvedTheme theme, int size, double scale, int foreground, int fileChanges) {}

    private static final int TURN_STEP_MILLIS = 20;

    private final Artwork artwork;
    private final Request request;
    private final Map<Integer, BufferedImage> frames = new HashMap<>();
    private @Nullable AnimatedIcon found;

    public Drawing(Artwork artwork, Request request) {
        this.artwork = artwork;
        this.request = request;
        try {
            found = artwork.finder()
                    .find(request.size(), (int) Math.ceil(request.scale()), request.theme())
                    .orElse(null);
        } catch (RuntimeException e) {
            giveUp(e);
        }
    }

    /** Tells whether it takes the text's colour. */
    public boolean isSymbolic() {
        return found != null && found.still().isSymbolic();
    }

    /** Paints the frame of a moment at the origin, in the screen's pixels. Returns the time to the next, or 0. */
    public int paint(Graphics2D g, long millis) {
        try {
            if (found instanceof AnimatedIcon.Frames run) {
                long each = run.frameDuration().toMillis();
                int index =
                        Math.floorMod(Math.floorDiv(millis, each), run.frames().size());
                g.drawImage(frame(index, run.frames().get(index)), 0, 0, null);
                return run.isStill() ? 0 : (int) (each - Math.floorMod(millis, each));
            }
            if (found instanceof AnimatedIcon.Spin spin) {
                BufferedImage image = frame(0, spin.icon());
                long turn = spin.turnDuration().toMillis();
                double share = (double) Math.floorMod(millis, turn) / turn;
                g.setRenderingHint(RenderingHints.KEY_INTERPOLATION, RenderingHints.VALUE_INTERPOLATION_BILINEAR);
                g.rotate(2 * Math.PI * share, image.getWidth() / 2.0, image.getHeight() / 2.0);
                g.drawImage(image, 0, 0, null);
                return TURN_STEP_MILLIS;
            }
            return 0;
        } catch (RuntimeException e) {
            giveUp(e);
            return 0;
        }
    }

    private BufferedImage frame(int index, IconData icon) {
        return frames.computeIfAbsent(index, unused -> {
            Rgba foreground =
                    Rgba.rgb(request.foreground() & 0xffffff).withAlpha((request.foreground() >>> 24) / 255.0);
            Bitmap bitmap = IconRenderer.shared()
                    .render(
                            icon,
                            request.size(),
                            request.scale(),
                            IconColors.of(request.theme()).withForeground(foreground));
            BufferedImage image = new BufferedImage(bitmap.width(), bitmap.height(), BufferedImage.TYPE_INT_ARGB);
            image.setRGB(0, 0, bitmap.width(), bitmap.height(), bitmap.argb(), 0, bitmap.width());
            return image;
        });
    }

    /** A broken icon is blank, and must not break the painting of its window. */
    private void giveUp(RuntimeException cause) {
        found = null;
        System.getLogger("dev.livery.theme.swing")
                .log(System.Logger.Level.WARNING, () -> "cannot draw the icon '" + artwork.name() + "': " + cause);
    }
}
