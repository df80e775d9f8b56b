package org.poolbench.ui.estimation;

import java.util.OptionalInt;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.scene.control.TitledPane;
import javafx.scene.layout.VBox;
import org.poolbench.estimate.Convention;
import org.poolbench.estimate.CovarianceKind;
import org.poolbench.estimate.Dimension;
import org.poolbench.estimate.Effect;
import org.poolbench.estimate.ErrorSpec;
import org.poolbench.estimate.Gls;
import org.poolbench.estimate.ModelSpec;
import org.poolbench.estimate.Terms;
import org.poolbench.estimate.VarianceMethod;
import org.poolbench.estimate.Weighting;
import org.poolbench.expr.Term;
import org.poolbench.ui.kit.Controls;
import org.poolbench.ui.kit.Desk;

/** The right side of the Estimate dialog. Only what applies to the method is shown, and the rare choices are folded away. */
final class OptionsColumn extends VBox {
    private static final int LAGS_OFFERED = 12;

    private final TitledPane more;

    OptionsColumn(Desk desk, EstimateModel model) {
        super(11);
        Controls.styled(this, "options");
        SpecControls controls = new SpecControls(desk, model);
        Predicate<ModelSpec> general = spec -> MethodChoice.of(spec).isGeneral();
        this.more = desk.controls()
                .folded(
                        "window.more-options",
                        new VBox(
                                10,
                                controls.onlyIf(
                                        general,
                                        controls.picker(
                                                "dialog.period-effects",
                                                Effect.values(),
                                                spec -> spec.effects().period(),
                                                (spec, effect) ->
                                                        spec.with(spec.effects().with(Dimension.PERIOD, effect)))),
                                controls.onlyIf(
                                        spec -> general.test(spec)
                                                && spec.effects().has(Effect.RANDOM),
                                        controls.picker(
                                                "report.variance-components",
                                                VarianceMethod.values(),
                                                spec -> spec.gls().varianceMethod(),
                                                (spec, method) -> spec.with(new Gls(
                                                        spec.gls().weighting(),
                                                        spec.gls().iterated(),
                                                        method)))),
                                controls.onlyIf(
                                        spec -> spec.gls().isWeighted(),
                                        controls.checkBox(
                                                "dialog.iterate",
                                                spec -> spec.gls().iterated(),
                                                (spec, on) -> spec.with(new Gls(
                                                        spec.gls().weighting(),
                                                        on,
                                                        spec.gls().varianceMethod())))),
                                controls.onlyIf(
                                        general,
                                        controls.checkBox(
                                                "dialog.ar",
                                                spec -> spec.terms().hasAr(),
                                                OptionsColumn::withAr)),
                                controls.checkBox("dialog.balanced", ModelSpec::balanced, ModelSpec::withBalanced),
                                controls.checkBox(
                                        "dialog.corrected",
                                        spec -> spec.errors().corrected(),
                                        (spec, on) -> spec.with(new ErrorSpec(
                                                spec.errors().kind(),
                                                spec.errors().lag(),
                                                on))),
                                controls.picker(
                                        "dialog.convention",
                                        Convention.values(),
                                        ModelSpec::convention,
                                        ModelSpec::with)));
        getChildren()
                .addAll(
                        controls.picker(
                                "report.method",
                                MethodChoice.values(),
                                MethodChoice::of,
                                (spec, method) -> method.applyTo(spec)),
                        controls.intercept(),
                        controls.onlyIf(
                                general,
                                controls.picker(
                                        "report.weighting",
                                        Weighting.values(),
                                        spec -> spec.gls().weighting(),
                                        (spec, weighting) -> spec.with(new Gls(
                                                weighting,
                                                spec.gls().iterated() && weighting != Weighting.NONE,
                                                spec.gls().varianceMethod())))),
                        controls.errors(),
                        controls.onlyIf(
                                spec -> spec.errors().kind() == CovarianceKind.DRISCOLL_KRAAY,
                                controls.picker(
                                        "dialog.dk-lag",
                                        spec -> Stream.concat(
                                                        Stream.of(OptionalInt.empty()),
                                                        IntStream.rangeClosed(0, LAGS_OFFERED)
                                                                .mapToObj(OptionalInt::of))
                                                .toList(),
                                        lag -> lag.isPresent()
                                                ? Integer.toString(lag.getAsInt())
                                                : desk.text("importer.automatic"),
                                        spec -> spec.errors().lag(),
                                        (spec, lag) -> spec.with(new ErrorSpec(
                                                spec.errors().kind(),
                                                lag,
                                                spec.errors().corrected())))),
                        controls.sample(),
                        more);
        ModelSpec spec = model.spec();
        more.setExpanded(spec.effects().period() != Effect.NONE
                || !spec.terms().byPeriod().isEmpty()
                || spec.terms().hasAr()
                || spec.gls().iterated()
                || spec.balanced()
                || !spec.errors().corrected()
                || spec.gls().varianceMethod() != VarianceMethod.SWAMY_ARORA);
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
