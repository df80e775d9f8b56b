package org.poolbench.importing;

import java.util.List;
import org.poolbench.message.Choice;
import org.poolbench.message.Text;
import org.poolbench.message.UserError;
import org.poolbench.option.Option;
import org.poolbench.option.Options;

/** A file can be read in several ways, and only the user knows which is right. */
public final class Question extends UserError {
    private static final long serialVersionUID = 1L;

    /** One way to go on: an option with its value. */
    public record Answer(Text label, Option<?> option, String value) {
        public static <C extends Choice> Answer of(Option<C> option, C choice) {
            return new Answer(choice.label(), option, choice.word());
        }

        private String written() {
            return option.word() + "=" + (value.contains(" ") || value.contains(",") ? '"' + value + '"' : value);
        }

        public Options applyTo(Options options) {
            return options.withText(option, value);
        }
    }

    private final transient Text problem;
    private final transient List<Answer> answers;

    public Question(Text problem, List<Answer> answers) {
        super(Text.of(
                "import.question",
                problem,
                Text.list(answers.stream()
                        .map(answer -> Text.of("import.answer", answer.written(), answer.label()))
                        .toList())));
        this.problem = problem;
        this.answers = answers;
    }

    /** The problem alone, for a dialog that offers the answers as buttons. */
    public Text problem() {
        return problem;
    }

    public List<Answer> answers() {
        return answers;
    }
}
