package org.poolbench.numeric;

import java.util.stream.IntStream;

/** Numbers that are joined into sets, a pair at a time. */
public final class DisjointSets {
    private final int[] parent;
    private int count;

    public DisjointSets(int size) {
        this.parent = IntStream.range(0, size).toArray();
        this.count = size;
    }

    /** The member that stands for this one's set. */
    public int find(int member) {
        int at = member;
        while (parent[at] != at) {
            parent[at] = parent[parent[at]];
            at = parent[at];
        }
        return at;
    }

    /** Joins every member's set to that of the first. */
    public void join(int[] members) {
        int first = find(members[0]);
        for (int member : members) {
            int other = find(member);
            count -= other == first ? 0 : 1;
            parent[other] = first;
        }
    }

    public int count() {
        return count;
    }
}
