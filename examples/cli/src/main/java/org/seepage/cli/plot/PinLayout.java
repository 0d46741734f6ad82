package org.seepage.cli.plot;

import java.awt.Point;
import java.awt.Rectangle;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;

/** Draws the wells of a slice. Each name takes a free place that is near and hides little, or else is left out. */
final class PinLayout {
    private static final int RADIUS = 7;
    private static final int TEXT_SIZE = 12;
    private static final int LABEL_HEIGHT = 14;
    private static final int PADDING = 2;
    private static final int LONGEST_NAME = 18;

    /** The gaps between a ring's centre and its name, in the order in which they are tried. */
    private static final int[] GAPS = {RADIUS + 2, 18, 30, 44, 60};

    /** What each next gap costs, on the scale of {@link Raster#hiddenBy}. */
    private static final double COST_PER_GAP = 0.7;

    /** Right, left, above, below, and the diagonals. */
    private static final int[][] DIRECTIONS = {{1, 0}, {-1, 0}, {0, -1}, {0, 1}, {1, -1}, {-1, -1}, {1, 1}, {-1, 1}};

    private final List<Pin> pins;
    private final Raster raster;
    private final BitSet lines;
    private final Rectangle frame;

    /** The pixels under rings and names, row by row. */
    private final BitSet[] taken;

    record Label(String text, Point pin, Rectangle box) {}

    /** Takes the pixels of the lines that are drawn over the slice, which a name should not hide. */
    PinLayout(Slice slice, BitSet lines) {
        this.lines = lines;
        pins = slice.pins();
        raster = slice.raster();
        frame = new Rectangle(raster.width(), raster.height());
        taken = new BitSet[frame.height];
        Arrays.setAll(taken, row -> new BitSet());
        for (Pin pin : pins) {
            take(new Rectangle(pin.at().x - RADIUS, pin.at().y - RADIUS, 2 * RADIUS, 2 * RADIUS));
        }
    }

    /** The rings are hollow, since the fast cells are likeliest just there. */
    static void draw(Canvas canvas, Slice slice, BitSet lines, int left, int top) {
        canvas.within(left, top, slice.raster().width(), slice.raster().height(), () -> {
            PinLayout layout = new PinLayout(slice, lines);
            List<Label> labels = layout.labels(canvas);
            for (Pin pin : layout.pins) {
                if (pin.track().stream().anyMatch(point -> point.distance(pin.at()) > RADIUS)) {
                    canvas.track(pin.track());
                }
                canvas.ring(pin.at(), RADIUS);
            }
            labels.forEach(label -> leader(canvas, label));
            for (Label label : labels) {
                Rectangle box = label.box();
                canvas.blank(box);
                canvas.text(label.text(), TEXT_SIZE, box.x + PADDING, box.y + LABEL_HEIGHT - 3, Canvas.LEFT);
            }
        });
    }

    /** The names that find a place. Call it once. */
    List<Label> labels(Canvas canvas) {
        List<Label> labels = new ArrayList<>();
        for (Pin pin : pins) {
            String name = pin.name();
            String text = name.codePointCount(0, name.length()) > LONGEST_NAME
                    ? name.substring(0, name.offsetByCodePoints(0, LONGEST_NAME - 1)) + "…"
                    : name;
            int width = canvas.width(text, TEXT_SIZE);
            if (width > 0) {
                place(pin.at(), width + 2 * PADDING).ifPresent(box -> labels.add(new Label(text, pin.at(), box)));
            }
        }
        return labels;
    }

    private Optional<Rectangle> place(Point pin, int width) {
        Optional<Rectangle> best = Optional.empty();
        double least = Double.POSITIVE_INFINITY;
        for (int step = 0; step < GAPS.length && step * COST_PER_GAP < least; step++) {
            for (int[] direction : DIRECTIONS) {
                Rectangle box = new Rectangle(
                        pin.x + direction[0] * GAPS[step] + (direction[0] - 1) * width / 2,
                        pin.y + direction[1] * GAPS[step] + (direction[1] - 1) * LABEL_HEIGHT / 2,
                        width,
                        LABEL_HEIGHT);
                if (frame.contains(box) && isFree(box)) {
                    double cost = step * COST_PER_GAP + raster.hiddenBy(box, lines);
                    best = cost < least ? Optional.of(box) : best;
                    least = Math.min(least, cost);
                }
            }
        }
        best.ifPresent(box -> take(new Rectangle(box.x - 1, box.y - 1, width + 2, LABEL_HEIGHT + 2)));
        return best;
    }

    private void take(Rectangle box) {
        Rectangle part = box.intersection(frame);
        for (int y = part.y; y < part.y + part.height && !part.isEmpty(); y++) {
            taken[y].set(part.x, part.x + part.width);
        }
    }

    private boolean isFree(Rectangle box) {
        for (int y = box.y; y < box.y + box.height; y++) {
            int next = taken[y].nextSetBit(box.x);
            if (next >= 0 && next < box.x + box.width) {
                return false;
            }
        }
        return true;
    }

    /** A line from the ring to the nearest point of its name. */
    private static void leader(Canvas canvas, Label label) {
        Point pin = label.pin();
        Rectangle box = label.box();
        Point end = new Point(
                Math.max(box.x, Math.min(box.x + box.width, pin.x)),
                Math.max(box.y, Math.min(box.y + box.height, pin.y)));
        double share = RADIUS / pin.distance(end);
        Point start = new Point(
                pin.x + (int) Math.round(share * (end.x - pin.x)), pin.y + (int) Math.round(share * (end.y - pin.y)));
        canvas.track(List.of(start, end));
    }
}
