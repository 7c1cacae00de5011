package dev.livery.theme.fx.internal.icon;

import dev.livery.icons.Bitmap;
import dev.livery.icons.IconColors;
import dev.livery.icons.IconRenderer;
import dev.livery.icons.Icons;
import dev.livery.theme.ResolvedTheme;
import dev.livery.theme.Rgba;
import dev.livery.theme.spi.AnimatedIcon;
import dev.livery.theme.spi.IconData;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import javafx.scene.image.Image;
import javafx.scene.image.PixelFormat;
import javafx.scene.image.WritableImage;
import javafx.scene.paint.Color;

/** All that decides an icon's pixels. */
record DrawRequest(IconSubject subject, ResolvedTheme theme, int size, double scale, Color color, int fileChanges) {

    /** Finds and draws the icon, which may read files. A missing or broken icon is blank. */
    Picture draw() {
        if (size == 0) {
            return Picture.BLANK;
        }
        // The zoom counts as a scale, since an icon theme has other artwork for a larger size.
        int side = (int) Math.max(1, Math.round(size / theme.zoom()));
        int wholeScale = (int) Math.ceil(scale * theme.zoom());
        try {
            if (theme.iconSet().equals("freedesktop")
                    || subject instanceof IconSubject.Named
                    || subject instanceof IconSubject.Custom) {
                IconFileChanges.watch(theme);
            }
            return find(side, wholeScale);
        } catch (RuntimeException e) {
            System.getLogger("dev.livery.theme.fx")
                    .log(
                            System.Logger.Level.WARNING,
                            () -> "cannot draw the icon '" + subject.spokenName() + "': " + e);
            return Picture.BLANK;
        }
    }

    private Picture find(int side, int wholeScale) {
        if (subject instanceof IconSubject.Role stock) {
            return still(Icons.find(stock.role(), side, wholeScale, theme));
        }
        if (subject instanceof IconSubject.Custom custom) {
            return still(Icons.find(custom.role(), side, wholeScale, theme));
        }
        if (subject instanceof IconSubject.OfFile file) {
            return still(Icons.find(file.type(), side, wholeScale, theme));
        }
        if (subject instanceof IconSubject.Named named) {
            return still(Icons.find(named.name(), side, wholeScale, theme));
        }
        return Icons.loadingIndicator(side, wholeScale, theme).map(this::moving).orElse(Picture.BLANK);
    }

    private Picture still(Optional<IconData> found) {
        return found.map(icon -> picture(List.of(icon), Duration.ZERO)).orElse(Picture.BLANK);
    }

    private Picture moving(AnimatedIcon indicator) {
        if (indicator.isStill()) {
            return picture(List.of(indicator.still()), Duration.ZERO);
        }
        if (indicator instanceof AnimatedIcon.Frames film) {
            return picture(
                    film.frames(),
                    film.frameDuration().multipliedBy(film.frames().size()));
        }
        AnimatedIcon.Spin spin = (AnimatedIcon.Spin) indicator;
        return picture(List.of(spin.icon()), spin.turnDuration());
    }

    private Picture picture(List<IconData> frames, Duration cycle) {
        return new Picture(
                frames.stream().map(this::image).toList(), cycle, frames.get(0).isSymbolic());
    }

    private Image image(IconData icon) {
        Rgba ink = new Rgba(
                level(color.getRed()), level(color.getGreen()), level(color.getBlue()), level(color.getOpacity()));
        Bitmap bitmap = IconRenderer.shared()
                .render(icon, size, scale, IconColors.of(theme).withForeground(ink));
        int width = bitmap.width();
        WritableImage image = new WritableImage(width, bitmap.height());
        image.getPixelWriter()
                .setPixels(0, 0, width, bitmap.height(), PixelFormat.getIntArgbInstance(), bitmap.argb(), 0, width);
        return image;
    }

    private static int level(double share) {
        return (int) Math.round(share * 255);
    }
}
