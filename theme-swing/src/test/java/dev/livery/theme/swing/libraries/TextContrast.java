package dev.livery.theme.swing.libraries;

import com.formdev.flatlaf.util.Graphics2DProxy;
import java.awt.Color;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.Shape;
import java.awt.font.GlyphVector;
import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.List;
import javax.swing.JComponent;
import javax.swing.RepaintManager;

/** Paints a component, and measures each text against the pixels that lie under it, by the formula of WCAG 2. */
final class TextContrast {
    record Text(String text, double contrast) {}

    private final List<Text> texts = new ArrayList<>();
    private final BufferedImage image;

    TextContrast(JComponent component) {
        image = new BufferedImage(component.getWidth(), component.getHeight(), BufferedImage.TYPE_INT_RGB);
        RepaintManager.currentManager(component).setDoubleBufferingEnabled(false);
        Graphics2D g = image.createGraphics();
        g.setClip(0, 0, image.getWidth(), image.getHeight());
        component.paint(new Measuring(g));
    }

    List<Text> texts() {
        return texts;
    }

    BufferedImage image() {
        return image;
    }

    static double contrast(Color ink, Color paper) {
        double alpha = ink.getAlpha() / 255.0;
        double over = luminance(
                alpha * ink.getRed() + (1 - alpha) * paper.getRed(),
                alpha * ink.getGreen() + (1 - alpha) * paper.getGreen(),
                alpha * ink.getBlue() + (1 - alpha) * paper.getBlue());
        double under = luminance(paper.getRed(), paper.getGreen(), paper.getBlue());
        return (Math.max(over, under) + 0.05) / (Math.min(over, under) + 0.05);
    }

    private static double luminance(double red, double green, double blue) {
        return 0.2126 * linear(red) + 0.7152 * linear(green) + 0.0722 * linear(blue);
    }

    private static double linear(double channel) {
        double share = channel / 255;
        return share <= 0.04045 ? share / 12.92 : Math.pow((share + 0.055) / 1.055, 2.4);
    }

    private final class Measuring extends Graphics2DProxy {
        Measuring(Graphics2D g) {
            super(g);
        }

        @Override
        public Graphics create() {
            return new Measuring((Graphics2D) super.create());
        }

        @Override
        public Graphics create(int x, int y, int width, int height) {
            return new Measuring((Graphics2D) super.create(x, y, width, height));
        }

        @Override
        public void drawString(String text, int x, int y) {
            drawString(text, (float) x, (float) y);
        }

        @Override
        public void drawChars(char[] text, int offset, int length, int x, int y) {
            drawString(new String(text, offset, length), x, y);
        }

        @Override
        public void drawString(String text, float x, float y) {
            measure(
                    text,
                    getFont().createGlyphVector(getFontRenderContext(), text).getOutline(x, y));
            super.drawString(text, x, y);
        }

        @Override
        public void drawGlyphVector(GlyphVector glyphs, float x, float y) {
            measure("(glyphs)", glyphs.getOutline(x, y));
            super.drawGlyphVector(glyphs, x, y);
        }

        /** Takes the worst pixel but for a fifth, which may be a line or a neighbouring letter. */
        private void measure(String text, Shape outline) {
            Rectangle shown = outline.getBounds().intersection(getClipBounds());
            Rectangle area = getTransform().createTransformedShape(shown).getBounds();
            List<Double> contrasts = new ArrayList<>();
            for (int y = area.y; y < area.y + area.height; y++) {
                for (int x = area.x; x < area.x + area.width; x++) {
                    contrasts.add(contrast(getColor(), new Color(image.getRGB(x, y))));
                }
            }
            if (!contrasts.isEmpty()) {
                contrasts.sort(null);
                texts.add(new Text(text, contrasts.get(contrasts.size() / 5)));
            }
        }
    }
}
