package org.poolbench.estimate;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.poolbench.expr.Sample;
import org.poolbench.expr.Term;
import org.poolbench.message.Text;

/**
 * All that defines an equation apart from its data.
 *
 * @param balanced whether to keep only the periods that every unit has
 */
public record ModelSpec(
        Method method,
        Terms terms,
        EffectSpec effects,
        Gls gls,
        ErrorSpec errors,
        Convention convention,
        Sample sample,
        boolean balanced) {

    /** Pooled least squares on all rows. */
    public static ModelSpec of(Terms terms) {
        return new ModelSpec(
                Method.leastSquares(),
                terms,
                EffectSpec.NONE,
                Gls.DEFAULT,
                ErrorSpec.ORDINARY,
                Convention.EVIEWS,
                Sample.ALL,
                false);
    }

    public ModelSpec with(Method changed) {
        return new ModelSpec(changed, terms, effects, gls, errors, convention, sample, balanced);
    }

    public ModelSpec with(Terms changed) {
        return new ModelSpec(method, changed, effects, gls, errors, convention, sample, balanced);
    }

    public ModelSpec with(EffectSpec changed) {
        return new ModelSpec(method, terms, changed, gls, errors, convention, sample, balanced);
    }

    public ModelSpec with(Gls changed) {
        return new ModelSpec(method, terms, effects, changed, errors, convention, sample, balanced);
    }

    public ModelSpec with(ErrorSpec changed) {
        return new ModelSpec(method, terms, effects, gls, changed, convention, sample, balanced);
    }

    public ModelSpec with(Convention changed) {
        return new ModelSpec(method, terms, effects, gls, errors, changed, sample, balanced);
    }

    public ModelSpec with(Sample changed) {
        return new ModelSpec(method, terms, effects, gls, errors, convention, changed, balanced);
    }

    public ModelSpec withBalanced(boolean changed) {
        return new ModelSpec(method, terms, effects, gls, errors, convention, sample, changed);
    }

    /** The terms as they enter the regression: differenced if the method says so, and with the effects' constant. */
    public Terms fittedTerms() {
        Terms fitted = method.fitted(terms);
        return effects.any() ? fitted.withConstant() : fitted;
    }

    /** The instruments of two-stage least squares. A constant in the model instruments itself. */
    public List<Term> instruments() {
        List<Term> listed = method.instruments(terms);
        return method.isTwoStage() && fittedTerms().hasConstant()
                ? Stream.concat(Stream.of(Term.CONSTANT), listed.stream()).toList()
                : listed;
    }

    public boolean isConditionalLogit() {
        return method instanceof Method.Binary && effects.unit() == EffectKind.FIXED;
    }

    public boolean isGls() {
        return gls.isWeighted() || effects.has(EffectKind.RANDOM);
    }

    public boolean listsWholeIntercepts() {
        return method instanceof Method.Levels levels && levels.wholeIntercepts() && effects.unit() == EffectKind.FIXED;
    }

    /** Why these choices cannot go together, whatever the data. */
    public Optional<Text> conflict() {
        return SpecRules.conflict(this);
    }
}
