package org.poolbench.report;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.poolbench.design.Grouping;
import org.poolbench.document.Block;
import org.poolbench.document.Data;
import org.poolbench.document.Digits;
import org.poolbench.document.LazyList;
import org.poolbench.document.Report;
import org.poolbench.document.Value;
import org.poolbench.message.Note;
import org.poolbench.message.Text;
import org.poolbench.message.UserError;
import org.poolbench.model.Dimension;
import org.poolbench.model.EffectKind;
import org.poolbench.model.Trait;
import org.poolbench.numeric.Tails;
import org.poolbench.numeric.Vectors;
import org.poolbench.result.Coefficient;
import org.poolbench.result.CoefficientTable;
import org.poolbench.result.Estimate;
import org.poolbench.result.EstimatedEffects;
import org.poolbench.result.Section;

/** The listing of an equation's effects, and of any coefficients that it has for each unit, with ranked dot plots. */
public final class EffectsReport {

    private EffectsReport() {}

    public static Report of(String equation, Estimate estimate) {
        if (longestListing(estimate) == 0) {
            boolean removed = estimate.spec().method().is(Trait.IMPLIES_UNIT_EFFECTS)
                    || estimate.spec().effects().any();
            throw estimate.spec().roles().absorbs()
                    ? UserError.of("report.absorbed-not-listed")
                    : removed ? UserError.of("report.no-listing") : UserError.of("report.no-effects", equation);
        }
        List<Block> blocks = new ArrayList<>();
        for (EstimatedEffects set : estimate.effects()) {
            boolean fixed = set.kind() == EffectKind.FIXED;
            Block.Table listing = listing(set);
            blocks.add(Block.Heading.of(
                    fixed ? "report.fixed-effects-of" : "report.random-effects-of",
                    set.dimension().plural()));
            blocks.add(listing);
            blocks.add(Block.Paragraph.note(
                    fixed ? "report.fixed-effects-note" : "report.random-effects-note",
                    Digits.EVIEWS.format(set.constant())));
            blocks.add(DotPlot.of(
                    Text.of("report.intercept"),
                    set.levels(),
                    IntStream.range(0, set.levels().count())
                            .mapToDouble(set::intercept)
                            .toArray(),
                    Vectors.scaled(
                            set.stdErrors(),
                            Tails.critical95(estimate.coefficients().df())),
                    set.constant()));
        }
        List<Section> byUnit = estimate.sections(Section.Place.BY_UNIT);
        byUnit.forEach(
                section -> blocks.addAll(byUnit(section, estimate.observations().units())));
        List<Note> notes = estimate.spec().errors().isRobust()
                ? List.of(Note.information("report.effects-errors-ordinary"))
                : List.of();
        return new Report(Text.of("report.effects", equation), blocks, notes, () -> {
            Data.Fields data = new Data.Fields().put("equation", equation).put("effects", data(estimate));
            byUnit.forEach(section -> data.put(section.key(), EstimateReport.coefficients(section.table())));
            return data;
        });
    }

    /** The rows of its longest table; 0 if there is nothing to list. */
    public static int longestListing(Estimate estimate) {
        return IntStream.concat(
                        estimate.effects().stream().mapToInt(set -> set.levels().count()),
                        estimate.sections(Section.Place.BY_UNIT).stream()
                                .mapToInt(section ->
                                        estimate.observations().units().count()))
                .max()
                .orElse(0);
    }

    static Block.Table listing(EstimatedEffects set) {
        return Block.Table.listing(
                List.of(
                        Value.of(set.dimension().title()),
                        Value.key("report.effect"),
                        Value.key("report.intercept"),
                        Value.key("report.std-error")),
                LazyList.of(
                        set.levels().count(),
                        level -> List.of(
                                Value.literal(set.levels().name(level)),
                                Value.of(set.effects()[level]),
                                Value.of(set.intercept(level)),
                                Value.of(set.stdErrors()[level]))));
    }

    private static List<Block> byUnit(Section section, Grouping units) {
        CoefficientTable table = section.table();
        double critical = Tails.critical95(table.df());
        List<Block> blocks = new ArrayList<>();
        section.byTerm(units).forEach((term, rows) -> {
            double[] estimates =
                    rows.stream().mapToDouble(Coefficient::estimate).toArray();
            double mean = Vectors.mean(estimates);
            blocks.add(Block.Heading.of("report.section-of", section.title(), term));
            blocks.add(Block.Table.listing(
                    List.of(
                            Value.of(Dimension.UNIT.title()),
                            Value.of(section.heading()),
                            Value.key("report.std-error"),
                            Value.key("report.probability")),
                    LazyList.of(
                            rows.size(),
                            unit -> List.of(
                                    Value.literal(units.name(unit)),
                                    Value.of(rows.get(unit).estimate()),
                                    Value.of(rows.get(unit).stdError()),
                                    Value.probability(table.p(rows.get(unit)))))));
            blocks.add(Block.Paragraph.note("report.by-unit-note", Digits.EVIEWS.format(mean)));
            blocks.add(DotPlot.of(
                    section.heading(),
                    units,
                    estimates,
                    rows.stream().mapToDouble(row -> critical * row.stdError()).toArray(),
                    mean));
        });
        return blocks;
    }

    static Data.Fields data(Estimate estimate) {
        Data.Fields data = new Data.Fields();
        for (EstimatedEffects set : estimate.effects()) {
            Data.Fields levels = data.child(set.dimension().key());
            for (int level = 0; level < set.levels().count(); level++) {
                levels.child(set.levels().name(level))
                        .put("effect", set.effects()[level])
                        .put("intercept", set.intercept(level))
                        .put("stdError", set.stdErrors()[level]);
            }
        }
        return data;
    }
}
