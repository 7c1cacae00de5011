package dev.livery.icons.internal.raster;

import dev.livery.theme.spi.IconData;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import java.util.regex.Pattern;

/** The formats that are told by their first bytes, whatever a file is called. */
public enum ImageFormat {
    PNG("\\x89PNG\\r\\n\\x1a\\n"),
    /** XML after any byte order mark, or gzip. */
    SVG("[\\xef\\xbb\\xbf\\xfe\\xff]{0,3}\\x00?(?:\\s\\x00?)*<[^\\x01-\\x0b]|\\x1f\\x8b"),
    JPEG("\\xff\\xd8"),
    GIF("GIF8[79]a"),
    BMP("BM"),
    TIFF("II\\*\\x00|MM\\x00\\*"),
    /** An icon or a cursor of Windows, with at least one picture. */
    ICO("\\x00\\x00[\\x01\\x02]\\x00[^\\x00]"),
    ANI("RIFF.{4}ACON"),
    ICNS("icns"),
    PNM("P[1-6][\\s#]"),
    XPM("\\s*/\\* XPM"),
    /** It is known only so that an error can name it. */
    WEBP("RIFF.{4}WEBP"),
    /** It has no signature, so it comes last: a kind of picture, and a depth that fits it. */
    TGA(".(?:\\x01[\\x01\\x09]|\\x00[\\x02\\x03\\x0a\\x0b]).{13}[\\x08\\x0f\\x10\\x18\\x20]");

    private static final int SNIFFED_BYTES = 128;

    @SuppressWarnings("ImmutableEnumChecker") // A pattern is immutable.
    private final Pattern start;

    ImageFormat(String start) {
        this.start = Pattern.compile(start, Pattern.DOTALL);
    }

    public static Optional<ImageFormat> of(byte[] file) {
        String head = new String(file, 0, Math.min(file.length, SNIFFED_BYTES), StandardCharsets.ISO_8859_1);
        for (ImageFormat format : values()) {
            if (format.start.matcher(head).lookingAt()) {
                return Optional.of(format);
            }
        }
        return Optional.empty();
    }

    /** Goes by the content, and by what the file is said to be only where the content tells nothing. */
    static boolean isSvg(byte[] file, IconData.Format stated) {
        return of(file).map(SVG::equals).orElse(stated == IconData.Format.SVG);
    }
}
