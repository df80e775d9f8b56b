package org.poolbench.importing.build;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.poolbench.message.Note;
import org.poolbench.panel.Names;

/**
 * The units of a panel, from the spellings of a column of keys. Spellings that differ only in case or spaces are one unit.
 *
 * @param firstSpelling for each code, the code under which its unit first appears
 */
record UnitListing(List<String> spellings, int[] firstSpelling) {
    private static final int LONGEST_NUMBER = 18;

    static UnitListing of(List<String> spellings, List<Note> notes) {
        Map<String, Integer> firstCode = new HashMap<>(2 * spellings.size());
        SortedMap<Integer, List<String>> joined = new TreeMap<>();
        int[] first = new int[spellings.size()];
        for (int code = 1; code < first.length; code++) {
            Integer earlier = firstCode.putIfAbsent(Names.foldUnit(spellings.get(code)), code);
            first[code] = earlier == null ? code : earlier;
            if (earlier != null) {
                joined.computeIfAbsent(earlier, key -> new ArrayList<>(List.of(spellings.get(key))))
                        .add(spellings.get(code));
            }
        }
        UnitNames.joined(joined.values()).ifPresent(notes::add);
        return new UnitListing(spellings, first);
    }

    /** The first spellings of the used codes. Numbered units are listed by number, and named ones as the file has them. */
    int[] inOrder(boolean[] used) {
        BitSet units = new BitSet();
        for (int code = 0; code < used.length; code++) {
            if (used[code]) {
                units.set(firstSpelling[code]);
            }
        }
        int[] codes = units.stream().toArray();
        long[] numbers = new long[spellings.size()];
        boolean ascending = true;
        for (int i = 0; i < codes.length; i++) {
            numbers[codes[i]] = number(spellings.get(codes[i]));
            if (numbers[codes[i]] < 0) {
                return codes;
            }
            ascending &= i == 0 || numbers[codes[i - 1]] <= numbers[codes[i]];
        }
        return ascending
                ? codes
                : Arrays.stream(codes)
                        .boxed()
                        .sorted(Comparator.comparingLong(code -> numbers[code]))
                        .mapToInt(Integer::intValue)
                        .toArray();
    }

    /** Negative unless the name is all digits. */
    private static long number(String name) {
        long number = name.length() <= LONGEST_NUMBER ? 0 : -1;
        for (int i = 0; i < name.length() && number >= 0; i++) {
            char c = name.charAt(i);
            number = c >= '0' && c <= '9' ? 10 * number + c - '0' : -1;
        }
        return number;
    }

    /** For each code, the position of its unit in a listing. */
    int[] positions(int[] listed) {
        int[] positions = new int[firstSpelling.length];
        for (int unit = 0; unit < listed.length; unit++) {
            positions[listed[unit]] = unit;
        }
        for (int code = 0; code < positions.length; code++) {
            positions[code] = positions[firstSpelling[code]];
        }
        return positions;
    }

    List<String> names(int[] listed) {
        String[] names = new String[listed.length];
        for (int unit = 0; unit < names.length; unit++) {
            names[unit] = spellings.get(listed[unit]);
        }
        return List.of(names);
    }
}
