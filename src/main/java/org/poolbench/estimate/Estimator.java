package org.poolbench.estimate;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.poolbench.design.Observations;
import org.poolbench.design.RowSelection;
import org.poolbench.design.TermColumns;
import org.poolbench.estimate.form.Form;
import org.poolbench.expr.Term;
import org.poolbench.message.Citation;
import org.poolbench.message.HelpTopic;
import org.poolbench.message.Question;
import org.poolbench.message.Text;
import org.poolbench.model.Method;
import org.poolbench.model.ModelSpec;
import org.poolbench.panel.Panel;
import org.poolbench.result.Estimate;
import org.poolbench.result.Section;

/**
 * A way to estimate an equation, named in {@link Estimators}. Its command, refusals, form, help, menu entry, output and
 * place in a workfile all follow from what it declares here.
 */
public interface Estimator extends Method {
    /** The job's specification has passed this method's refusals. */
    Estimate estimate(Job job);

    HelpTopic help();

    /** The help that suits a model, where the method has several pages. */
    default HelpTopic help(ModelSpec spec) {
        return help();
    }

    List<Citation> sources();

    /** @param named gives the words for an ordinary term */
    default Text instrumentInWords(Term instrument, Function<Term, Text> named) {
        return named.apply(instrument);
    }

    /** Empty to have a chapter name it by its label. */
    default Optional<Account> account(ModelSpec spec) {
        return Optional.empty();
    }

    /** Whether a bootstrap replaces this table's standard errors. If so, every sample must give the table. */
    default boolean bootstraps(Section section) {
        return true;
    }

    /** The rows that estimation would use. */
    default Observations usableRows(Panel panel, ModelSpec spec) {
        return RowSelection.of(panel, spec, new TermColumns(panel)).observations();
    }

    /** Where the Estimate menu offers it. */
    default Question question() {
        return Question.EFFECTS;
    }

    default Form form() {
        return Form.PLAIN;
    }

    default Shorthands shorthands() {
        return Shorthands.NONE;
    }
}
