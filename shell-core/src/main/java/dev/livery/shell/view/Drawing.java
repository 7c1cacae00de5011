package dev.livery.shell.view;

import dev.livery.theme.Rgba;

/**
 * What a {@link CanvasElement}'s painter draws on. Only Livery implements it. Lengths are in pixels from the top left
 * corner, and grow with the desktop's scale. A shape with a coordinate that is not finite is left out.
 */
public interface Drawing {
    /** Which part of a text lies at its x. */
    enum Alignment {
        LEFT,
        CENTER,
        RIGHT
    }

    double width();

    double height();

    /** Sets the colour of what follows; it is {@link ColorRole#TEXT} at first. */
    void setColor(ColorRole role);

    /** Sets a role's colour with an opacity from 0 to 1. */
    void setColor(ColorRole role, double opacity);

    /** Sets a colour that does not follow the theme. */
    void setColor(Rgba color);

    /** Sets the width of the lines that follow; it is 1 at first. */
    void setLineWidth(double width);

    void line(double x1, double y1, double x2, double y2);

    /** Joins points with lines. A point that is not finite leaves a gap. */
    void polyline(double[] xs, double[] ys);

    void fillPolygon(double[] xs, double[] ys);

    void fillRect(double x, double y, double width, double height);

    void strokeRect(double x, double y, double width, double height);

    void fillOval(double x, double y, double width, double height);

    void strokeOval(double x, double y, double width, double height);

    /** Draws one line of text in the theme's small font, with its middle at the height {@code y}. */
    void text(String text, double x, double y, Alignment alignment);

    double textWidth(String text);

    double textHeight();

    /** Returns where the pointer is, or NaN if it is elsewhere. A painter that asks is called again when it moves. */
    double pointerX();

    double pointerY();

    /**
     * Makes an area something to point at, such as a bar. The label is its tooltip, and screen readers speak it. A click
     * runs the action; so does Enter, once the arrow keys have reached it.
     *
     * @return whether the pointer or the keyboard is on it, so that it can be drawn highlighted
     */
    boolean target(double x, double y, double width, double height, String label, Runnable action);
}
