package dev.livery.icons.internal.sets;

/** The square cells of a sprite sheet, counted row by row. */
record Grid(double side, int columns, int rows) {
    private static final int MAX_FRAMES = 256;
    private static final double TOLERANCE = 0.01;

    /** Returns cells of the nominal side if they tile the sheet, else a strip, else one cell. */
    static Grid of(double width, double height, int nominalSide) {
        for (double side : new double[] {nominalSide, Math.min(width, height)}) {
            double columns = Math.rint(width / side);
            double rows = Math.rint(height / side);
            if (Math.abs(columns * side - width) <= TOLERANCE && Math.abs(rows * side - height) <= TOLERANCE) {
                if (columns * rows > MAX_FRAMES) {
                    throw new IllegalArgumentException("it has more than " + MAX_FRAMES + " frames");
                }
                return new Grid(side, Math.max(1, (int) columns), Math.max(1, (int) rows));
            }
        }
        return new Grid(Math.max(width, height), 1, 1);
    }

    int cells() {
        return columns * rows;
    }

    double left(int cell) {
        return (cell % columns) * side;
    }

    double top(int cell) {
        return Math.floorDiv(cell, columns) * side;
    }
}
