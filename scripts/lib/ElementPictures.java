import dev.livery.shell.*;
import dev.livery.shell.layout.*;
import dev.livery.shell.view.*;
import dev.livery.theme.*;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.io.File;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.*;
import java.util.concurrent.Callable;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;

/** Shows the samples of docs/ui.md one after another, and saves a picture of each. See scripts/picture-elements. */
public final class ElementPictures implements View {
    private static final int MARGIN = 12;
    private static final int MAX_TRIES = 30;
    private static final int PAUSE_MILLIS = 130;
    /** A line above and below each sample has this colour, plus the sample's number. */
    private static final int MARK = 0xff0080;

    private final Map<String, Callable<Element>> samples = new LinkedHashMap<>();
    private final ViewContext tab;
    private final Path folder;
    private volatile int shown;

    private ElementPictures(ViewContext tab, Path folder) {
        this.tab = tab;
        this.folder = folder;
        Workbench workbench = tab.workbench();
        // The script puts the samples here.
        Thread.ofPlatform().start(() -> {
            try {
                photograph();
                Runtime.getRuntime().halt(0);
            } catch (IOException | InterruptedException | RuntimeException e) {
                e.printStackTrace();
                Runtime.getRuntime().halt(1);
            }
        });
    }

    public static void main(String[] arguments) {
        Path folder = Path.of(arguments[0]);
        ColorMode mode = ColorMode.valueOf(arguments[1].toUpperCase(Locale.ROOT));
        Workbench.run(Product.builder("pictures", "Pictures")
                .configDirectory(folder.resolve("config"))
                .theme(ThemeSource.of(Theme.preset("adwaita").resolve(mode)))
                .view(ViewType.of("sample", "Sample", Region.CENTER, tab -> new ElementPictures(tab, folder)))
                .workspace(Mode.workspace()
                        .withLayout(Layout.single(LayoutNode.Group.of("group", Tab.of("sample", "sample", "Sample"))))
                        .withWindow(340, 330, false))
                .build());
    }

    @Override
    public Element content() {
        int index = shown;
        Element mark = Ui.canvas("Mark", drawing -> {
            drawing.setColor(Rgba.rgb(MARK + index));
            drawing.fillRect(0, 0, drawing.width(), 1);
        }).withHeight(1);
        try {
            Element sample = List.copyOf(samples.values()).get(index).call();
            sample = sample instanceof SplitElement ? sample.grow() : sample;
            return Ui.keyed("sample " + index, Ui.column(mark, Ui.column(sample).padded(MARGIN).grow(), mark).gap(0));
        } catch (Exception e) {
            throw new IllegalStateException(e);
        }
    }

    private void photograph() throws IOException, InterruptedException {
        List<String> names = List.copyOf(samples.keySet());
        xdotool("mousemove 470 470");
        for (String name : names) {
            shown = names.indexOf(name);
            tab.refresh();
            BufferedImage picture = await(name, null);
            if (name.equals("tooltip") || name.equals("menu")) {
                xdotool("search --onlyvisible --name Pictures windowfocus --sync %1 mousemove --window %1 60 130 sleep 0.2"
                        + " mousemove_relative 2 2 sleep 0.2 mousemove_relative 2 2"
                        + (name.equals("menu") ? " click 3" : ""));
                // A button under the pointer changes before anything pops up under it.
                picture = await(name, picture);
                xdotool("mousemove 470 470 click 1");
            }
            File file = folder.resolve(name + ".png").toFile();
            ImageIO.write(file.exists() ? join(ImageIO.read(file), picture) : picture, "png", file);
        }
    }

    /** Waits until the sample stands still, and is taller than {@code before} if that is given. */
    private BufferedImage await(String name, BufferedImage before) throws IOException, InterruptedException {
        int[] last = {};
        for (int i = 0; i < MAX_TRIES; i++) {
            Thread.sleep(PAUSE_MILLIS);
            BufferedImage picture = sample();
            if (picture != null && (before == null || picture.getHeight() > before.getHeight())) {
                int[] pixels = picture.getRGB(0, 0, picture.getWidth(), picture.getHeight(), null, 0, picture.getWidth());
                // An image comes a moment after its place.
                if (Arrays.equals(pixels, last) && (!name.equals("image") || picture.getHeight() > 70)) {
                    return picture;
                }
                last = pixels;
            }
        }
        Path seen = Files.createTempFile("sample-" + name, ".png");
        ImageIO.write(screen(), "png", seen.toFile());
        throw new IllegalStateException("the sample " + name + " did not show; see " + seen);
    }

    /** Returns what lies between the marks, without the empty room below; or null if they do not show yet. */
    private BufferedImage sample() throws IOException {
        BufferedImage screen = screen();
        int width = screen.getWidth();
        int[] all = screen.getRGB(0, 0, width, screen.getHeight(), null, 0, width);
        int[] marks = IntStream.range(0, all.length).filter(i -> (all[i] & 0xffffff) == MARK + shown).toArray();
        if (marks.length == 0 || marks[0] / width == marks[marks.length - 1] / width) {
            return null;
        }
        int left = marks[0] % width;
        int top = marks[0] / width + 1;
        int right = marks[marks.length - 1] % width;
        int bottom = marks[marks.length - 1] / width;
        int used = IntStream.range(top * width, bottom * width)
                .filter(i -> i % width >= left && i % width <= right && all[i] != all[top * width + left])
                .max()
                .orElse(top * width) / width;
        return screen.getSubimage(left, top, right - left + 1, Math.min(bottom, used + MARGIN) - top);
    }

    /** Reads the X server's frame buffer, which is an XWD file. */
    private BufferedImage screen() throws IOException {
        ByteBuffer file = ByteBuffer.wrap(Files.readAllBytes(folder.resolve("Xvfb_screen0")));
        int width = file.getInt(16);
        int height = file.getInt(20);
        int[] pixels = new int[width * height];
        file.position(file.getInt(0) + 12 * file.getInt(76)).order(ByteOrder.LITTLE_ENDIAN).asIntBuffer().get(pixels);
        BufferedImage screen = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
        screen.setRGB(0, 0, width, height, pixels, 0, width);
        return screen;
    }

    /** Puts two pictures side by side, each in a frame. */
    private static BufferedImage join(BufferedImage left, BufferedImage right) {
        int height = Math.max(left.getHeight(), right.getHeight());
        BufferedImage both = new BufferedImage(left.getWidth() + right.getWidth() + 3, height + 2, BufferedImage.TYPE_INT_RGB);
        Graphics2D graphics = both.createGraphics();
        graphics.setColor(new Color(left.getRGB(0, 0)));
        graphics.fillRect(0, 0, both.getWidth(), both.getHeight());
        graphics.drawImage(left, 1, 1, null);
        graphics.drawImage(right, left.getWidth() + 2, 1, null);
        graphics.setColor(Color.LIGHT_GRAY);
        graphics.drawRect(0, 0, left.getWidth() + 1, height + 1);
        graphics.drawRect(0, 0, both.getWidth() - 1, height + 1);
        return both;
    }

    private static void xdotool(String arguments) throws IOException, InterruptedException {
        new ProcessBuilder(("xdotool " + arguments).split(" ")).inheritIO().start().waitFor();
    }
}
