package dev.livery.icons.internal.sets;

import dev.livery.theme.spi.AnimatedIcon;
import dev.livery.theme.spi.IconData;
import java.time.Duration;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Turns an icon theme's {@code process-working} picture into an animation. */
public final class SpriteSheet {
    static final Duration TURN = Duration.ofSeconds(1);
    private static final Duration FRAME = Duration.ofMillis(80);

    /** The size in {@code 22x22/animations/x.png}, {@code animations/22/x.png} or {@code 16x16@2x/status/x.png}. */
    private static final Pattern SIZE_FOLDER =
            Pattern.compile("/(\\d{1,4})(?:x\\1)?(?:@([1-9])x?)?/(?:[^/\\d]+/)?[^/]+$");

    private SpriteSheet() {}

    /**
     * Returns the frames of a strip or grid, or a spin of a single picture.
     *
     * @param location the file's place, whose folder tells the size of a grid's cells
     * @throws IllegalArgumentException if the picture is broken or beyond the limits
     */
    public static AnimatedIcon animate(IconData sheet, String location) {
        Matcher folder = SIZE_FOLDER.matcher(location);
        boolean sized = folder.find();
        int size = sized ? Integer.parseInt(folder.group(1)) : 0;
        int scale = sized && folder.group(2) != null ? Integer.parseInt(folder.group(2)) : 1;
        List<IconData> frames = switch (sheet.format()) {
            case SVG -> SvgFrames.cut(sheet, size);
            case PNG -> PngFrames.cut(sheet, size * scale);
            case RGBA -> List.of(sheet);
        };
        return frames.size() == 1 ? new AnimatedIcon.Spin(frames.get(0), TURN) : new AnimatedIcon.Frames(frames, FRAME);
    }
}
