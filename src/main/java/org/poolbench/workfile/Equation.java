package org.poolbench.workfile;

import java.util.List;
import java.util.stream.Stream;
import org.poolbench.estimate.Estimate;
import org.poolbench.estimate.Estimator;
import org.poolbench.estimate.ModelSpec;
import org.poolbench.inference.Subject;
import org.poolbench.panel.Panel;

/**
 * A named estimate, with the data as it was when it was made.
 *
 * @param tests the commands of the tests that were run on it, in order
 */
public record Equation(String name, Panel source, Estimate estimate, List<String> tests) {
    public static Equation estimate(String name, Panel panel, ModelSpec spec) {
        return new Equation(name, panel, Estimator.estimate(panel, spec), List.of());
    }

    public ModelSpec spec() {
        return estimate.spec();
    }

    public Subject subject() {
        return new Subject(source, estimate);
    }

    public Equation tested(String command) {
        return new Equation(
                name,
                source,
                estimate,
                Stream.concat(tests.stream(), Stream.of(command)).distinct().toList());
    }
}
