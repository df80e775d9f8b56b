package org.poolbench.estimate;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.poolbench.CommandRunner;
import org.poolbench.Panels;
import org.poolbench.document.Report;
import org.poolbench.estimate.form.Setting;
import org.poolbench.estimate.form.TermBox;
import org.poolbench.expr.Sample;
import org.poolbench.expr.Term;
import org.poolbench.message.Language;
import org.poolbench.message.Text;
import org.poolbench.message.Translator;
import org.poolbench.message.UserError;
import org.poolbench.model.Convention;
import org.poolbench.model.CovarianceKind;
import org.poolbench.model.EffectSpec;
import org.poolbench.model.ErrorSpec;
import org.poolbench.model.Factor;
import org.poolbench.model.ModelSpec;
import org.poolbench.model.Resampling;
import org.poolbench.model.Trait;
import org.poolbench.panel.Panel;
import org.poolbench.panel.PanelIndex;
import org.poolbench.render.ExportFormat;
import org.poolbench.result.Coefficient;
import org.poolbench.result.CoefficientTable;
import org.poolbench.result.Estimate;
import org.poolbench.syntax.ModelSyntax;
import org.poolbench.syntax.Statement;
import org.poolbench.ui.estimation.Drafts;
import org.poolbench.ui.estimation.EstimateModel;
import org.poolbench.ui.kit.Background;
import org.poolbench.workfile.Workspace;

/** Takes each listed estimator from its dialog to each export. A new one is tested here without an edit. */
class EveryEstimatorTest {
    private static final int SPARE_SERIES = 6;
    private static final Panel PANEL = panel();

    @TempDir
    Path folder;

    static Stream<Named<Estimator>> estimators() {
        return Estimators.ALL.stream()
                .map(estimator -> Named.of(Translator.ENGLISH.text(estimator.label()), estimator));
    }

    private static Panel panel() {
        Random random = new Random(1);
        Panel panel = Panels.unbalanced(random, 40, 18);
        double[] y = Panels.values(panel, "y");
        for (int i = 1; i <= SPARE_SERIES; i++) {
            panel = Panels.with(panel, "w" + i, row -> random.nextGaussian());
        }
        PanelIndex index = panel.index();
        panel = Panels.with(panel, "region", row -> index.unitOf(row) % 11);
        panel = Panels.with(panel, "sector", row -> index.unitOf(row) % 7);
        panel = Panels.with(panel, "kind", row -> random.nextInt(4));
        panel = Panels.with(panel, "size", row -> 0.5 + random.nextDouble());
        panel = Panels.with(
                panel,
                "policy",
                row -> index.unitOf(row) % 2 == 0 && index.periodOf(row) > 8 + index.unitOf(row) % 3 ? 1 : 0);
        return Panels.with(panel, "high", row -> y[row] > -1 ? 1 : 0);
    }

    private static String dependentFor(Estimator estimator) {
        return (estimator.is(Trait.LATENT) && !estimator.is(Trait.CENSORED)) || estimator.is(Trait.LOG_LINEAR)
                ? "high"
                : "y";
    }

    /** Chooses the method, and puts a series into each box that will take one. */
    private static ModelSpec filledIn(Estimator estimator) {
        EstimateModel dialog = new EstimateModel(
                PANEL,
                EstimateModel.draft(List.of(dependentFor(estimator), "x"), Sample.ALL, Convention.EVIEWS),
                Background.immediate());
        dialog.change(draft -> Drafts.switched(draft, estimator));
        List<TermBox> boxes = estimator.form().boxes(estimator);
        for (int i = 0; i < boxes.size(); i++) {
            dialog.add(boxes.get(i), Term.parseList(boxes.get(i).equals(TermBox.TREATMENT) ? "policy" : "w" + (i + 1)));
        }
        assertThat(dialog.ready().get())
                .as(Translator.ENGLISH.text(dialog.status().get()))
                .isTrue();
        assertThat(dialog.spec().method()).isEqualTo(estimator);
        return withFewDraws(dialog.spec());
    }

    private static ModelSpec withFewDraws(ModelSpec spec) {
        return spec.errors().isBootstrap() ? spec.with(spec.errors().with(new Resampling(20, 1))) : spec;
    }

    private static ModelSpec throughText(ModelSpec spec) {
        return ModelSyntax.read(
                Statement.parse(ModelSyntax.write(spec, Sample.ALL).text()), Sample.ALL);
    }

    private CommandRunner estimated(Estimator estimator) {
        return new CommandRunner(folder, Workspace.EMPTY.with(PANEL))
                .run(
                        "equation plain.ls y c x",
                        "equation made."
                                + ModelSyntax.write(filledIn(estimator), Sample.ALL)
                                        .text());
    }

    @ParameterizedTest
    @MethodSource("estimators")
    void everyChoiceInItsDialogSurvivesAsText(Estimator estimator) {
        ModelSpec spec = filledIn(estimator);

        assertThat(throughText(spec)).isEqualTo(spec);
        estimator.form().settings(estimator).forEach(setting -> assertSurvives(setting, spec));
    }

    private static <T> void assertSurvives(Setting<T> setting, ModelSpec spec) {
        Function<ModelSpec, Optional<T>> chosen =
                read -> setting.read().apply(read).or(setting.option()::standard);
        for (T value : setting.option().offer().values()) {
            assertThat(chosen.apply(throughText(setting.write().apply(spec, Optional.of(value)))))
                    .as(setting.option().word())
                    .contains(value);
        }
    }

    @ParameterizedTest
    @MethodSource("estimators")
    void itsResultIsTheSameAfterSavingAndOpening(Estimator estimator) {
        CommandRunner saved = estimated(estimator).run("save work");
        CommandRunner opened = new CommandRunner(folder).run("load work");

        assertThat(opened.workspace().equation("made").spec()).isEqualTo(filledIn(estimator));
        for (String view : List.of("made.output", "made.effects", "made.resids", "made.wald c(1) = c(2)", "compare")) {
            assertThat(shown(opened, view)).as(view).isEqualTo(shown(saved, view));
        }
    }

    private static ModelSpec clustered(ModelSpec spec, String series) {
        ErrorSpec errors =
                spec.errors().isBootstrap() ? spec.errors() : spec.errors().with(CovarianceKind.SERIES_CLUSTER);
        return spec.with(errors.withClusters(Factor.parseList(series)));
    }

    /** Each must be refused, or change the numbers and be saved with them, so that no method can ignore one in silence. */
    @ParameterizedTest
    @MethodSource("estimators")
    void aSharedOptionIsRefusedOrChangesTheResult(Estimator estimator) {
        ModelSpec plain = filledIn(estimator);
        ModelSpec random = plain.with(EffectSpec.UNIT_RANDOM);
        ModelSpec forMeans = random.conflict().isEmpty() ? random : plain;
        // Each option with the model that it is added to.
        List<List<ModelSpec>> pairs = List.of(
                List.of(plain, clustered(plain, "region")),
                List.of(clustered(plain, "region"), clustered(plain, "region sector")),
                List.of(
                        plain,
                        plain.with(plain.errors().with(CovarianceKind.BOOTSTRAP).with(new Resampling(20, 2)))),
                List.of(plain, plain.with(plain.roles().absorbing(Factor.parseList("kind")))),
                List.of(plain, plain.with(plain.roles().weighedBy(Optional.of(Term.parse("size"))))),
                List.of(forMeans, forMeans.with(forMeans.gls().withMundlak(true))));
        CommandRunner runner = new CommandRunner(folder, Workspace.EMPTY.with(PANEL));
        Map<ModelSpec, List<Double>> without = new HashMap<>();
        Map<String, List<Double>> accepted = new HashMap<>();
        for (List<ModelSpec> pair : pairs) {
            String name = "eq" + accepted.size();
            String command = "equation " + name + "."
                    + ModelSyntax.write(pair.get(1), Sample.ALL).text();
            Optional<Text> conflict = pair.get(1).conflict();
            if (conflict.isPresent()) {
                assertThat(runner.refusal(command)).contains(Translator.ENGLISH.text(conflict.get()));
                continue;
            }
            List<Double> numbers =
                    firstSlope(runner.run(command).workspace().equation(name).estimate());
            List<Double> before =
                    without.computeIfAbsent(pair.get(0), spec -> firstSlope(Estimators.estimate(PANEL, spec)));
            assertThat(numbers).as(command).allMatch(Double::isFinite);
            assertThat(Math.abs(numbers.get(0) / before.get(0) - 1) + Math.abs(numbers.get(1) / before.get(1) - 1))
                    .as(command)
                    .isGreaterThan(1e-6);
            accepted.put(name, numbers);
        }
        runner.run("save options");
        Workspace opened = new CommandRunner(folder).run("load options").workspace();
        accepted.forEach((name, numbers) -> {
            assertThat(opened.equation(name).spec())
                    .isEqualTo(runner.workspace().equation(name).spec());
            assertThat(firstSlope(opened.equation(name).estimate())).isEqualTo(numbers);
        });
    }

    /** The estimate and standard error of the first slope. */
    private static List<Double> firstSlope(Estimate estimate) {
        CoefficientTable table = estimate.coefficients();
        Coefficient slope = table.rows().get(table.positions(Coefficient.Role.SLOPE)[0]);
        return List.of(slope.estimate(), slope.stdError());
    }

    private static String shown(CommandRunner runner, String view) {
        try {
            return CommandRunner.printed(runner.report(view), Language.JAPANESE.translator())
                    + runner.output(view).out();
        } catch (UserError notForThisMethod) {
            assertThat(view).isIn("made.effects", "made.resids");
            return notForThisMethod.getMessage();
        }
    }

    @ParameterizedTest
    @MethodSource("estimators")
    void eachExportHasItsEstimate(Estimator estimator) throws IOException {
        CommandRunner runner = estimated(estimator);
        double slope = runner.workspace().equation("made").estimate().coefficients().rows().stream()
                .filter(row -> row.role() == Coefficient.Role.SLOPE)
                .findFirst()
                .orElseThrow()
                .estimate();

        for (String view : List.of("made.output", "compare(dec=6)")) {
            for (ExportFormat format : Stream.of(ExportFormat.values())
                    .filter(format -> !format.isPicture())
                    .toList()) {
                runner.run(view, "export \"out." + format.word() + "\"");
                assertThat(numbersIn(folder.resolve("out." + format.word()), format))
                        .as("%s as %s", view, format)
                        .anyMatch(number -> Math.abs(number - Math.abs(slope)) < 1e-6);
            }
        }
    }

    private static List<Double> numbersIn(Path file, ExportFormat format) throws IOException {
        String text;
        if (format == ExportFormat.DOCX || format == ExportFormat.XLSX) {
            try (ZipFile zip = new ZipFile(file.toFile())) {
                text = new String(
                        zip.getInputStream(zip.getEntry(
                                        format == ExportFormat.DOCX ? "word/document.xml" : "xl/worksheets/sheet1.xml"))
                                .readAllBytes(),
                        StandardCharsets.UTF_8);
            }
        } else {
            text = Files.readString(file);
        }
        return Pattern.compile("\\d+\\.\\d+")
                .matcher(text)
                .results()
                .map(match -> Double.valueOf(match.group()))
                .toList();
    }

    @ParameterizedTest
    @MethodSource("estimators")
    void itJoinsAChapterInItsOwnWords(Estimator estimator) {
        Report chapter = estimated(estimator)
                .report("writeup(parts=\"data model baseline candidates hypotheses results references\") plain made");

        assertThat(estimator.account(filledIn(estimator))).isPresent();
        for (Language language : Language.values()) {
            assertThat(CommandRunner.printed(chapter, language.translator())).doesNotContain("{", "NaN", "@");
        }
    }
}
