package org.poolbench.ui.start;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.poolbench.command.data.LabelCommand;
import org.poolbench.command.file.ImportCommand;
import org.poolbench.expr.Syntax;
import org.poolbench.message.Keys;
import org.poolbench.message.Resources;
import org.poolbench.message.Text;
import org.poolbench.message.Translator;
import org.poolbench.syntax.Statement;
import org.poolbench.workfile.SafeFiles;

/** The data sets that come with Poolbench. */
public enum SampleData {
    ELECTRICITY,
    GRUNFELD,
    FATALITIES,
    TRAINING,
    GASOLINE,
    EMPLUK;

    public Text title() {
        return Text.of("sample." + Keys.dashed(this));
    }

    Text description() {
        return Text.of("sample." + Keys.dashed(this) + "-about");
    }

    /** A copy in a folder, so that importing it is a command like any other. */
    public Path copyTo(Path folder) {
        return copy(Keys.dashed(this) + ".csv", folder);
    }

    public static Path copy(String name, Path folder) {
        Path file = folder.resolve(name);
        SafeFiles.write(file, out -> out.write(Resources.bytes("samples/" + name)));
        return file;
    }

    /** Imports a copy and labels its series. The file has no labels, so that a plain import gives what it always did. */
    public List<Statement> opening(Path folder, Translator translator) {
        return Stream.concat(
                        Stream.of(new ImportCommand().withFile(copyTo(folder))),
                        labels().stream()
                                .map(key -> new LabelCommand()
                                        .with(key.substring(key.lastIndexOf('.') + 1) + " "
                                                + Syntax.quote(translator.text(key)))))
                .toList();
    }

    /** Each key ends in the name of its series. */
    private List<String> labels() {
        return switch (this) {
            case ELECTRICITY -> List.of("sample.series.epwr", "sample.series.temp");
            case TRAINING ->
                List.of(
                        "sample.series.employment",
                        "sample.series.programme",
                        "sample.series.wage",
                        "sample.series.urban",
                        "sample.series.started");
            case GASOLINE, EMPLUK -> List.of();
            case GRUNFELD -> List.of("sample.series.inv", "sample.series.value", "sample.series.capital");
            case FATALITIES ->
                List.of(
                        "sample.series.fatal",
                        "sample.series.pop",
                        "sample.series.beertax",
                        "sample.series.unemp",
                        "sample.series.income",
                        "sample.series.drinkage");
        };
    }
}
