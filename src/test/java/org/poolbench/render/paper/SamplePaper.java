package org.poolbench.render.paper;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.poolbench.document.Block;
import org.poolbench.document.Chart;
import org.poolbench.document.Digits;
import org.poolbench.document.Layer;
import org.poolbench.document.Value;
import org.poolbench.document.paper.Paper;
import org.poolbench.document.paper.Part;
import org.poolbench.document.paper.Reference;
import org.poolbench.document.paper.Sentence;
import org.poolbench.document.paper.Symbol;
import org.poolbench.message.Text;

/** A chapter with every kind of part, whose labels the test chooses. */
public final class SamplePaper {
    public static final List<String> LONG_LABELS = List.of(
            "Foreign direct investment, net inflows (% of GDP)",
            "Log of GDP per capita, PPP (constant 2017 international $)", "School enrollment, secondary (% gross)");

    private SamplePaper() {}

    public static Block.Table estimates(List<String> labels, int equations) {
        List<List<Value>> rows = new ArrayList<>();
        for (int i = 0; i < labels.size(); i++) {
            double size = Math.pow(7, i - 1.0);
            rows.add(row(
                    labels.get(i),
                    equations,
                    c -> new Value.Figure((c % 3 - 1.4) * size, Digits.PAPER, "", "*".repeat(c % 4))));
            rows.add(row("", equations, c -> new Value.Figure(0.21 * size, Digits.PAPER, "(", ")")));
        }
        rows.add(row("Country effects", equations, c -> Value.literal("Yes")));
        rows.add(row("Observations", equations, c -> Value.count(2040)));
        return new Block.Table(
                row("", equations, c -> Value.literal("(" + (c + 1) + ") Fixed effects")),
                rows,
                Set.of(2 * labels.size()),
                false);
    }

    private static List<Value> row(String label, int columns, IntFunction<Value> value) {
        return Stream.concat(
                        Stream.of(Value.literal(label)),
                        IntStream.range(0, columns).mapToObj(value))
                .toList();
    }

    static Paper of(List<String> labels) {
        Text label = Text.literal(labels.get(0));
        Text note = Text.literal("Errors from 1.20×10⁻⁵ in brackets; χ² = −3. *** p < 0.01.");
        Part.Table three = new Part.Table("three", label, estimates(labels, 3), note);
        Part.Table eight = new Part.Table("eight", label, estimates(labels, 8), note);
        Part.Table ten = new Part.Table("ten", label, estimates(labels, 10), Text.EMPTY);
        Part.Table units = new Part.Table(
                "units",
                label,
                Block.Table.of(
                        row("Unit", 2, c -> Value.literal("Mean")),
                        IntStream.range(0, 60)
                                .mapToObj(r -> row(
                                        labels.get(r % labels.size()),
                                        2,
                                        c -> Value.of(Math.pow(-1.7, r % 30 - 25.0 + 15 * c), Digits.PAPER)))
                                .toList()),
                note);
        Part.Figure plot =
                new Part.Figure("plot", label, new Block.Single(intervals(labels), 220, Block.Table.NONE), note);
        Part.Figure path =
                new Part.Figure("path", label, new Block.Single(path(label), 300, Block.Table.NONE), Text.EMPTY);
        Part.Equation model = model(labels);
        return new Paper(
                label,
                List.of(
                        new Part.Heading(Text.literal("Model"), 1),
                        Part.Prose.of(
                                pointing(model, label), pointing(ten, label), pointing(path, label), Sentence.of(note)),
                        model,
                        new Part.Heading(label, 2),
                        three,
                        eight,
                        plot,
                        ten,
                        path,
                        units,
                        new Part.Heading(Text.literal("References"), 1),
                        new Part.References(List.of(new Reference(
                                "Hausman, J. A. (1978). Specification tests in econometrics. ",
                                "Econometrica",
                                ", 46, 1251–1271.")))));
    }

    private static Sentence pointing(Part.Numbered target, Text label) {
        return new Sentence(
                Optional.of(target),
                name -> new Text.Joined(List.of(name, Text.literal(" shows "), label, Text.literal(".")), Text.EMPTY));
    }

    private static Part.Equation model(List<String> labels) {
        List<List<Symbol>> addends = new ArrayList<>();
        for (int i = 0; i < labels.size(); i++) {
            addends.add(List.of(
                    Symbol.letter("β", Integer.toString(i + 1)),
                    new Symbol(labels.get(i), Symbol.Style.NAME, "i,t−1", "")));
        }
        addends.add(List.of(
                Symbol.letter("γ", ""),
                Symbol.plain("("),
                Symbol.plain("ln"),
                Symbol.letter("x", "it"),
                Symbol.plain(")").raisedTo("2")));
        addends.add(List.of(Symbol.letter("ε", "it")));
        return new Part.Equation("model", List.of(Symbol.plain("Δ"), Symbol.letter("y", "it")), addends);
    }

    private static Chart intervals(List<String> labels) {
        return new Chart(
                Text.EMPTY,
                Chart.Scale.numbers(Text.literal("Estimate")),
                new Chart.Categories(labels),
                List.of(
                        Layer.of(Layer.Mark.LINE, 0, new double[] {-2e-6, 1e-6, Double.NaN, 2e-6, 5e-6}, new double[] {
                            0, 0, Double.NaN, 1, 1
                        }),
                        Layer.of(Layer.Mark.POINTS, 0, new double[] {-5e-7, 3.5e-6}, new double[] {0, 1})),
                List.of(new Chart.Rule(0, true, true)));
    }

    private static Chart path(Text label) {
        double[] x = {-2, -1, 0, 1, 2};
        return new Chart(
                Text.EMPTY,
                Chart.Scale.numbers(Text.literal("Years")),
                Chart.Scale.numbers(label),
                List.of(
                        Layer.band(1, x, new double[] {-1, -1, 0, 1, 1}, new double[] {1, 1, 2, 3, 5}),
                        Layer.of(Layer.Mark.BOLD_LINE, 1, x, new double[] {0, 0, 1, 2, 3})
                                .named(label)),
                List.of(new Chart.Rule(0, false, false)));
    }
}
