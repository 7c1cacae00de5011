package dev.livery.contract.scale;

import dev.livery.testdesktop.Screenshot;
import dev.livery.theme.ThemeChoice;
import java.awt.Dimension;
import java.awt.Rectangle;
import java.util.List;
import java.util.StringJoiner;

/** The programs on the screen, from the top down, and the size in device pixels of what they show. */
@SuppressWarnings("EnumOrdinal") // The order is the layout, and nothing stores it.
enum Row {
    GTK,
    FX,
    SWING,
    NATIVE;

    static final List<Row> OURS = List.of(GTK, FX, SWING);
    static final int WIDTH = 1280;
    static final int HEIGHT = 170;

    /** Returns the theme that a program's arguments ask for: a preset, or with none the desktop's. */
    static ThemeChoice theme(String[] arguments) {
        return arguments.length == 0 ? ThemeChoice.desktop() : ThemeChoice.preset(arguments[0]);
    }

    /** Returns the width and height of each program's text, and the height of its check box. */
    static String describe(Screenshot screen) {
        StringJoiner line = new StringJoiner(", ");
        for (Row row : values()) {
            Dimension text = row.measure(screen, Piece.TEXT);
            int box = row.measure(screen, Piece.CHECK_BOX).height;
            if (text.width > 0) {
                line.add(row + " " + text.width + "x" + text.height + (box > 0 ? " box " + box : ""));
            }
        }
        return line.toString();
    }

    int top() {
        return ordinal() * HEIGHT;
    }

    int frame(Piece piece) {
        return (0xf0 - 0x20 * piece.ordinal()) << 16 | (0x11 + 0x44 * ordinal()) << 8 | 0xfb;
    }

    String frameHex(Piece piece) {
        return "#%06x".formatted(frame(piece));
    }

    /** Returns the size of the ink of the text or icon, or that of a control. It is 0 until the piece shows. */
    Dimension measure(Screenshot screen, Piece piece) {
        int frame = frame(piece);
        Rectangle box = screen.boundsOf(frame);
        if (box.isEmpty()) {
            return new Dimension();
        }
        int line = 0;
        while (line < box.width / 2 && screen.rgb(box.x + line, box.y + box.height / 2) == frame) {
            line++;
        }
        box.grow(-line, -line);
        return piece == Piece.TEXT || piece == Piece.ICON ? ink(screen, box) : box.getSize();
    }

    /** Frames have full blue, so a blurred one is never taken for ink. */
    private static Dimension ink(Screenshot screen, Rectangle box) {
        Rectangle ink = new Rectangle(0, 0, -1, -1);
        for (int y = box.y; y < box.y + box.height; y++) {
            for (int x = box.x; x < box.x + box.width; x++) {
                if ((screen.rgb(x, y) & 0xff) < 0xa0) {
                    ink.add(new Rectangle(x, y, 1, 1));
                }
            }
        }
        return ink.isEmpty() ? new Dimension() : ink.getSize();
    }
}
