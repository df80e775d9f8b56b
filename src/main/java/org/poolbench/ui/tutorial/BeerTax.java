package org.poolbench.ui.tutorial;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.poolbench.command.data.GenerateCommand;
import org.poolbench.command.data.SampleCommand;
import org.poolbench.estimate.linear.PooledLeastSquares;
import org.poolbench.expr.Sample;
import org.poolbench.expr.Term;
import org.poolbench.model.EffectSpec;
import org.poolbench.model.ModelSpec;
import org.poolbench.model.Terms;
import org.poolbench.panel.Panel;
import org.poolbench.panel.Series;
import org.poolbench.syntax.Statement;
import org.poolbench.workfile.Equation;
import org.poolbench.workfile.Workspace;

/** The study that the tutorial makes. Its text quotes numbers, so only these very series and models count as done. */
final class BeerTax {
    static final String RATE = "rate";
    static final String TAX = "beertax";
    private static final String DEATHS = "fatal";
    private static final String PEOPLE = "pop";
    private static final int PER = 10_000;
    static final String FORMULA = DEATHS + " / " + PEOPLE + " * " + PER;
    private static final int ROWS = 48 * 7;

    private BeerTax() {}

    static boolean isOpen(Workspace workspace) {
        return workspace
                .data()
                .filter(panel -> panel.index().rows() == ROWS
                        && Stream.of(DEATHS, PEOPLE, TAX).allMatch(panel::has))
                .isPresent();
    }

    static boolean hasRate(Workspace workspace) {
        Panel panel = workspace.panel();
        return IntStream.range(0, ROWS)
                .allMatch(row ->
                        Math.abs(value(panel, RATE, row) - PER * value(panel, DEATHS, row) / value(panel, PEOPLE, row))
                                < 1e-9);
    }

    private static double value(Panel panel, String name, int row) {
        return panel.find(name).orElse(null) instanceof Series.Numbers numbers ? numbers.values()[row] : Double.NaN;
    }

    /** On the whole sample, whatever the user has limited it to meanwhile. */
    static List<Statement> generatingRate() {
        return List.of(new SampleCommand().with(Sample.ALL.text()), new GenerateCommand().with(RATE + " = " + FORMULA));
    }

    static ModelSpec model(EffectSpec effects) {
        return ModelSpec.of(
                        new PooledLeastSquares(),
                        Terms.of(Term.parse(RATE), List.of(Term.parse(TAX))).withConstant())
                .with(effects);
    }

    /** Standard errors and conventions leave the slope as it is, so they may differ. */
    static Optional<Equation> equation(Workspace workspace, EffectSpec effects) {
        ModelSpec wanted = model(effects);
        return workspace.equations().stream()
                .filter(equation -> equation.spec()
                        .with(wanted.errors())
                        .with(wanted.convention())
                        .with(wanted.terms())
                        .equals(wanted))
                .filter(equation -> keys(equation.spec().fittedTerms()).equals(keys(wanted.terms())))
                .findFirst();
    }

    private static List<String> keys(Terms terms) {
        return Stream.concat(
                        Stream.of(terms.dependent().key()),
                        terms.regressors().map(Term::key).sorted())
                .toList();
    }
}
