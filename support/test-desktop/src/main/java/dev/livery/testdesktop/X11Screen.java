package dev.livery.testdesktop;

import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** An Xvfb server, driven through xdotool and seen through its frame buffer file. */
final class X11Screen implements Screen {
    // Offsets in the header of the XWD format, in which Xvfb keeps its frame buffer.
    private static final int WIDTH = 16;
    private static final int HEIGHT = 20;
    private static final int BYTE_ORDER = 28;
    private static final int BYTES_PER_LINE = 48;
    private static final int COLOR_COUNT = 76;
    private static final int BYTES_PER_COLOR = 12;

    private final Session session;
    private final Path frameBuffer;
    private boolean managed;

    X11Screen(Session session, int width, int height) {
        this.session = session;
        Path directory = session.createDirectory("x11");
        frameBuffer = directory.resolve("Xvfb_screen0");
        List<String> command = new ArrayList<>(List.of("Xvfb", "-displayfd", "1", "-fbdir", directory.toString()));
        command.addAll(List.of("-screen", "0", width + "x" + height + "x24", "-dpi", "96"));
        command.addAll(List.of("-nolisten", "tcp", "-noreset", "-nocursor"));
        Program server = session.start(command);
        server.awaitOutput("\n");
        session.environment().put("DISPLAY", ":" + server.out().strip());
        session.environment().put("XDG_SESSION_TYPE", "x11");
        // The pointer starts in the middle, where it would hover over whatever opens.
        moveTo(width - 1, height - 1);
    }

    void startWindowManager() {
        if (!managed) {
            Path ready = frameBuffer.resolveSibling("openbox-ready");
            session.start(List.of("openbox", "--sm-disable", "--startup", "touch '" + ready + "'"))
                    .await("the window manager", () -> Files.exists(ready));
            managed = true;
        }
    }

    @Override
    public Screenshot screenshot() {
        ByteBuffer file;
        try {
            file = ByteBuffer.wrap(Files.readAllBytes(frameBuffer));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        int width = file.getInt(WIDTH);
        int height = file.getInt(HEIGHT);
        int start = firstPixel(file);
        int stride = file.getInt(BYTES_PER_LINE);
        file.order(byteOrder(file));
        BufferedImage image = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
        int[] row = new int[width];
        for (int y = 0; y < height; y++) {
            file.position(start + y * stride).asIntBuffer().get(row);
            image.getRaster().setDataElements(0, y, width, 1, row);
        }
        return new Screenshot(image);
    }

    /** Reads only the header and the pixel, so that a benchmark can ask every millisecond. */
    @Override
    public int pixel(int x, int y) {
        try (FileChannel file = FileChannel.open(frameBuffer)) {
            ByteBuffer header = ByteBuffer.allocate(COLOR_COUNT + Integer.BYTES);
            file.read(header, 0);
            ByteBuffer pixel = ByteBuffer.allocate(Integer.BYTES).order(byteOrder(header));
            file.read(pixel, firstPixel(header) + (long) y * header.getInt(BYTES_PER_LINE) + (long) x * Integer.BYTES);
            return pixel.getInt(0) & 0xffffff;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public Rectangle awaitWindow(String title) {
        // xdotool's own geometry counts the window manager's frame twice.
        String info = session.run(List.of("xwininfo", "-id", windowId(title)))
                .orThrow()
                .out();
        return new Rectangle(
                field(info, "Absolute upper-left X"),
                field(info, "Absolute upper-left Y"),
                field(info, "Width"),
                field(info, "Height"));
    }

    @Override
    public void focus(String title) {
        xdotool(managed ? "windowactivate" : "windowfocus", "--sync", windowId(title))
                .orThrow();
    }

    @Override
    public void moveTo(int x, int y) {
        xdotool("mousemove", Integer.toString(x), Integer.toString(y)).orThrow();
    }

    @Override
    public void press(int button) {
        xdotool("mousedown", Integer.toString(button)).orThrow();
    }

    @Override
    public void release(int button) {
        xdotool("mouseup", Integer.toString(button)).orThrow();
    }

    @Override
    public void keys(String... keys) {
        for (String key : keys) {
            xdotool("key", key).orThrow();
        }
    }

    @Override
    public void type(String text) {
        xdotool("type", "--", text).orThrow();
    }

    private static int firstPixel(ByteBuffer header) {
        return header.getInt(0) + header.getInt(COLOR_COUNT) * BYTES_PER_COLOR;
    }

    private static ByteOrder byteOrder(ByteBuffer header) {
        return header.getInt(BYTE_ORDER) == 0 ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN;
    }

    private String windowId(String title) {
        String pattern = title.replaceAll("[\\\\.\\[\\]{}()*+?^$|]", "\\\\$0");
        return Wait.until(
                        "a window titled " + title,
                        () -> xdotool("search", "--onlyvisible", "--name", pattern)
                                .lines(),
                        ids -> !ids.isEmpty())
                .get(0);
    }

    private Result xdotool(String... arguments) {
        List<String> command = new ArrayList<>(List.of("xdotool"));
        command.addAll(List.of(arguments));
        return session.run(command);
    }

    private static int field(String info, String name) {
        Matcher matcher = Pattern.compile("(?m)^\\s*" + name + ":\\s*(-?\\d+)").matcher(info);
        if (!matcher.find()) {
            throw new IllegalStateException("no " + name + " in " + info);
        }
        return Integer.parseInt(matcher.group(1));
    }
}
