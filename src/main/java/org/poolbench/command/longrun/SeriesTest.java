package org.poolbench.command.longrun;

import java.util.List;
import java.util.Optional;
import org.poolbench.command.Call;
import org.poolbench.command.Command;
import org.poolbench.document.paper.Part;
import org.poolbench.message.Citation;
import org.poolbench.message.Question;
import org.poolbench.message.Text;

/** A test on series, and not on an equation. A chapter tells those that were run on the series of its equation. */
public interface SeriesTest extends Command {

    Text label();

    List<Citation> sources();

    /** Prose that points to its table, which has this id. */
    List<Part> inChapter(Call call, String id);

    @Override
    default Kind kind() {
        return Kind.RESULT;
    }

    @Override
    default Optional<Question> question() {
        return Optional.of(Question.LONG_RUN);
    }
}
