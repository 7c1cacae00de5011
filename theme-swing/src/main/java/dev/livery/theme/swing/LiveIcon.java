package dev.livery.theme.swing;

import com.formdev.flatlaf.FlatLaf;
import com.formdev.flatlaf.util.UIScale;
import dev.livery.theme.ResolvedTheme;
import dev.livery.theme.ThemeChoice;
import dev.livery.theme.ThemeKey;
import dev.livery.theme.swing.internal.LafInstaller;
import dev.livery.theme.swing.internal.icon.Animator;
import dev.livery.theme.swing.internal.icon.Artwork;
import dev.livery.theme.swing.internal.icon.Drawing;
import dev.livery.theme.swing.internal.icon.Foreground;
import dev.livery.theme.swing.internal.icon.IconFiles;
import java.awt.AlphaComposite;
import java.awt.Color;
import java.awt.Component;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.geom.AffineTransform;
import java.util.LinkedHashMap;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import javax.swing.Icon;
import org.jspecify.annotations.Nullable;

/** Asks for the theme, the colour and the screen's scale each time it is painted. */
final class LiveIcon implements ThemedIcon, FlatLaf.DisabledIconProvider {
    private static final int MAX_SIZE = 1024;
    private static final int MAX_DRAWINGS = 4;
    private static final float DISABLED_OPACITY = 0.5f;

    private final Artwork artwork;
    private final ToDoubleFunction<ResolvedTheme> size;
    private final @Nullable Color color;
    private final boolean disabled;
    private final LinkedHashMap<Drawing.Request, Drawing> drawings = new LinkedHashMap<>(8, 0.75f, true);

    LiveIcon(Artwork artwork) {
        this(artwork, theme -> theme.defaults().iconSizes().smallPx(), null, false);
    }

    private LiveIcon(Artwork artwork, ToDoubleFunction<ResolvedTheme> size, @Nullable Color color, boolean disabled) {
        this.artwork = artwork;
        this.size = size;
        this.color = color;
        this.disabled = disabled;
    }

    @Override
    public ThemedIcon withSize(int pixels) {
        if (pixels < 1 || pixels > MAX_SIZE) {
            throw new IllegalArgumentException("an icon's size must be between 1 and " + MAX_SIZE + ": " + pixels);
        }
        return new LiveIcon(artwork, theme -> pixels, color, disabled);
    }

    @Override
    public ThemedIcon withSize(ThemeKey<Double> key) {
        Objects.requireNonNull(key, "key");
        return new LiveIcon(artwork, theme -> theme.get(key), color, disabled);
    }

    @Override
    public ThemedIcon withColor(Color fixed) {
        return new LiveIcon(artwork, size, Objects.requireNonNull(fixed, "color"), disabled);
    }

    @Override
    public Icon getDisabledIcon() {
        return new LiveIcon(artwork, size, color, true);
    }

    @Override
    public int getIconWidth() {
        return UIScale.scale(side(theme()));
    }

    @Override
    public int getIconHeight() {
        return getIconWidth();
    }

    @Override
    public void paintIcon(@Nullable Component c, Graphics graphics, int x, int y) {
        Graphics2D g = (Graphics2D) graphics.create();
        try {
            g.translate(x, y);
            double screen = toScreenPixels(g);
            boolean enabled = !disabled && (c == null || c.isEnabled());
            Drawing drawing = drawing(c, enabled, screen * UIScale.getUserScaleFactor());
            if (!enabled && !drawing.isSymbolic()) {
                g.setComposite(AlphaComposite.SrcOver.derive(DISABLED_OPACITY));
            }
            int side = getIconWidth();
            if (artwork.turnsRound()
                    && c != null
                    && !c.getComponentOrientation().isLeftToRight()) {
                g.translate((double) Math.round(side * screen), 0);
                g.scale(-1, 1);
            }
            int next = drawing.paint(g, System.nanoTime() / 1_000_000);
            if (next > 0 && c != null) {
                Animator.repaintLater(c, new Rectangle(x - 1, y - 1, side + 2, side + 2), next);
            }
        } finally {
            g.dispose();
        }
    }

    private Drawing drawing(@Nullable Component c, boolean enabled, double scale) {
        ResolvedTheme theme = theme();
        Color foreground = color != null && enabled ? color : Foreground.of(c, enabled, theme);
        Drawing drawing = drawings.computeIfAbsent(
                new Drawing.Request(theme, side(theme), scale, foreground.getRGB(), IconFiles.changes()), request -> {
                    IconFiles.watch(theme);
                    return new Drawing(artwork, request);
                });
        if (drawings.size() > MAX_DRAWINGS) {
            drawings.remove(drawings.keySet().iterator().next());
        }
        return drawing;
    }

    /** Makes one unit one pixel, starting on a whole one so that nothing blurs. Returns the scale that it took out. */
    private static double toScreenPixels(Graphics2D g) {
        AffineTransform now = g.getTransform();
        double scale = Math.hypot(now.getScaleX(), now.getShearY());
        if (now.getScaleX() > 0 && now.getScaleX() == now.getScaleY() && now.getShearX() == 0 && now.getShearY() == 0) {
            g.setTransform(AffineTransform.getTranslateInstance(
                    Math.rint(now.getTranslateX()), Math.rint(now.getTranslateY())));
        } else {
            g.scale(1 / scale, 1 / scale);
        }
        return scale;
    }

    private int side(ResolvedTheme theme) {
        return (int) Math.max(1, Math.min(Math.round(size.applyAsDouble(theme)), MAX_SIZE));
    }

    private static ResolvedTheme theme() {
        return LafInstaller.theme().orElseGet(() -> Unthemed.THEME);
    }

    /** Stands in while no theme is applied. */
    private static final class Unthemed {
        static final ResolvedTheme THEME = ThemeChoice.desktop().current().forDisplay();
    }
}
