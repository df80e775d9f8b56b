package org.poolbench.workfile.format;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.poolbench.CommandRunner;
import org.poolbench.document.Block;
import org.poolbench.message.Language;
import org.poolbench.message.Text;
import org.poolbench.message.Translator;
import org.poolbench.message.Version;

/** The stored numbers are edited here, so that a result which was computed again would show. */
class KeptResultsTest {
    private static final String ESTIMATE = "equations/1/results.json";

    @TempDir
    Path folder;

    private Path file() {
        return folder.resolve("work.pool");
    }

    private CommandRunner saved(String... commands) {
        return CommandRunner.on("grunfeld", folder).run(commands).run("save work");
    }

    private CommandRunner loaded() {
        return new CommandRunner(folder).run("load work");
    }

    private void pretendAnEarlierRelease() throws IOException {
        Archives.editText(file(), WorkfileWriter.MANIFEST, text -> text.replace(Version.current(), "0.1.9"));
    }

    private String reportEntry() throws IOException {
        return Archives.entries(file()).keySet().stream()
                .filter(name -> name.startsWith("reports/"))
                .findFirst()
                .orElseThrow();
    }

    @Test
    void openingAndRenamingEstimateNothing() throws IOException {
        saved("ls(cx=f) inv c value capital");
        Archives.editText(file(), ESTIMATE, text -> text.replaceFirst("0\\.1101\\d+", "0.25"));

        assertThat(loaded().output("output").number("coefficients", "value", "estimate"))
                .isEqualTo(0.25);
        assertThat(loaded().output("rename value worth", "rename eq01 main", "save again", "load again", "main.output")
                        .number("coefficients", "worth", "estimate"))
                .isEqualTo(0.25);
    }

    @Test
    void estimatingAgainSaysIfAnotherReleaseGaveOtherNumbers() throws IOException {
        saved("ls(cx=f) inv c value capital");
        pretendAnEarlierRelease();
        String again = "eq01.ls(cx=f) inv c value capital";
        assertThat(loaded().run("save copy", "load copy")
                        .workspace()
                        .equation("")
                        .release())
                .isEqualTo("0.1.9");
        assertThat(loaded().output(again).noteCodes()).isEmpty();

        Archives.editText(file(), ESTIMATE, text -> text.replaceFirst("0\\.1101\\d+", "0.25"));

        assertThat(loaded().output(again).notes("text"))
                .singleElement()
                .asString()
                .contains("Poolbench 0.1.9", "the coefficient of value", "from 0.25", "to 0.110");
        assertThat(loaded().output("genr inv = 2 * inv", again).noteCodes()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"describe inv", "uroot inv", "choose inv value", "eq01.cdtest", "hausman eq01 eq02"})
    void aListedResultStandsUntilWhatItReadsChanges(String command) throws IOException {
        saved("ls(cx=f) inv c value", "ls(cx=r) inv c value", command);
        Archives.editText(
                file(),
                reportEntry(),
                text -> text.replaceAll("\"number\":[-\\d.eE]+,\"style", "\"number\":4321,\"style"));

        assertThat(shown(loaded(), command)).contains("4321");
        assertThat(shown(
                        loaded().run(
                                        "genr capital = 2 * capital",
                                        "ls capital c value",
                                        "describe value",
                                        "save again",
                                        "load again"),
                        command))
                .contains("4321");
        assertThat(shown(loaded().run("genr inv = inv + 1"), command)).doesNotContain("4321");
        assertThat(shown(loaded().run("genr inv = inv + 1", "save again", "load again"), command))
                .doesNotContain("4321");
        assertThat(shown(loaded().run(command), command)).doesNotContain("4321");
    }

    @Test
    void aResultFollowsTheSample() {
        saved("describe inv");
        assertThat(shown(loaded().run("smpl 1940 1944"), "describe inv"))
                .isEqualTo(shown(CommandRunner.on("grunfeld", folder).run("smpl 1940 1944"), "describe inv"))
                .isNotEqualTo(shown(loaded(), "describe inv"));
    }

    @Test
    void anotherReleasesResultOffersToBeComputedAgainAndSaysIfItMoved() throws IOException {
        saved("describe inv");
        pretendAnEarlierRelease();
        assertThat(loaded().view("describe inv").blocks())
                .last()
                .isEqualTo(new Block.Offer(Text.of("report.compute-again", "0.1.9"), "describe inv"));
        assertThat(loaded().output("describe inv").noteCodes()).isEmpty();

        Archives.editText(file(), reportEntry(), text -> text.replaceAll("145\\.958\\d+", "146"));
        assertThat(loaded().output("describe inv").noteCodes()).containsExactly("numbers-moved");
    }

    @Test
    void aStoredButtonCannotRunAFileCommand() throws IOException {
        saved("choose inv value");
        assertThat(loaded().view("choose inv value").blocks()).anyMatch(Block.Offer.class::isInstance);

        Archives.editText(
                file(),
                reportEntry(),
                text -> text.replaceAll("(\"offer\".*?\"command\":\")[^\"]*", "$1export made.csv"));
        assertThat(loaded().view("choose inv value").blocks()).noneMatch(Block.Offer.class::isInstance);
    }

    @Test
    void aStoredNoteIsTranslatedUnlessItsMessageHasChanged() throws IOException {
        Text note = saved("genr twice = 2 * value", "ls inv c value twice")
                .workspace()
                .equation("")
                .estimate()
                .notes()
                .get(0)
                .text();
        Translator japanese = new Translator(Language.JAPANESE);
        assertThat(japanese.text(firstNote())).isEqualTo(japanese.text(note));

        Archives.editText(file(), ESTIMATE, text -> text.replace("dropped-collinear", "dropped-zero"));
        assertThat(japanese.text(firstNote())).isEqualTo(Translator.ENGLISH.text(note));
    }

    private Text firstNote() {
        return loaded().workspace().equation("").estimate().notes().get(0).text();
    }

    @Test
    void aCovarianceTooLargeToStoreIsMadeAgainOnlyIfTheFitAgrees() throws IOException {
        CommandRunner runner = CommandRunner.on("empluk", folder).run("ls emp @cxreg c wage capital", "save work");
        String wald = "wald c(1) = c(2)";
        assertThat(runner.workspace().equation("").estimate().coefficients().rows())
                .hasSize(420);
        assertThat(loaded().output(wald).out()).isEqualTo(runner.output(wald).out());

        Archives.editText(file(), ESTIMATE, text -> text.replaceFirst("\"stdError\":[\\d.]+", "\"stdError\":999"));
        assertThat(loaded().refusal(wald)).contains("Re-estimate");
    }

    private static String shown(CommandRunner runner, String command) {
        return CommandRunner.printed(runner.view(command), Translator.ENGLISH);
    }
}
