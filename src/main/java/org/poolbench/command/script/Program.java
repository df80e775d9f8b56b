package org.poolbench.command.script;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.PrimitiveIterator;
import java.util.function.BooleanSupplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.LongStream;
import org.poolbench.expr.Parser;
import org.poolbench.expr.Syntax;
import org.poolbench.importing.format.TextFiles;
import org.poolbench.message.Progress;
import org.poolbench.message.UserError;
import org.poolbench.workfile.Variable;
import org.poolbench.workfile.Workspace;

/** A program, checked for its structure and ready to run. */
public final class Program {
    private static final long MOST_BYTES = 16 << 20;
    private static final Pattern COUNTING =
            Pattern.compile("(?i)([!\\p{L}][\\p{L}\\p{N}_]*)\\s*=(.+?)\\sto\\s(.+?)(?:\\sstep\\s(.+))?");

    /** What a program runs on. */
    public interface Host {
        Workspace workspace();

        void assign(String variable, Variable value);

        /** Runs one command. Outside a block it is also logged. */
        void command(String text, boolean logged);

        void log(List<String> lines);
    }

    private enum Flow {
        ONWARD,
        EXIT_LOOP,
        STOP
    }

    private final String file;
    private final List<Clause> clauses;

    /** @param file its name in messages; empty for typed commands */
    public Program(String file, String text) {
        this.file = file;
        this.clauses = Outline.of(file, text);
    }

    public static String read(Path file) {
        if (!Files.isRegularFile(file) || file.toFile().length() > MOST_BYTES) {
            throw Files.isRegularFile(file)
                    ? UserError.of("program.too-long", MOST_BYTES >> 20)
                    : UserError.of("import.no-such-file", file.toString());
        }
        return TextFiles.read(file);
    }

    public void run(Host host) {
        for (Clause clause : clauses) {
            Flow flow = run(clause, host, true);
            if (!(clause instanceof Clause.Simple)) {
                host.log(clause.source());
            }
            if (flow == Flow.STOP) {
                return;
            }
        }
    }

    private Flow run(List<Clause> block, Host host) {
        Progress.checkCancelled();
        Flow flow = Flow.ONWARD;
        for (int i = 0; i < block.size() && flow == Flow.ONWARD; i++) {
            flow = run(block.get(i), host, false);
        }
        return flow;
    }

    private Flow run(Clause clause, Host host, boolean logged) {
        Line line = clause.line();
        try {
            if (clause instanceof Clause.Branch branch) {
                return run(holds(branch.condition(), host) ? branch.whenTrue() : branch.whenFalse(), host);
            }
            if (clause instanceof Clause.Loop loop) {
                return repeat(
                        loop,
                        line.keyword().equals("while") ? () -> holds(line.afterKeyword(), host) : counter(line, host),
                        host);
            }
            if (line.text().equalsIgnoreCase("stop") || line.text().equalsIgnoreCase("exitloop")) {
                return line.keyword().equals("stop") ? Flow.STOP : Flow.EXIT_LOOP;
            }
            host.command(line.text(), logged);
            return Flow.ONWARD;
        } catch (UserError error) {
            throw error instanceof ProgramError ? error : line.locate(file, error);
        }
    }

    private Flow repeat(Clause.Loop loop, BooleanSupplier another, Host host) {
        Flow flow = Flow.ONWARD;
        while (flow == Flow.ONWARD && another.getAsBoolean()) {
            flow = run(loop.body(), host);
        }
        return flow == Flow.STOP ? flow : Flow.ONWARD;
    }

    private static boolean holds(String condition, Host host) {
        return Math.abs(number(condition, host)) > 0;
    }

    private static double number(String expression, Host host) {
        return new Calculator(host.workspace())
                .number(Parser.parse(
                        Substitution.ofBraces(expression, host.workspace()).strip()));
    }

    /** Gives the loop's variable its next value, while there is one. */
    private static BooleanSupplier counter(Line line, Host host) {
        String header = line.afterKeyword();
        Matcher counting = COUNTING.matcher(header);
        if (counting.matches()) {
            double first = number(counting.group(2), host);
            double last = number(counting.group(3), host);
            double step = counting.group(4) == null ? 1 : number(counting.group(4), host);
            if (step == 0 || Double.isNaN(first + last + step)) {
                throw UserError.of("program.for-form");
            }
            PrimitiveIterator.OfDouble values = LongStream.rangeClosed(
                            0, (long) Math.floor((last - first) / step + 1e-9))
                    .mapToDouble(i -> first + i * step)
                    .iterator();
            return () -> {
                boolean more = values.hasNext();
                if (more) {
                    host.assign(counting.group(1), new Variable.Scalar(values.nextDouble()));
                }
                return more;
            };
        }
        List<String> variables = Syntax.words(header).stream()
                .takeWhile(word -> word.startsWith("%"))
                .toList();
        Deque<String> words = new ArrayDeque<>(Syntax.names(Substitution.ofBraces(header, host.workspace())));
        if (variables.isEmpty() || words.size() % variables.size() != 0) {
            throw UserError.of("program.for-form");
        }
        variables.forEach(variable -> words.remove());
        return () -> {
            boolean more = !words.isEmpty();
            variables.stream()
                    .filter(variable -> more)
                    .forEach(variable -> host.assign(variable, new Variable.Words(words.remove())));
            return more;
        };
    }
}
