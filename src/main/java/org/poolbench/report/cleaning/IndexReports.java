package org.poolbench.report.cleaning;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.poolbench.document.Block;
import org.poolbench.document.Data;
import org.poolbench.document.Digits;
import org.poolbench.document.Report;
import org.poolbench.document.Value;
import org.poolbench.message.Note;
import org.poolbench.message.Text;
import org.poolbench.prepare.EntropyIndex;
import org.poolbench.prepare.PrincipalComponent;
import org.poolbench.report.TestReport;
import org.poolbench.result.Diagnostic;

/** How an index was made from its series. */
public final class IndexReports {
    private static final double POOR_KMO = 0.5;

    private IndexReports() {}

    public static Report of(String name, List<String> terms, PrincipalComponent component) {
        double[] eigenvalues = component.eigenvalues();
        List<Diagnostic> tests = List.of(Diagnostic.of("bartlett", "clean.index.bartlett", component.bartlett()));
        List<Block> blocks = List.of(
                Block.Paragraph.of(Text.of(
                        "clean.index.pca-made",
                        name,
                        component.scores().length,
                        Digits.fixed(1).format(100 * component.explained(0)))),
                Block.Table.of(
                        Value.keys("clean.series", "clean.index.loading"),
                        IntStream.range(0, terms.size())
                                .mapToObj(j -> List.of(
                                        Value.literal(terms.get(j)),
                                        Value.of(component.loadings()[j])))
                                .toList()),
                Block.Table.of(
                        Value.keys(
                                "clean.index.component",
                                "clean.index.eigenvalue",
                                "clean.index.share",
                                "clean.index.cumulative"),
                        IntStream.range(0, terms.size())
                                .mapToObj(j -> List.of(
                                        Value.literal(Integer.toString(j + 1)),
                                        Value.of(eigenvalues[j]),
                                        Value.probability(component.explained(j)),
                                        Value.probability(IntStream.rangeClosed(0, j)
                                                .mapToDouble(component::explained)
                                                .sum())))
                                .toList()),
                Block.Table.of(
                        List.of(), List.of(List.of(Value.key("clean.index.kmo"), Value.probability(component.kmo())))),
                TestReport.table(tests));
        List<Note> notes = new ArrayList<>();
        if (Double.isNaN(component.kmo())) {
            notes.add(Note.of(Note.Code.COLLINEAR, "clean.index.collinear"));
        } else if (terms.size() > 2 && component.kmo() < POOR_KMO) {
            notes.add(Note.of(Note.Code.UNRELIABLE, "clean.index.poor-kmo"));
        }
        if (eigenvalues[1] > 1) {
            notes.add(Note.information("clean.index.second-component"));
        }
        notes.add(Note.information("clean.index.bartlett-assumes"));
        return new Report(
                Text.of("clean.index.title", name),
                blocks,
                notes,
                () -> new Data.Fields()
                        .put("name", name)
                        .put("observations", component.scores().length)
                        .put("loadings", byTerm(terms, component.loadings()))
                        .put(
                                "eigenvalues",
                                new Data.Items(Arrays.stream(eigenvalues)
                                        .mapToObj(Data.Real::new)
                                        .toList()))
                        .put("explained", component.explained(0))
                        .put("kmo", component.kmo())
                        .put("tests", TestReport.data(tests)));
    }

    public static Report of(String name, List<String> terms, EntropyIndex index) {
        List<Block> blocks = List.of(
                Block.Paragraph.of(Text.of("clean.index.entropy-made", name, index.scores().length)),
                Block.Table.of(
                        Value.keys("clean.series", "clean.index.entropy", "clean.index.weight"),
                        IntStream.range(0, terms.size())
                                .mapToObj(j -> List.of(
                                        Value.literal(terms.get(j)),
                                        Value.of(index.entropies()[j]),
                                        Value.of(index.weights()[j])))
                                .toList()));
        return new Report(
                Text.of("clean.index.title", name),
                blocks,
                List.of(Note.information("clean.index.weights-mean")),
                () -> new Data.Fields()
                        .put("name", name)
                        .put("observations", index.scores().length)
                        .put("entropies", byTerm(terms, index.entropies()))
                        .put("weights", byTerm(terms, index.weights())));
    }

    private static Data.Fields byTerm(List<String> terms, double[] values) {
        Data.Fields data = new Data.Fields();
        IntStream.range(0, terms.size()).forEach(j -> data.put(terms.get(j), values[j]));
        return data;
    }
}
