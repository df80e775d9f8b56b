package org.poolbench.report.cleaning;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.poolbench.document.Block;
import org.poolbench.document.Data;
import org.poolbench.document.Digits;
import org.poolbench.document.Report;
import org.poolbench.document.Value;
import org.poolbench.message.Keys;
import org.poolbench.message.Text;
import org.poolbench.panel.PanelIndex;
import org.poolbench.prepare.DataCheck;
import org.poolbench.prepare.Trouble;

/** What the data check found, each kind with why it matters and a button that mends it. */
public final class CheckReport {
    private CheckReport() {}

    /** The commands behind the buttons. */
    public interface Mends {
        String gaps();

        /** Empty for what needs no mending. */
        Optional<String> of(Trouble trouble, List<DataCheck.Case> cases);
    }

    public static Report of(DataCheck check, Mends mends) {
        List<Block> blocks = new ArrayList<>(List.of(new Block.Paragraph(
                check.kinds() == 0 ? Text.of("check.clean") : Text.of("check.found", check.kinds()),
                Block.Paragraph.Tone.VERDICT)));
        if (check.absentRows() > 0) {
            blocks.addAll(List.of(
                    Block.Heading.of("check.gaps"),
                    Block.Paragraph.of(Text.of("check.gaps-why", check.absentRows(), Text.some(check.unitsWithGaps()))),
                    new Block.Offer(Text.of("check.gaps-mend"), mends.gaps())));
        }
        if (!check.skipped().isEmpty()) {
            blocks.addAll(List.of(
                    Block.Heading.of("check.skipped"),
                    Block.Paragraph.of(Text.of("check.skipped-why", Text.some(check.skipped())))));
        }
        check.cases().forEach((trouble, cases) -> {
            String key = "check." + Keys.dashed(trouble);
            blocks.addAll(List.of(
                    Block.Heading.of(key),
                    Block.Paragraph.of(Text.of(key + "-why")),
                    listing(check.index(), trouble, cases)));
            mends.of(trouble, cases).ifPresent(command -> blocks.add(new Block.Offer(mendLabel(trouble), command)));
        });
        return new Report(Text.of("check.title"), blocks, List.of(), () -> data(check));
    }

    private static Text mendLabel(Trouble trouble) {
        return Text.of(
                switch (trouble) {
                    case MISSING_RUNS -> "clean.fill.label-menu";
                    case EMPTY_UNITS -> "check.remove-units";
                    case OUTLIERS -> "clean.winsorize.label-menu";
                    case JUMPS -> "clean.rescale.label-menu";
                    case ZEROS -> "check.take-asinh";
                    case CONSTANT, TIME_INVARIANT -> "check.delete";
                });
    }

    private static Block listing(PanelIndex index, Trouble trouble, List<DataCheck.Case> cases) {
        if (trouble == Trouble.CONSTANT || trouble == Trouble.TIME_INVARIANT) {
            return new Block.Facts(List.of(Block.Facts.fact(
                    "report.series",
                    Text.list(cases.stream()
                            .map(found -> Text.literal(found.series().name()))
                            .toList()))));
        }
        return Block.Table.listing(
                Value.keys(
                        "clean.series",
                        trouble == Trouble.EMPTY_UNITS ? "statistic.cross-sections" : "check.values",
                        "check.example"),
                cases.stream()
                        .map(found -> {
                            int row = found.worstRow();
                            String place = index.unitAt(row)
                                    + (trouble == Trouble.EMPTY_UNITS ? "" : ", " + index.periodAt(row));
                            return List.of(
                                    Value.literal(found.series().name()),
                                    Value.count(found.count()),
                                    found.series().isMissing(row)
                                            ? Value.literal(place)
                                            : Value.key(
                                                    "report.named-value",
                                                    place,
                                                    Digits.DATA.format(
                                                            found.series().values()[row])));
                        })
                        .toList());
    }

    private static Data.Fields data(DataCheck check) {
        Data.Fields data = new Data.Fields()
                .put("absentRows", (double) check.absentRows())
                .put("afterSkippedPeriods", Data.Items.words(check.skipped()));
        for (Trouble trouble : Trouble.values()) {
            Data.Fields counts = data.child(Keys.camel(trouble));
            check.cases()
                    .getOrDefault(trouble, List.of())
                    .forEach(found -> counts.put(found.series().name(), found.count()));
        }
        return data;
    }
}
