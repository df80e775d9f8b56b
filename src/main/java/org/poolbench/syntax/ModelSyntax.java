package org.poolbench.syntax;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.poolbench.estimate.Estimator;
import org.poolbench.estimate.Estimators;
import org.poolbench.estimate.Shorthands;
import org.poolbench.expr.Sample;
import org.poolbench.message.UserError;
import org.poolbench.model.Marker;
import org.poolbench.model.ModelOptions;
import org.poolbench.model.ModelSpec;
import org.poolbench.model.Terms;
import org.poolbench.option.Option;
import org.poolbench.option.Options;

/** Reads a specification from an estimation command, and writes the command that gives a specification. */
public final class ModelSyntax {
    private ModelSyntax() {}

    /** Every option of the estimators that share a verb. */
    public static List<Option<?>> options(String verb) {
        Map<String, Option<?>> byWord = new LinkedHashMap<>();
        Stream.concat(
                        ModelOptions.COMMON.stream(),
                        Estimators.withVerb(verb).stream()
                                .flatMap(estimator -> Stream.concat(
                                        estimator.shorthands().options().stream(), own(estimator).stream())))
                .forEach(option -> byWord.putIfAbsent(option.word(), option));
        return List.copyOf(byWord.values());
    }

    private static List<Option<?>> own(Estimator estimator) {
        return Stream.concat(estimator.variant().stream(), estimator.options().stream())
                .toList();
    }

    /** @param sample the one in force, unless the command has its own */
    public static ModelSpec read(Statement statement, Sample sample) {
        List<Estimator> candidates = Estimators.withVerb(statement.verb());
        if (candidates.isEmpty()) {
            throw UserError.of("command.no-such-estimator", statement.verb());
        }
        Options typed = statement.options(options(statement.verb()));
        Estimator estimator = candidates.stream()
                .filter(candidate -> candidate.variant().filter(typed::has).isPresent())
                .findFirst()
                .orElse(candidates.get(0));
        return read(estimator, statement, typed, sample);
    }

    /** For a command that takes a model of this estimator, whatever its own verb. */
    public static ModelSpec read(Estimator estimator, Statement statement, Options typed, Sample sample) {
        TermList list = TermList.parse(statement, estimator.markers());
        Shorthands shorthands = estimator.shorthands();
        Terms terms = shorthands.read(list.terms(), typed);
        ModelSpec spec = ModelOptions.read(estimator, terms, shorthands.read(typed), sample);
        for (Marker marker : estimator.markers()) {
            spec = spec.with(marker, list.after(marker));
        }
        return shorthands.completed(spec);
    }

    /** @param sample the one in force, which the command then need not repeat */
    public static Statement write(ModelSpec whole, Sample sample) {
        Estimator estimator = Estimators.of(whole);
        ModelSpec spec = estimator.shorthands().abridged(whole);
        Options own = estimator
                .variant()
                .map(flag -> Options.NONE.with(flag, true))
                .orElse(Options.NONE)
                .plus(spec.own().options().tidied(estimator.options()));
        return Statement.of(
                estimator.verb(),
                estimator.shorthands().write(ModelOptions.write(spec, sample), own, spec),
                TermList.write(spec));
    }

    /** For a button: it names its own sample even where that is the one in force, which may be another when it is clicked. */
    public static Statement standalone(ModelSpec spec) {
        return write(spec, Sample.ALL)
                .without(ModelOptions.SAMPLE)
                .plus(Options.NONE.with(ModelOptions.SAMPLE, spec.sample().text()));
    }
}
