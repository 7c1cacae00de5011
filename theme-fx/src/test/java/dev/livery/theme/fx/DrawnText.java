package dev.livery.theme.fx;

import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import javafx.geometry.Bounds;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.Scene;
import javafx.scene.effect.Blend;
import javafx.scene.effect.BlendMode;
import javafx.scene.effect.ColorInput;
import javafx.scene.effect.Effect;
import javafx.scene.image.Image;
import javafx.scene.image.PixelFormat;
import javafx.scene.paint.Color;
import javafx.scene.text.FontSmoothingType;
import javafx.scene.text.Text;

/**
 * A text and its contrast, measured in pixels. The scene is drawn as it is, with no text, and with all text in magenta.
 * The last tells a text that is covered or clipped from one that has its background's colour.
 */
record DrawnText(Text node, int ink, int background, double contrast) {
    private static final int MIN_PIXELS = 12;

    /** Measures every text that shows in a scene, except disabled ones, of which WCAG asks nothing. */
    static List<DrawnText> in(Scene scene) {
        // Cells that a pass of layout brings in are styled in the next.
        scene.getRoot().applyCss();
        scene.getRoot().layout();
        scene.getRoot().applyCss();
        scene.getRoot().layout();
        List<Text> texts = new ArrayList<>();
        collect(scene.getRoot(), texts);
        // The coloured fringes of subpixel smoothing would flatter a text.
        texts.forEach(text -> text.setFontSmoothingType(FontSmoothingType.GRAY));
        BufferedImage drawn = picture(scene);
        BufferedImage bare = pictureWith(scene, texts, text -> cover(text, Color.TRANSPARENT));
        BufferedImage marked =
                pictureWith(scene, texts, text -> new Blend(BlendMode.SRC_ATOP, null, cover(text, Color.MAGENTA)));

        List<DrawnText> measured = new ArrayList<>();
        for (Text text : texts) {
            Bounds box = text.localToScene(text.getLayoutBounds());
            DrawnText best = new DrawnText(text, 0, 0, 0);
            int pixels = 0;
            for (int y = (int) Math.max(0, box.getMinY()); y < Math.min(drawn.getHeight(), box.getMaxY()); y++) {
                for (int x = (int) Math.max(0, box.getMinX()); x < Math.min(drawn.getWidth(), box.getMaxX()); x++) {
                    if (marked.getRGB(x, y) != bare.getRGB(x, y)) {
                        pixels++;
                        double contrast = contrast(drawn.getRGB(x, y), bare.getRGB(x, y));
                        if (contrast > best.contrast) {
                            best = new DrawnText(text, drawn.getRGB(x, y), bare.getRGB(x, y), contrast);
                        }
                    }
                }
            }
            if (pixels >= MIN_PIXELS) {
                measured.add(best);
            }
        }
        return measured;
    }

    static BufferedImage picture(Scene scene) {
        Image image = scene.snapshot(null);
        int width = (int) image.getWidth();
        int height = (int) image.getHeight();
        int[] pixels = new int[width * height];
        image.getPixelReader().getPixels(0, 0, width, height, PixelFormat.getIntArgbInstance(), pixels, 0, width);
        BufferedImage picture = new BufferedImage(width, height, BufferedImage.TYPE_INT_ARGB);
        picture.getRaster().setDataElements(0, 0, width, height, pixels);
        return picture;
    }

    /** WCAG 2's ratio, worked out apart from the product's. */
    static double contrast(int one, int other) {
        double first = luminance(one) + 0.05;
        double second = luminance(other) + 0.05;
        return Math.max(first, second) / Math.min(first, second);
    }

    @Override
    public String toString() {
        return "\"%s\" in %s: #%06x on #%06x is %.2f"
                .formatted(
                        node.getText(),
                        node.getParent().getStyleClass(),
                        ink & 0xffffff,
                        background & 0xffffff,
                        contrast);
    }

    private static double luminance(int rgb) {
        return 0.2126 * linear(rgb >> 16) + 0.7152 * linear(rgb >> 8) + 0.0722 * linear(rgb);
    }

    private static double linear(int channel) {
        double level = (channel & 0xff) / 255.0;
        return level <= 0.04045 ? level / 12.92 : Math.pow((level + 0.055) / 1.055, 2.4);
    }

    private static void collect(Node node, List<Text> texts) {
        if (!node.isVisible() || node.isDisabled()) {
            return;
        }
        // JavaFX 26 would keep one of the altered pictures.
        node.setCache(false);
        if (node instanceof Text text && !text.getText().isBlank()) {
            texts.add(text);
        } else if (node instanceof Parent parent) {
            parent.getChildrenUnmodifiable().forEach(child -> collect(child, texts));
        }
    }

    private static BufferedImage pictureWith(Scene scene, List<Text> texts, Function<Text, Effect> effect) {
        List<Effect> before = texts.stream().map(Text::getEffect).toList();
        texts.forEach(text -> text.setEffect(effect.apply(text)));
        BufferedImage picture = picture(scene);
        for (int i = 0; i < texts.size(); i++) {
            texts.get(i).setEffect(before.get(i));
        }
        return picture;
    }

    private static ColorInput cover(Text text, Color color) {
        Bounds box = text.getBoundsInLocal();
        return new ColorInput(box.getMinX(), box.getMinY(), box.getWidth(), box.getHeight(), color);
    }
}
