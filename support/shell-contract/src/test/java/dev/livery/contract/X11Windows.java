package dev.livery.contract;

import dev.livery.testdesktop.Result;
import dev.livery.testdesktop.TestDesktop;
import java.awt.Rectangle;
import java.awt.Toolkit;
import java.awt.datatransfer.DataFlavor;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Openbox, through xdotool and X11's own tools. */
record X11Windows(TestDesktop desktop) implements WindowSystem {
    private static final Pattern GEOMETRY = Pattern.compile(
            "(?s)Absolute upper-left X: +(-?\\d+).*?Y: +(-?\\d+).*Width: (\\d+).*Height: (\\d+).*IsViewable");

    @Override
    public Optional<Rectangle> titled(String title) {
        return geometry("-name", title);
    }

    @Override
    public List<String> topLevels() {
        return xdotool("search --onlyvisible --maxdepth 1 --name ").lines();
    }

    @Override
    public Optional<Rectangle> areaOf(String id) {
        return geometry("-id", id);
    }

    @Override
    public String activeTitle() {
        return String.join("\n", xdotool("getactivewindow getwindowname").lines());
    }

    @Override
    public String activeProgram() {
        return desktop.run("xprop", "-id", xdotool("getactivewindow").out().strip(), "WM_CLASS")
                .out();
    }

    @Override
    public void moveActive(int x, int y) {
        xdotool("getactivewindow windowmove " + x + " " + y).orThrow();
    }

    @Override
    public void resizeActive(int width, int height) {
        xdotool("getactivewindow windowsize " + width + " " + height).orThrow();
    }

    @Override
    public void keys(String... keys) {
        xdotool("key --delay 2 " + String.join(" ", keys)).orThrow();
    }

    @Override
    public void holding(String modifier, Runnable gesture) {
        xdotool("keydown " + modifier).orThrow();
        gesture.run();
        xdotool("keyup " + modifier).orThrow();
    }

    @Override
    public String clipboard() {
        return desktop.run(TestDesktop.java(Paste.class)).out();
    }

    @Override
    public void click(int button, int times) {
        xdotool("click --repeat " + times + " --delay " + (times == 1 ? 1 : 30) + " " + button)
                .orThrow();
    }

    private Result xdotool(String words) {
        return desktop.run(("xdotool " + words).split(" ", -1));
    }

    private Optional<Rectangle> geometry(String option, String window) {
        Matcher info = GEOMETRY.matcher(desktop.run("xwininfo", option, window).out());
        if (!info.find()) {
            return Optional.empty();
        }
        int[] box = IntStream.rangeClosed(1, 4)
                .map(i -> Integer.parseInt(info.group(i)))
                .toArray();
        return Optional.of(new Rectangle(box[0], box[1], box[2], box[3]));
    }

    /** Prints the clipboard as a third toolkit reads it. */
    static final class Paste {
        private Paste() {}

        public static void main(String[] arguments) throws Exception {
            System.out.print(Toolkit.getDefaultToolkit().getSystemClipboard().getData(DataFlavor.stringFlavor));
            System.out.flush();
            System.exit(0);
        }
    }
}
