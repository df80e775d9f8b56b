package org.poolbench.ui.view;

import java.util.List;
import java.util.stream.IntStream;
import javafx.collections.ObservableListBase;

/** The row numbers that a table shows, in their order. It takes no room for rows that are not sorted. */
final class RowList extends ObservableListBase<Integer> {
    private List<Integer> order = List.of();

    void replaceWith(List<Integer> changed) {
        List<Integer> old = order;
        order = changed;
        beginChange();
        if (old.size() == changed.size()) {
            int[] unmoved = IntStream.range(0, Math.min(1, changed.size())).toArray();
            nextPermutation(0, unmoved.length, unmoved);
        } else {
            nextReplace(0, changed.size(), old);
        }
        endChange();
    }

    @Override
    public Integer get(int position) {
        return order.get(position);
    }

    @Override
    public int size() {
        return order.size();
    }
}
