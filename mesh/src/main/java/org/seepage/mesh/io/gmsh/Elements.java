package org.seepage.mesh.io.gmsh;

import java.util.Arrays;
import java.util.function.LongToIntFunction;
import org.seepage.mesh.geometry.IntList;
import org.seepage.mesh.io.text.DoubleList;

/** A file's elements of one dimension, in its order. Only their corners are kept. */
final class Elements {
    private final DoubleList tags = new DoubleList();
    private final DoubleList places = new DoubleList();
    private final IntList owners = new IntList();
    private final IntList ends = new IntList();
    private final DoubleList cornerTags = new DoubleList();
    private int higherOrder;

    void addCorner(long nodeTag) {
        cornerTags.add((double) nodeTag);
    }

    /** Ends an element. Its owner is its entity in version 4, and its physical group in version 2. */
    void add(ElementType type, long tag, long place, int owner) {
        tags.add((double) tag);
        places.add((double) place);
        owners.add(owner);
        ends.add(cornerTags.size());
        higherOrder += type.nodes() > type.corners() ? 1 : 0;
    }

    int count() {
        return tags.size();
    }

    boolean hasHigherOrder() {
        return higherOrder > 0;
    }

    long tag(int element) {
        return (long) tags.get(element);
    }

    long place(int element) {
        return (long) places.get(element);
    }

    int owner(int element) {
        return owners.get(element);
    }

    /** Where an element starts among the corners. */
    int start(int element) {
        return element == 0 ? 0 : ends.get(element - 1);
    }

    int end(int element) {
        return ends.get(element);
    }

    /** The corners of one element after another, as positions in the file's list of nodes. */
    int[] corners(LongToIntFunction nodeOfTag, GmshInput in) {
        int[] corners = new int[cornerTags.size()];
        for (int element = 0; element < count(); element++) {
            for (int i = start(element); i < end(element); i++) {
                long node = (long) cornerTags.get(i);
                corners[i] = nodeOfTag.applyAsInt(node);
                if (corners[i] < 0) {
                    throw in.refusal(
                            place(element),
                            "element " + tag(element) + " has node " + node + ", which is not in $Nodes");
                }
            }
        }
        return corners;
    }

    /** For each element, the first with the same corners: version 2 lists an element once for each of its groups. */
    int[] originals(int[] corners) {
        int[] table = new int[4 * Integer.highestOneBit(count())];
        int[] hashes = new int[count()];
        int[] originals = new int[count()];
        for (int element = 0; element < count(); element++) {
            hashes[element] = hash(element, corners);
            int slot = hashes[element] & (table.length - 1);
            while (table[slot] > 0
                    && !(hashes[table[slot] - 1] == hashes[element] && same(table[slot] - 1, element, corners))) {
                slot = (slot + 1) & (table.length - 1);
            }
            if (table[slot] == 0) {
                table[slot] = element + 1;
            }
            originals[element] = table[slot] - 1;
        }
        return originals;
    }

    /** A hash that does not depend on the corners' order. */
    private int hash(int element, int[] corners) {
        long sum = 0;
        for (int i = start(element); i < end(element); i++) {
            long mixed = (corners[i] + 1) * 0x9e3779b97f4a7c15L;
            sum += (mixed ^ (mixed >>> 29)) * 0xbf58476d1ce4e5b9L;
        }
        return (int) (sum >>> 32);
    }

    private boolean same(int element, int other, int[] corners) {
        return Arrays.equals(sorted(element, corners), sorted(other, corners));
    }

    private int[] sorted(int element, int[] corners) {
        int[] nodes = Arrays.copyOfRange(corners, start(element), end(element));
        Arrays.sort(nodes);
        return nodes;
    }
}
