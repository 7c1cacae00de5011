package dev.livery.icons.internal.raster;

import com.github.weisj.jsvg.SVGDocument;
import com.github.weisj.jsvg.parser.DocumentLimits;
import com.github.weisj.jsvg.parser.LoaderContext;
import com.github.weisj.jsvg.parser.SVGLoader;
import com.github.weisj.jsvg.parser.resources.ResourcePolicy;
import com.github.weisj.jsvg.renderer.PlatformSupport;
import com.github.weisj.jsvg.renderer.SVGRenderingHints;
import com.github.weisj.jsvg.view.ViewBox;
import java.awt.AWTError;
import java.awt.Graphics2D;
import java.awt.Image;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import java.awt.image.ImageObserver;
import java.awt.image.ImageProducer;
import java.awt.image.PixelGrabber;
import java.io.ByteArrayInputStream;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Has jsvg draw an SVG that has been checked and repaired. */
final class SvgPainter {
    private static final RenderingHints HINTS = new RenderingHints(Map.of(
            RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON,
            RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE,
            RenderingHints.KEY_INTERPOLATION, RenderingHints.VALUE_INTERPOLATION_BILINEAR,
            SVGRenderingHints.KEY_SOFT_CLIPPING, SVGRenderingHints.VALUE_SOFT_CLIPPING_ON,
            SVGRenderingHints.KEY_MASK_CLIP_RENDERING, SVGRenderingHints.VALUE_MASK_CLIP_RENDERING_ACCURACY,
            SVGRenderingHints.KEY_CACHE_OFFSCREEN_IMAGE, SVGRenderingHints.VALUE_NO_CACHE));

    private SvgPainter() {}

    static Pixels paint(SvgElement root, SvgViewport.Size size) {
        SVGDocument document = load(root);
        BufferedImage image = new BufferedImage(size.width(), size.height(), BufferedImage.TYPE_INT_ARGB);
        Graphics2D graphics = graphicsOf(image);
        try {
            graphics.addRenderingHints(HINTS);
            graphics.clipRect(0, 0, size.width(), size.height());
            document.renderWithPlatform(new NoToolkit(), graphics, new ViewBox(size.width(), size.height()));
        } catch (RuntimeException | StackOverflowError | OutOfMemoryError e) {
            // A pattern or a filter can ask for any amount of memory.
            throw new ArtworkException("the SVG cannot be drawn: " + e, e);
        } finally {
            graphics.dispose();
        }
        return ImageFiles.pixelsOf(image);
    }

    private static SVGDocument load(SvgElement root) {
        LoaderContext context = LoaderContext.builder()
                .externalResourcePolicy(ResourcePolicy.DENY_EXTERNAL)
                .documentLimits(new DocumentLimits(Limits.DEPTH, Limits.DEPTH, Limits.ELEMENTS))
                .build();
        SVGDocument document = new SVGLoader().load(new ByteArrayInputStream(root.toXml()), null, context);
        if (document == null) {
            throw new ArtworkException("the SVG has a value that cannot be read; jsvg's log names it");
        }
        return document;
    }

    private static Graphics2D graphicsOf(BufferedImage image) {
        try {
            return image.createGraphics();
        } catch (AWTError | LinkageError e) {
            throw new ArtworkException("Java2D cannot start; run with -Djava.awt.headless=true: " + e.getMessage(), e);
        }
    }

    /** Finishes filters in memory, where jsvg would start AWT's toolkit inside a JavaFX or GTK program. */
    private static final class NoToolkit implements PlatformSupport {
        @Override
        public @Nullable ImageObserver imageObserver() {
            return null;
        }

        @Override
        @SuppressWarnings("deprecation") // It is still abstract.
        public @Nullable TargetSurface targetSurface() {
            return null;
        }

        @Override
        public Image createImage(ImageProducer producer) {
            PixelGrabber grabber = new PixelGrabber(producer, 0, 0, -1, -1, null, 0, 0);
            grabber.startGrabbing();
            return ImageFiles.imageOf(new Pixels(grabber.getWidth(), (int[]) grabber.getPixels()));
        }
    }
}
