package org.poolbench.workfile;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.poolbench.CommandRunner;
import org.poolbench.Run;
import org.poolbench.command.script.Program;
import org.poolbench.estimate.Estimators;
import org.poolbench.message.Translator;
import org.poolbench.panel.Series;
import org.poolbench.report.EstimateReport;
import org.poolbench.result.Estimate;

class RenamingTest {
    private static final String MORE = """
     genr twice = 2 * value
     genr kind = value > 500
     pool p
     equation dropped.ls inv c value twice @expand(kind, @dropfirst)
     equation single.ls inv_GM c value_GM
     """;

    @ParameterizedTest
    @ValueSource(strings = {"everything", "variants"})
    void givesWhatEstimatingUnderTheNewNamesWould(String program) {
        CommandRunner runner = new CommandRunner(Run.REFERENCE.resolve("data"))
                .run(Program.read(Path.of("src/test/resources/workfiles", program + ".prg")), MORE);
        for (Series series : runner.workspace().panel().series()) {
            runner.run("rename " + series.name() + " new" + series.name());
        }

        for (Equation renamed : runner.workspace().equations()) {
            Estimate fresh = Estimators.estimate(renamed.source(), renamed.spec());
            for (String format : List.of("txt", "json")) {
                assertThat(exported(renamed.estimate(), format))
                        .as(renamed.name())
                        .isEqualTo(exported(fresh, format));
            }
            assertThat(renamed.spec().terms().dependent().key()).contains("new");
        }
    }

    private static String exported(Estimate estimate, String format) {
        return CommandRunner.exported(EstimateReport.of("", estimate), format, Translator.ENGLISH);
    }
}
