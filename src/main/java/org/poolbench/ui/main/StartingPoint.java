package org.poolbench.ui.main;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.poolbench.estimate.Estimator;
import org.poolbench.estimate.linear.PooledLeastSquares;
import org.poolbench.model.Convention;
import org.poolbench.model.ModelSpec;
import org.poolbench.model.Terms;
import org.poolbench.panel.Names;
import org.poolbench.ui.estimation.Drafts;
import org.poolbench.ui.estimation.EstimateModel;
import org.poolbench.workfile.Equation;
import org.poolbench.workfile.Workspace;

/**
 * What a dialog for a new model holds when it opens.
 *
 * @param spec that of an earlier equation, or made of the selected series, or else the same as {@code empty}
 */
record StartingPoint(ModelSpec spec, ModelSpec empty) {
    /** Selected series come before the equation, unless they are just those that it was made from. */
    static StartingPoint of(
            Workspace workspace, Optional<Equation> earlier, List<String> selected, Convention convention) {
        return new StartingPoint(
                earlier.filter(equation -> equation.source().series().stream()
                                .allMatch(series -> workspace.panel().has(series.name())))
                        .filter(equation -> !equation.keepsResiduals())
                        .map(equation -> equation.spec().with(workspace.sample()))
                        .filter(spec -> selected.isEmpty() || seriesOf(spec).equals(folded(selected.stream())))
                        .orElseGet(() -> EstimateModel.draft(selected, workspace.sample(), convention)),
                EstimateModel.draft(List.of(), workspace.sample(), convention));
    }

    private static Set<String> seriesOf(ModelSpec spec) {
        return folded(spec.terms().dependentAndSlopes().stream().flatMap(term -> term.seriesNames().stream()));
    }

    private static Set<String> folded(Stream<String> names) {
        return names.map(Names::fold).collect(Collectors.toSet());
    }

    StartingPoint map(UnaryOperator<ModelSpec> change) {
        return new StartingPoint(change.apply(spec), change.apply(empty));
    }

    /** Pooled least squares of the same terms on the same sample. */
    static ModelSpec plain(ModelSpec spec) {
        return ModelSpec.of(
                        new PooledLeastSquares(),
                        Terms.of(
                                        spec.terms().dependent(),
                                        spec.terms().allCommon().slopes())
                                .withConstant())
                .with(spec.sample())
                .with(spec.convention());
    }

    /** What the other estimator would refuse is left behind, since its dialog may have no control to undo it. */
    static ModelSpec switched(ModelSpec spec, Estimator estimator) {
        ModelSpec kept = spec.method().equals(estimator) ? spec : Drafts.switched(spec, estimator);
        return kept.conflict().isEmpty() ? kept : Drafts.switched(plain(spec), estimator);
    }
}
