package org.poolbench.estimate.linear;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.poolbench.estimate.Account;
import org.poolbench.message.Citation;
import org.poolbench.message.HelpTopic;
import org.poolbench.message.Text;
import org.poolbench.model.ModelSpec;
import org.poolbench.model.Terms;
import org.poolbench.model.Trait;
import org.poolbench.option.Option;

/**
 * Least squares on Δy = Δx′b + Δe, from which the units' effects drop out.
 *
 * <p>Wooldridge (2010), <i>Econometric Analysis of Cross Section and Panel Data</i>, section 10.6.
 */
public record FirstDifferences() implements LeastSquaresMethod {
    @Override
    public Optional<Option<Boolean>> variant() {
        return Optional.of(Option.flag("diff"));
    }

    @Override
    public Set<Trait> traits() {
        return Set.of(Trait.LEAST_SQUARES, Trait.EXOGENOUS, Trait.ONE_REGRESSION, Trait.DIFFERENCED);
    }

    @Override
    public Terms fitted(Terms terms) {
        return terms.differenced();
    }

    @Override
    public Text label() {
        return Text.of("estimate.differences.label");
    }

    @Override
    public HelpTopic help() {
        return new HelpTopic("estimate.differences.help");
    }

    @Override
    public Optional<Account> account(ModelSpec spec) {
        return Optional.of(Account.of("estimate.differences.account", sources()));
    }

    @Override
    public List<Citation> sources() {
        return List.of(new Citation("Wooldridge", 2010));
    }
}
