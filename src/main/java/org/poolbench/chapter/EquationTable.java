package org.poolbench.chapter;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.poolbench.document.paper.Part;
import org.poolbench.message.Text;
import org.poolbench.model.Dimension;
import org.poolbench.model.ErrorSpec;
import org.poolbench.model.Factor;
import org.poolbench.report.SideBySide;
import org.poolbench.result.Estimate;

/** Equations side by side, in a reader's words, with columns numbered from (1). */
record EquationTable(Draft draft) implements SideBySide.Labels {
    Part.Table of(String id, Text caption, List<Estimate> estimates) {
        SideBySide table = new SideBySide(
                IntStream.range(0, estimates.size())
                        .mapToObj(i -> new SideBySide.Model(Text.of("chapter.numbered", i + 1), estimates.get(i)))
                        .toList(),
                SideBySide.Style.forPaper(this));
        return new Part.Table(id, caption, table.table(), table.legend());
    }

    @Override
    public Text term(String key) {
        return draft.names().inTable(key);
    }

    @Override
    public Text singular(Dimension dimension) {
        return draft.capitalised(draft.names().singular(dimension));
    }

    @Override
    public Text plural(Dimension dimension) {
        return draft.capitalised(draft.names().plural(dimension));
    }

    @Override
    public Text factor(Factor factor) {
        return draft.capitalised(ModelSection.nameOf(factor, draft));
    }

    @Override
    public Optional<Text> clusters(ErrorSpec errors) {
        return ModelSection.clusteredBy(errors, draft).map(draft::capitalised);
    }
}
