package org.seepage.mesh.io.gmsh;

import java.io.IOException;
import java.text.Normalizer;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntFunction;
import org.seepage.mesh.geometry.IntList;
import org.seepage.mesh.io.text.Token;

/** The physical groups. A group, like an entity, is known by its dimension and its tag together. */
final class PhysicalGroups {
    private static final int MOST_GROUPS_OF_AN_ENTITY = 256;

    private final Map<Key, String> names = new LinkedHashMap<>();
    private final Map<Key, List<Integer>> groupsOfEntity = new HashMap<>();

    private record Key(int dimension, int tag) {}

    /** Reads $PhysicalNames, which is text in every file. */
    void readNames(GmshInput in) throws IOException {
        for (long left = in.textCount("physical names"); left > 0; left--) {
            int dimension = (int) in.textInteger("a dimension from 0 to 3", 0, 3);
            int tag = (int) in.textInteger("a physical tag", -Integer.MAX_VALUE, Integer.MAX_VALUE);
            String text = in.restOfLine();
            boolean quoted = text.length() > 1 && text.startsWith("\"") && text.endsWith("\"");
            if (!quoted && text.contains("\"")) {
                throw in.refusal("expected a name in quotes, but found " + Token.quote(text));
            }
            String name = quoted ? text.substring(1, text.length() - 1).strip() : text.strip();
            if (!name.isEmpty()) {
                names.put(new Key(dimension, Math.abs(tag)), Normalizer.normalize(name, Normalizer.Form.NFC));
            }
        }
    }

    /** Reads the groups of an entity. A negative tag only reverses its orientation. */
    static List<Integer> readTags(GmshInput in) throws IOException {
        long count = in.count("physical tags");
        if (count > MOST_GROUPS_OF_AN_ENTITY) {
            throw in.refusal("an entity is in " + count + " physical groups; the limit is " + MOST_GROUPS_OF_AN_ENTITY);
        }
        Integer[] tags = new Integer[(int) count];
        for (int i = 0; i < count; i++) {
            tags[i] = Math.abs(in.integer("a physical tag"));
        }
        return List.of(tags);
    }

    void setGroups(int dimension, int entity, List<Integer> tags) {
        groupsOfEntity.put(new Key(dimension, entity), tags);
    }

    List<Integer> ofEntity(int dimension, int entity) {
        return groupsOfEntity.getOrDefault(new Key(dimension, entity), List.of());
    }

    /** The elements of each group of a dimension, in the order of the tags. An unnamed group is named by its tag. */
    Map<String, IntList> members(int dimension, Elements elements, IntFunction<List<Integer>> groupsOfOwner) {
        Map<Integer, IntList> byTag = new TreeMap<>();
        List<IntList> targets = List.of();
        for (int element = 0; element < elements.count(); element++) {
            if (element == 0 || elements.owner(element) != elements.owner(element - 1)) {
                targets = groupsOfOwner.apply(elements.owner(element)).stream()
                        .filter(tag -> tag != 0)
                        .map(tag -> byTag.computeIfAbsent(tag, key -> new IntList()))
                        .toList();
            }
            for (IntList target : targets) {
                target.add(element);
            }
        }
        Set<String> taken = Set.copyOf(named(dimension));
        Map<String, IntList> byName = new LinkedHashMap<>();
        byTag.forEach((tag, members) -> {
            String number = taken.contains(tag.toString()) ? "group " + tag : tag.toString();
            byName.merge(names.getOrDefault(new Key(dimension, tag), number), members, PhysicalGroups::joined);
        });
        return byName;
    }

    /** The names that the file gives in a dimension. */
    List<String> named(int dimension) {
        return names.entrySet().stream()
                .filter(entry -> entry.getKey().dimension() == dimension)
                .map(Map.Entry::getValue)
                .toList();
    }

    private static IntList joined(IntList members, IntList more) {
        for (int i = 0; i < more.size(); i++) {
            members.add(more.get(i));
        }
        return members;
    }
}
