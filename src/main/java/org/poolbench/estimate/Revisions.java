package org.poolbench.estimate;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.poolbench.estimate.gmm.GmmRevision;
import org.poolbench.model.CommonRevision;
import org.poolbench.model.Revision;

/** The list of changes that {@code revise} can make, in the order in which it makes several. */
public final class Revisions {
    public static final List<Revision> ALL = Stream.<Revision[]>of(
                    MethodRevision.values(), GmmRevision.values(), CommonRevision.values())
            .flatMap(Arrays::stream)
            .toList();

    private Revisions() {}
}
