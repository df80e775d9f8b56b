package org.poolbench.report.policy;

import java.util.List;
import org.poolbench.design.TermColumns;
import org.poolbench.document.Block;
import org.poolbench.estimate.policy.Adoption;
import org.poolbench.estimate.policy.PolicyDesign;
import org.poolbench.inference.Subject;
import org.poolbench.inference.post.Confidence;
import org.poolbench.message.Remedy;
import org.poolbench.message.Text;
import org.poolbench.message.Translator;
import org.poolbench.model.Dimension;
import org.poolbench.report.TestReport;
import org.poolbench.report.words.TermNames;
import org.poolbench.result.Coefficient;

/** A difference-in-differences with its data, and the words in which its views speak of it. */
public record PolicyStudy(Subject subject, PolicyDesign design, TermNames names, double level, Translator translator) {
    public static PolicyStudy of(Subject subject, double level, Translator translator) {
        return new PolicyStudy(
                subject,
                PolicyDesign.of(subject.design(subject.spec()), subject.spec(), new TermColumns(subject.panel())),
                TermNames.of(subject),
                level,
                translator);
    }

    Adoption adoption() {
        return design.adoption();
    }

    Coefficient effect() {
        return subject.estimate().coefficients().find(design.key()).orElseThrow();
    }

    Confidence confidence() {
        return Confidence.of(level, subject.estimate().coefficients().df());
    }

    Text outcome() {
        return names.inProse(design.design().dependent().key());
    }

    Text outcomeTitle() {
        return names.inTable(design.design().dependent().key());
    }

    Text units() {
        return names.plural(Dimension.UNIT);
    }

    Text periods() {
        return names.plural(Dimension.PERIOD);
    }

    String percent() {
        return TestReport.percent(level);
    }

    String coverage() {
        return TestReport.percent(1 - level);
    }

    static Block.Paragraph verdict(Text text, Remedy... next) {
        return new Block.Paragraph(text, Block.Paragraph.Tone.VERDICT, List.of(next));
    }
}
