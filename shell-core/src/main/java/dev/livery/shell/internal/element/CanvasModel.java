package dev.livery.shell.internal.element;

import dev.livery.shell.internal.dock.Rect;
import dev.livery.shell.internal.frontend.Shell;
import dev.livery.shell.view.CanvasElement;
import dev.livery.shell.view.ColorRole;
import dev.livery.shell.view.Drawing;
import java.util.List;

/** Calls a canvas's painter, and knows which of its targets the pointer and the keyboard are on. */
public final class CanvasModel {
    /** The width that a canvas asks for, in pixels before zooming. */
    public static final int WIDTH = 240;
    /** The least height of one that grows. */
    public static final int MIN_HEIGHT = 48;

    private final CanvasSurface surface;
    private final Shell shell;
    private final Runnable repaint;
    private List<Recording.Target> targets = List.of();
    private double pointerX = Double.NaN;
    private double pointerY = Double.NaN;
    private int chosen = -1;
    private boolean readsPointer;
    private boolean failed;

    /** {@code repaint} asks the front-end to call {@link #paint} soon. */
    public CanvasModel(CanvasSurface surface, Shell shell, Runnable repaint) {
        this.surface = surface;
        this.shell = shell;
        this.repaint = repaint;
    }

    public List<Mark> paint(CanvasElement canvas) {
        Recording drawing = new Recording(surface, pointerX, pointerY, chosen);
        try {
            canvas.painter().accept(drawing);
            if (chosen >= 0 && chosen < drawing.targets.size()) {
                Rect area = drawing.targets.get(chosen).area();
                drawing.setColor(ColorRole.TEXT);
                drawing.setLineWidth(2);
                drawing.strokeRect(area.x(), area.y(), area.width(), area.height());
            }
            failed = false;
        } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError e) {
            // A painter is called again for each change of size.
            if (!failed) {
                shell.report("Painting " + canvas.name(), e);
            }
            failed = true;
            drawing = new Recording(surface, pointerX, pointerY, -1);
            drawing.setColor(ColorRole.MUTED_TEXT);
            String message = canvas.name() + " could not be drawn";
            drawing.text(message, drawing.width() / 2, drawing.height() / 2, Drawing.Alignment.CENTER);
        }
        targets = List.copyOf(drawing.targets);
        readsPointer = drawing.readPointer;
        chosen = Math.min(chosen, targets.size() - 1);
        return drawing.marks;
    }

    public boolean hasTargets() {
        return !targets.isEmpty();
    }

    /** Returns the label of the target under the pointer, or an empty text. */
    public String tooltip() {
        return label(pointed());
    }

    /** Returns the label of the target that has the keyboard, or an empty text. */
    public String description() {
        return label(chosen);
    }

    /** Takes the pointer's place in the toolkit's pixels, or NaN when it has left. */
    public void point(double x, double y) {
        int before = pointed();
        pointerX = x / surface.theme().zoom();
        pointerY = y / surface.theme().zoom();
        if (readsPointer || pointed() != before) {
            repaint.run();
        }
    }

    public void click() {
        run(pointed());
    }

    /** Returns false if the key means nothing to the canvas. */
    public boolean press(String key) {
        if (targets.isEmpty()) {
            return false;
        }
        switch (key) {
            case "Left", "Up" -> choose(Math.max(0, chosen - 1));
            case "Right", "Down" -> choose(Math.min(targets.size() - 1, chosen + 1));
            case "Home" -> choose(0);
            case "End" -> choose(targets.size() - 1);
            case "Enter", "Space" -> {
                run(chosen);
                return chosen >= 0;
            }
            default -> {
                return false;
            }
        }
        return true;
    }

    /** The keyboard came by a key, or left. */
    public void setFocused(boolean focused) {
        choose(focused && hasTargets() ? 0 : -1);
    }

    /** Lets go of the targets' actions, which may hold a plugin. */
    public void clear() {
        targets = List.of();
    }

    private void choose(int index) {
        if (index != chosen) {
            chosen = index;
            repaint.run();
        }
    }

    private void run(int index) {
        if (index >= 0) {
            Recording.Target target = targets.get(index);
            try {
                target.action().run();
            } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError e) {
                shell.report(target.label(), e);
            }
        }
    }

    private String label(int index) {
        return index < 0 || index >= targets.size() ? "" : targets.get(index).label();
    }

    /** Of targets that overlap, the last is on top. */
    private int pointed() {
        int index = targets.size() - 1;
        while (index >= 0 && !targets.get(index).area().contains(pointerX, pointerY)) {
            index--;
        }
        return index;
    }
}
