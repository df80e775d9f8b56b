package org.poolbench.command.post;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.poolbench.CommandRunner;
import org.poolbench.Panels;
import org.poolbench.Run;
import org.poolbench.command.Call;
import org.poolbench.command.Commands;
import org.poolbench.command.Environment;
import org.poolbench.document.Block;
import org.poolbench.document.paper.Paper;
import org.poolbench.document.paper.Part;
import org.poolbench.estimate.linear.PooledLeastSquares;
import org.poolbench.expr.Term;
import org.poolbench.inference.post.Confidence;
import org.poolbench.inference.post.Influence;
import org.poolbench.inference.post.Robustness;
import org.poolbench.inference.post.Variation;
import org.poolbench.message.Language;
import org.poolbench.message.Progress;
import org.poolbench.message.Remedy;
import org.poolbench.message.Text;
import org.poolbench.message.Translator;
import org.poolbench.model.ModelSpec;
import org.poolbench.model.Terms;
import org.poolbench.result.Coefficient;
import org.poolbench.result.Estimate;
import org.poolbench.syntax.Statement;

class RobustTest {
    @TempDir
    Path folder;

    private static List<JsonObject> variants(Run run) {
        return run.at("variants").getAsJsonArray().asList().stream()
                .map(JsonElement::getAsJsonObject)
                .toList();
    }

    private static List<String> each(Run run, String field) {
        return variants(run).stream()
                .map(variant -> variant.get(field).getAsString())
                .toList();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "grunfeld|smpl 1936 1954 if value>60|ls(cx=f) inv c value capital|value",
                "grunfeld|smpl @all|ls(diff) inv value capital|value",
                "grunfeld|smpl @all|tsls(cx=f) inv c value capital @ value(-1) capital|value",
                "electricity|smpl @all|ls epwr c temp|temp"
            })
    void eachVariantsCommandGivesItsNumbersUnderAnySample(String data, String sample, String equation, String x) {
        CommandRunner runner = CommandRunner.on(data, folder).run(sample, equation);
        Run run = runner.output("robust " + x);
        assertThat(each(run, "kind")).contains("errors", "withPeriodEffects", "winsorized", "lagged", "withoutUnit");
        runner.run("smpl @last @last");
        for (JsonObject variant : variants(run)) {
            runner.run("again." + variant.get("command").getAsString());
            Estimate again = runner.workspace().equation("again").estimate();
            Coefficient slope = Influence.slopesOf(again).get(0);
            assertThat(List.of(slope.estimate(), slope.stdError(), (double)
                            again.observations().count()))
                    .as(variant.toString())
                    .isEqualTo(Stream.of("estimate", "stdError", "observations")
                            .map(key -> variant.get(key).getAsDouble())
                            .toList());
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"ls(cx=f)", "ls(cx=r)", "poisson"})
    void theUnitLeftOutIsTheOneThatMovesItMost(String method) {
        CommandRunner runner = CommandRunner.on("produc", folder).run(method + " log(gsp) c log(pc) unemp");
        double all = Panels.coefficient(runner.workspace().equation("").estimate(), "unemp")
                .estimate();
        double furthest =
                runner.output("influence").at("withoutUnit", "unemp").getAsJsonObject().asMap().values().stream()
                        .map(JsonElement::getAsDouble)
                        .max(Comparator.comparing(b -> Math.abs(b - all)))
                        .orElseThrow();
        Run run = runner.output("robust unemp");
        assertThat(variants(run)
                        .get(each(run, "kind").indexOf("withoutUnit"))
                        .get("estimate")
                        .getAsDouble())
                .isCloseTo(furthest, withinPercentage(1e-4));
    }

    @Test
    void randomEffectsAreTriedUnlessHausmanRejectsThem() {
        assertThat(each(Run.on("grunfeld", "ls(cx=f) inv c value capital", "robust value"), "kind"))
                .contains("randomEffects");
        Run rejected = Run.on("fatalities", "ls(cx=f) fatal/pop c beertax", "robust beertax");
        assertThat(each(rejected, "kind")).doesNotContain("randomEffects");
        assertThat(rejected.notes("text")).anyMatch(note -> note.contains("Hausman test rejects"));
    }

    @Test
    void theOtherPartsOfAProductAreNoControls() {
        Run run = Run.on("produc", "ls log(gsp) c log(pc) unemp log(pc)*unemp log(emp)", "robust log(pc)");
        assertThat(variants(run).stream()
                        .filter(variant -> variant.get("kind").getAsString().equals("withoutControl"))
                        .map(variant -> variant.get("subject").getAsString()))
                .containsExactly("log(emp)");
    }

    private static Robustness.Refit refit(Variation.Kind kind, double estimate, double error) {
        Term x = Term.parse("x");
        return new Robustness.Refit(
                new Variation(
                        kind,
                        List.of(),
                        ModelSpec.of(new PooledLeastSquares(), Terms.of(Term.parse("y"), List.of(x))),
                        x),
                new Coefficient("x", "x", Coefficient.Role.SLOPE, estimate, error),
                Confidence.of(0.05, 1000),
                100);
    }

    @ParameterizedTest
    @CsvSource({
        "FIRST_HALF,0.9,0.4,HOLDS",
        "FIRST_HALF,0.6,0.6,ONLY_WIDER",
        "FIRST_HALF,0.1,0.45,NOT_SIGNIFICANT",
        "FIRST_HALF,-0.1,0.7,OTHER_SIGN",
        "WITHOUT_UNIT,0.95,0.6,ONLY_WIDER",
        "WITHOUT_UNIT,0.5,0.42,NOT_SIGNIFICANT",
        "ERRORS,1,0.6,NOT_SIGNIFICANT",
        "LAGGED,-1,0.1,OTHER_SIGN"
    })
    void onlyASmallerSampleExcusesAWiderInterval(
            Variation.Kind kind, double estimate, double error, Robustness.Verdict verdict) {
        assertThat(new Robustness(refit(Variation.Kind.MAIN, 1, 0.4), List.of(), List.of(), List.of())
                        .verdict(refit(kind, estimate, error)))
                .isEqualTo(verdict);
    }

    @Test
    void anInsignificantCoefficientIsNeverSaidToHold() {
        Run run = Run.on("produc", "ls(cx=f) log(gsp) c log(pcap) log(pc) log(emp) unemp", "robust log(pcap)");
        assertThat(each(run, "result")).containsOnly("stillUnclear", "becomesSignificant");
        assertThat(run.at("verdict").getAsString())
                .contains(
                        "not significant at the 5% level in the main equation",
                        "7 of the 11", "significantly negative without unemp and in 1978–1986");
    }

    @Test
    void whatIsNoRegressorIsRefused() {
        assertThat(Run.on("grunfeld", "ls inv c value", "robust capital").refusal())
                .contains("capital", "value");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "robust value",
                "margins value @by capital",
                "mediate(reps=20) capital log(value)",
                "bygroup capital>200",
                "bygroup @ntile(value,6)",
                "influence",
                "forecast"
            })
    void eachAnalysisWritesItsPartOfAChapter(String command) {
        CommandRunner runner = CommandRunner.on("grunfeld", folder)
                .run(
                        "label inv Investment",
                        "label value \"Market value\"",
                        "label capital \"Capital stock\"",
                        "ls(cx=f) inv c value capital value*capital");
        Statement statement = Statement.parse(command);
        Analysis analysis = (Analysis) Commands.of(statement);
        Call call = new Call(
                analysis,
                statement,
                analysis.read(statement),
                runner.workspace(),
                new Environment(folder, Translator.ENGLISH, Progress.UNWATCHED),
                Optional.empty());
        Paper paper = new Paper(Text.EMPTY, analysis.inChapter(Request.of(analysis, call), "a"));
        Text prose = paper.textOf((Part.Prose) paper.parts().get(0));
        assertThat(Translator.ENGLISH.text(prose))
                .contains("Table 1")
                .containsAnyOf("investment", "market value", "capital stock")
                .doesNotContainPattern("\\binv\\b|rows|cross-section");
        assertThat(Language.JAPANESE.translator().text(prose)).doesNotContain("{", "ください");
    }

    @Test
    void eachVariantHasAButton() {
        CommandRunner runner = CommandRunner.on("grunfeld", folder).run("ls inv c value capital");
        List<String> commands = each(runner.output("robust value"), "command");
        assertThat(runner.view("robust value").blocks().stream()
                        .filter(Block.Paragraph.class::isInstance)
                        .flatMap(block -> ((Block.Paragraph) block).remedies().stream())
                        .map(Remedy::command))
                .isNotEmpty()
                .isEqualTo(commands);
    }
}
