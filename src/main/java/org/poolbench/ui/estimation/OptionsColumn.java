package org.poolbench.ui.estimation;

import java.util.List;
import java.util.OptionalInt;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.TitledPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.poolbench.estimate.Convention;
import org.poolbench.estimate.CovarianceKind;
import org.poolbench.estimate.Dimension;
import org.poolbench.estimate.EffectKind;
import org.poolbench.estimate.ErrorSpec;
import org.poolbench.estimate.Gls;
import org.poolbench.estimate.Method;
import org.poolbench.estimate.MethodFamily;
import org.poolbench.estimate.ModelSpec;
import org.poolbench.estimate.Terms;
import org.poolbench.estimate.VarianceMethod;
import org.poolbench.estimate.Weighting;
import org.poolbench.expr.Term;
import org.poolbench.ui.help.HelpDialog;
import org.poolbench.ui.help.HelpTopic;
import org.poolbench.ui.kit.Controls;
import org.poolbench.ui.kit.Desk;

/** The right side of the Estimate dialog. Only what applies to the method is shown, and the rare choices are folded away. */
final class OptionsColumn extends VBox {
    private static final int LAGS_OFFERED = 12;

    private final Desk desk;
    private final SpecControls controls;
    private final TitledPane more;

    OptionsColumn(Desk desk, EstimateModel model) {
        super(11);
        this.desk = desk;
        this.controls = new SpecControls(desk, model);
        this.more = desk.controls().folded("window.more-options", rareChoices());
        Controls.styled(this, "options");
        getChildren()
                .addAll(
                        explained(
                                controls.picker(
                                        "report.method",
                                        spec -> List.of(MethodFamily.values()),
                                        family -> desk.text(family.label()),
                                        spec -> MethodFamily.of(spec.method()),
                                        MethodSwitch::to),
                                () -> HelpTopic.of(model.spec())),
                        controls.onlyIf(
                                spec -> !isGmm(spec) && !(spec.method() instanceof Method.HausmanTaylor),
                                controls.intercept()),
                        controls.onlyIf(OptionsColumn::isGmm, gmmChoices()),
                        controls.onlyIf(
                                spec -> spec.method().isLeastSquares(),
                                explained(
                                        controls.picker(
                                                "report.weighting",
                                                Weighting.values(),
                                                spec -> spec.gls().weighting(),
                                                (spec, weighting) -> spec.with(new Gls(
                                                        weighting,
                                                        spec.gls().iterated() && weighting != Weighting.NONE,
                                                        spec.gls().varianceMethod()))),
                                        () -> HelpTopic.WEIGHTS)),
                        explained(controls.errors(), () -> HelpTopic.ERRORS),
                        controls.onlyIf(
                                spec -> spec.errors().kind() == CovarianceKind.DRISCOLL_KRAAY,
                                count(
                                        "dialog.dk-lag",
                                        0,
                                        "importer.automatic",
                                        spec -> spec.errors().lag(),
                                        (spec, lag) -> spec.with(new ErrorSpec(
                                                spec.errors().kind(),
                                                lag,
                                                spec.errors().corrected())))),
                        controls.sample(),
                        more);
        ModelSpec spec = model.spec();
        more.setExpanded(spec.effects().period() != EffectKind.NONE
                || !spec.terms().byPeriod().isEmpty()
                || spec.terms().hasAr()
                || spec.gls().iterated()
                || spec.balanced()
                || !spec.errors().corrected()
                || spec.gls().varianceMethod() != VarianceMethod.SWAMY_ARORA);
    }

    private static boolean isGmm(ModelSpec spec) {
        return spec.method() instanceof Method.Gmm;
    }

    private Node explained(VBox field, Supplier<HelpTopic> topic) {
        HBox row = new HBox(6, Controls.growing(field), HelpDialog.button(desk, topic));
        row.setAlignment(Pos.BOTTOM_LEFT);
        return row;
    }

    private VBox rareChoices() {
        Predicate<ModelSpec> leastSquares = spec -> spec.method().isLeastSquares();
        Predicate<ModelSpec> linear = spec -> !isGmm(spec) && !(spec.method() instanceof Method.Binary);
        return new VBox(
                10,
                controls.onlyIf(
                        spec -> leastSquares.test(spec) || spec.method().isTwoStage(),
                        controls.picker(
                                "dialog.period-effects",
                                EffectKind.values(),
                                spec -> spec.effects().period(),
                                (spec, effect) -> spec.with(spec.effects().with(Dimension.PERIOD, effect)))),
                controls.onlyIf(
                        leastSquares.and(spec -> spec.effects().has(EffectKind.RANDOM)),
                        controls.picker(
                                "report.variance-components",
                                VarianceMethod.values(),
                                spec -> spec.gls().varianceMethod(),
                                (spec, method) -> spec.with(new Gls(
                                        spec.gls().weighting(), spec.gls().iterated(), method)))),
                controls.onlyIf(
                        spec -> spec.gls().isWeighted(),
                        controls.checkBox(
                                "dialog.iterate",
                                spec -> spec.gls().iterated(),
                                (spec, on) -> spec.with(new Gls(
                                        spec.gls().weighting(), on, spec.gls().varianceMethod())))),
                controls.onlyIf(
                        leastSquares,
                        controls.checkBox("dialog.ar", spec -> spec.terms().hasAr(), OptionsColumn::withAr)),
                controls.checkBox("dialog.balanced", ModelSpec::balanced, ModelSpec::withBalanced),
                controls.onlyIf(
                        linear,
                        controls.checkBox(
                                "dialog.corrected",
                                spec -> spec.errors().corrected(),
                                (spec, on) -> spec.with(new ErrorSpec(
                                        spec.errors().kind(), spec.errors().lag(), on)))),
                controls.onlyIf(
                        linear,
                        controls.picker(
                                "dialog.convention", Convention.values(), ModelSpec::convention, ModelSpec::with)));
    }

    private VBox gmmChoices() {
        return new VBox(
                9,
                gmmBox(
                        "dialog.two-steps",
                        gmm -> gmm.steps() == 2,
                        (gmm, on) -> new Method.Gmm(on ? 2 : 1, gmm.system(), gmm.collapsed(), gmm.instruments())),
                controls.checkBox(
                        "dialog.period-dummies",
                        spec -> spec.effects().period() == EffectKind.FIXED,
                        (spec, on) -> spec.with(
                                spec.effects().with(Dimension.PERIOD, on ? EffectKind.FIXED : EffectKind.NONE))),
                gmmBox(
                        "dialog.collapse",
                        Method.Gmm::collapsed,
                        (gmm, on) -> new Method.Gmm(gmm.steps(), gmm.system(), on, gmm.instruments())),
                count(
                        "dialog.instrument-lags",
                        1,
                        "data.all",
                        spec -> Roles.of(spec).depth(),
                        (spec, depth) ->
                                isGmm(spec) ? Roles.of(spec).withDepth(depth).applyTo(spec) : spec));
    }

    private Node gmmBox(String key, Predicate<Method.Gmm> read, BiFunction<Method.Gmm, Boolean, Method> write) {
        return controls.checkBox(
                key,
                spec -> spec.method() instanceof Method.Gmm gmm && read.test(gmm),
                (spec, on) -> spec.method() instanceof Method.Gmm gmm ? spec.with(write.apply(gmm, on)) : spec);
    }

    private Node count(
            String key,
            int least,
            String absentKey,
            Function<ModelSpec, OptionalInt> read,
            BiFunction<ModelSpec, OptionalInt, ModelSpec> write) {
        return controls.picker(
                key,
                spec -> Stream.concat(
                                Stream.of(OptionalInt.empty()),
                                IntStream.rangeClosed(least, LAGS_OFFERED).mapToObj(OptionalInt::of))
                        .toList(),
                value -> value.isPresent() ? Integer.toString(value.getAsInt()) : desk.text(absentKey),
                read,
                write);
    }

    private static ModelSpec withAr(ModelSpec spec, boolean on) {
        Stream<Term> others = spec.terms().common().stream().filter(term -> !term.isSameAs(Terms.AR));
        return spec.with(spec.terms()
                .withCommon(Stream.concat(others, on ? Stream.of(Terms.AR) : Stream.empty())
                        .toList()));
    }

    BooleanProperty showsMore() {
        return more.expandedProperty();
    }
}
