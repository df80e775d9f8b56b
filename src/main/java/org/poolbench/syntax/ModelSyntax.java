package org.poolbench.syntax;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.poolbench.estimate.EffectKind;
import org.poolbench.estimate.Link;
import org.poolbench.estimate.Method;
import org.poolbench.estimate.ModelSpec;
import org.poolbench.estimate.Terms;
import org.poolbench.expr.Sample;
import org.poolbench.option.Option;
import org.poolbench.option.Options;
import org.poolbench.syntax.TermList.Marker;

/** Reads a specification from an estimation command, and writes the command that gives a specification. */
public final class ModelSyntax {
    private static final Option<Boolean> DIFFERENCES = Option.flag("diff");
    private static final Option<Boolean> ANDERSON_HSIAO = Option.flag("ah");
    private static final Option<Integer> STEPS = Option.whole("steps", 1, 2);
    private static final Option<Boolean> SYSTEM = Option.flag("system");
    private static final Option<Boolean> COLLAPSE = Option.flag("collapse");

    private ModelSyntax() {}

    /** @param sample the one in force, unless the command has its own */
    public static ModelSpec read(Statement statement, Sample sample) {
        String verb = statement.verb().toLowerCase(Locale.ROOT);
        return switch (verb) {
            case "between" ->
                ModelOptions.read(
                        new Method.Between(),
                        TermList.parse(statement, List.of()).terms(),
                        options(statement),
                        sample);
            case "logit", "probit" ->
                ModelOptions.read(
                        new Method.Binary(verb.equals("logit") ? Link.LOGIT : Link.PROBIT),
                        TermList.parse(statement, List.of()).terms(),
                        options(statement),
                        sample);
            case "tsls" -> twoStage(statement, sample);
            case "gmm" -> gmm(statement, sample);
            case "htaylor" -> {
                TermList list = TermList.parse(statement, List.of(Marker.ENDOGENOUS));
                Options options = options(statement);
                yield ModelOptions.read(
                        new Method.HausmanTaylor(list.get(Marker.ENDOGENOUS)),
                        list.terms(),
                        options.with(
                                ModelOptions.UNIT_EFFECT,
                                options.get(ModelOptions.UNIT_EFFECT).orElse(EffectKind.RANDOM)),
                        sample);
            }
            default -> leastSquares(statement, sample);
        };
    }

    private static Options options(Statement statement, Option<?>... own) {
        return statement.options(
                Stream.concat(ModelOptions.COMMON.stream(), Stream.of(own)).toList());
    }

    private static ModelSpec leastSquares(Statement statement, Sample sample) {
        Options options = options(
                statement,
                Stream.concat(OldLetters.ALL.stream(), Stream.of(DIFFERENCES)).toArray(Option<?>[]::new));
        Terms terms = OldLetters.withIntercept(
                TermList.parse(statement, List.of(Marker.BY_UNIT, Marker.BY_PERIOD))
                        .terms(),
                options);
        Method method = options.has(DIFFERENCES)
                ? new Method.FirstDifferences()
                : new Method.Levels(options.has(OldLetters.FIXED));
        return ModelOptions.read(method, terms, OldLetters.translate(options), sample);
    }

    private static ModelSpec twoStage(Statement statement, Sample sample) {
        Options options = options(statement, ANDERSON_HSIAO);
        boolean preset = options.has(ANDERSON_HSIAO);
        TermList list = TermList.parse(statement, preset ? List.of() : List.of(Marker.INSTRUMENTS));
        return ModelOptions.read(
                preset ? new Method.AndersonHsiao() : new Method.TwoStage(list.get(Marker.INSTRUMENTS)),
                list.terms(),
                options,
                sample);
    }

    private static ModelSpec gmm(Statement statement, Sample sample) {
        Options options = options(statement, STEPS, SYSTEM, COLLAPSE);
        TermList list = TermList.parse(statement, List.of(Marker.INSTRUMENTS));
        Method method = new Method.Gmm(
                options.get(STEPS).orElse(1), options.has(SYSTEM), options.has(COLLAPSE), list.get(Marker.INSTRUMENTS));
        // GMM always removes the units' effects, so cx=f adds nothing.
        return ModelOptions.read(
                method,
                list.terms(),
                options.withUnlessDefault(
                        ModelOptions.UNIT_EFFECT,
                        options.get(ModelOptions.UNIT_EFFECT).orElse(EffectKind.FIXED),
                        EffectKind.FIXED),
                sample);
    }

    /** @param sample the one in force, which the command then need not repeat */
    public static Statement write(ModelSpec spec, Sample sample) {
        Options options = ModelOptions.write(spec, sample);
        TermList terms = TermList.of(spec.terms());
        Method method = spec.method();
        if (method instanceof Method.Gmm gmm) {
            return Statement.of(
                    "gmm",
                    options.with(STEPS, gmm.steps())
                            .withUnlessDefault(SYSTEM, gmm.system(), false)
                            .withUnlessDefault(COLLAPSE, gmm.collapsed(), false),
                    terms.with(Marker.INSTRUMENTS, gmm.instruments()).text());
        }
        if (method instanceof Method.TwoStage twoStage) {
            return Statement.of(
                    "tsls",
                    options,
                    terms.with(Marker.INSTRUMENTS, twoStage.instruments()).text());
        }
        if (method instanceof Method.HausmanTaylor taylor) {
            return Statement.of(
                    "htaylor",
                    options.without(ModelOptions.UNIT_EFFECT),
                    terms.with(Marker.ENDOGENOUS, taylor.endogenous()).text());
        }
        if (spec.listsWholeIntercepts()) {
            return Statement.of(
                    "ls", options.without(ModelOptions.UNIT_EFFECT).with(OldLetters.FIXED, true), terms.text());
        }
        String verb = method instanceof Method.Binary binary
                ? binary.link().word()
                : method instanceof Method.Between ? "between" : method.isTwoStage() ? "tsls" : "ls";
        return Statement.of(
                verb,
                options.withUnlessDefault(DIFFERENCES, method instanceof Method.FirstDifferences, false)
                        .withUnlessDefault(ANDERSON_HSIAO, method.isTwoStage(), false),
                terms.text());
    }
}
