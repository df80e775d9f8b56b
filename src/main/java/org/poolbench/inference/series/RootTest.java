package org.poolbench.inference.series;

import org.poolbench.expr.Sample;
import org.poolbench.expr.Term;
import org.poolbench.inference.Finding;
import org.poolbench.panel.Panel;

/** A generation of panel unit-root tests. */
@FunctionalInterface
public interface RootTest {
    Finding test(Panel panel, Sample sample, Term term, UnitRoots.Settings settings);
}
