package org.poolbench.ui.estimation;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.TitledPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.poolbench.estimate.Estimators;
import org.poolbench.estimate.form.Setting;
import org.poolbench.estimate.linear.PooledLeastSquares;
import org.poolbench.message.HelpTopic;
import org.poolbench.message.Text;
import org.poolbench.model.Convention;
import org.poolbench.model.CovarianceKind;
import org.poolbench.model.Dimension;
import org.poolbench.model.EffectKind;
import org.poolbench.model.ModelOptions;
import org.poolbench.model.ModelSpec;
import org.poolbench.model.Resampling;
import org.poolbench.model.RowRoles;
import org.poolbench.model.Trait;
import org.poolbench.model.VarianceMethod;
import org.poolbench.model.Weighting;
import org.poolbench.ui.help.HelpDialog;
import org.poolbench.ui.help.HelpTopics;
import org.poolbench.ui.kit.Controls;
import org.poolbench.ui.kit.WindowContext;

/** The right side of the Estimate dialog. Only what applies to the method is shown, and the rare choices are folded away. */
final class OptionsColumn extends VBox {

    private final WindowContext context;
    private final SpecControls controls;
    private final TitledPane more;

    OptionsColumn(WindowContext context, EstimateModel model) {
        super(11);
        this.context = context;
        this.controls = new SpecControls(context, model);
        this.more = context.controls().folded("window.more-options", rareChoices());
        Controls.styled(this, "options");
        getChildren()
                .addAll(
                        explained(
                                controls.picker(
                                        "report.method",
                                        spec -> Estimators.ALL,
                                        estimator -> context.text(estimator.label()),
                                        Estimators::of,
                                        Drafts::switched),
                                () -> Estimators.of(model.spec()).help(model.spec())),
                        controls.onlyIf(OptionsColumn::choosesEffects, controls.intercept()),
                        controls.onlyIf(
                                spec -> choosesEffects(spec)
                                        && spec.method().allowed().anyPeriodEffects(),
                                controls.picker(
                                        "dialog.period-effects",
                                        EffectKind.values(),
                                        spec -> spec.effects().period(),
                                        (spec, effect) ->
                                                spec.with(spec.effects().with(Dimension.PERIOD, effect)))),
                        controls.ownSettings(),
                        controls.onlyIf(
                                spec -> spec.method().allowed().weightsAndAr(),
                                explained(
                                        controls.picker(
                                                "report.weighting",
                                                Weighting.values(),
                                                spec -> spec.gls().weighting(),
                                                (spec, weighting) ->
                                                        spec.with(spec.gls().with(weighting))),
                                        () -> PooledLeastSquares.WEIGHTS)),
                        explained(controls.errors(), () -> HelpTopics.ERRORS),
                        controls.onlyIf(
                                spec -> spec.errors().kind() == CovarianceKind.DRISCOLL_KRAAY
                                        && !spec.method().hasOwnLag(),
                                controls.setting(new Setting<>(
                                        ModelOptions.LAG,
                                        spec -> spec.errors().lag().stream()
                                                .boxed()
                                                .findFirst(),
                                        (spec, lag) -> spec.with(spec.errors().withLag(lag))))),
                        controls.onlyIf(
                                spec -> spec.errors().kind() == CovarianceKind.SERIES_CLUSTER,
                                controls.clusters("dialog.clusters", 2, Text.of("dialog.no-series"))),
                        controls.onlyIf(spec -> spec.errors().isBootstrap(), bootstrap()),
                        controls.sample(),
                        more);
        ModelSpec spec = model.spec();
        more.setExpanded(!spec.terms().byPeriod().isEmpty()
                || spec.terms().hasAr()
                || spec.gls().iterated()
                || spec.gls().isPraisWinsten()
                || spec.gls().mundlak()
                || !spec.roles().equals(RowRoles.NONE)
                || spec.balanced()
                || !spec.errors().corrected()
                || spec.gls().varianceMethod() != VarianceMethod.SWAMY_ARORA);
    }

    private Node bootstrap() {
        Setting<Integer> draws = new Setting<>(
                Resampling.DRAWS,
                spec -> Optional.of(spec.errors().resampling().draws()),
                (spec, count) -> spec.with(spec.errors()
                        .with(new Resampling(
                                count.orElse(Resampling.DEFAULT.draws()),
                                spec.errors().resampling().seed()))));
        return new VBox(
                9, controls.clusters("dialog.drawn", 1, Text.of("statistic.cross-sections")), controls.setting(draws));
    }

    private static boolean choosesEffects(ModelSpec spec) {
        return Stream.of(Trait.IMPLIES_UNIT_EFFECTS, Trait.TREATMENT, Trait.LONG_RUN)
                .noneMatch(spec.method()::is);
    }

    private Node explained(VBox field, Supplier<HelpTopic> topic) {
        HBox row = new HBox(6, Controls.growing(field), HelpDialog.button(context, topic));
        row.setAlignment(Pos.BOTTOM_LEFT);
        return row;
    }

    private VBox rareChoices() {
        Predicate<ModelSpec> leastSquares = spec -> spec.method().is(Trait.LEAST_SQUARES);
        Predicate<ModelSpec> linear = spec -> spec.method().is(Trait.ONE_REGRESSION);
        return new VBox(
                10,
                controls.onlyIf(spec -> spec.method().allowed().noAbsorbing().isEmpty(), controls.absorbed()),
                controls.onlyIf(spec -> spec.method().allowed().noRowWeights().isEmpty(), controls.rowWeight()),
                controls.onlyIf(
                        spec -> spec.effects().unit() == EffectKind.RANDOM && choosesEffects(spec),
                        controls.checkBox(
                                "dialog.mundlak",
                                spec -> spec.gls().mundlak(),
                                (spec, on) -> spec.with(spec.gls().withMundlak(on)))),
                controls.onlyIf(
                        leastSquares.and(spec -> spec.effects().has(EffectKind.RANDOM)),
                        controls.picker(
                                "report.variance-components",
                                VarianceMethod.values(),
                                spec -> spec.gls().varianceMethod(),
                                (spec, method) -> spec.with(spec.gls().with(method)))),
                controls.onlyIf(
                        spec -> spec.gls().isWeighted(),
                        controls.checkBox(
                                "dialog.iterate",
                                spec -> spec.gls().iterated(),
                                (spec, on) -> spec.with(spec.gls().withIterated(on)))),
                controls.onlyIf(
                        spec -> spec.method().allowed().weightsAndAr(),
                        controls.picker(
                                "dialog.ar",
                                spec -> List.of(ArChoice.values()),
                                choice -> context.text(choice.label()),
                                ArChoice::of,
                                (spec, choice) -> choice.applyTo(spec))),
                controls.checkBox("dialog.balanced", ModelSpec::balanced, ModelSpec::withBalanced),
                controls.onlyIf(
                        linear,
                        controls.checkBox(
                                "dialog.corrected",
                                spec -> spec.errors().corrected(),
                                (spec, on) -> spec.with(spec.errors().withCorrected(on)))),
                controls.onlyIf(
                        linear,
                        controls.picker(
                                "dialog.convention", Convention.values(), ModelSpec::convention, ModelSpec::with)));
    }

    BooleanProperty showsMore() {
        return more.expandedProperty();
    }
}
