package org.poolbench.importing.build;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.poolbench.importing.DecimalMark;
import org.poolbench.importing.ImportOptions;
import org.poolbench.importing.Question;
import org.poolbench.importing.Separator;
import org.poolbench.importing.grid.Source;
import org.poolbench.message.Note;
import org.poolbench.message.Text;
import org.poolbench.option.Options;
import org.poolbench.panel.Names;

/** Settles what a mark means in numbers such as 1,234: the column decides, then the file, and otherwise the user. */
final class DecimalMarks {
    private final Optional<DecimalMark> asked;
    private final Optional<DecimalMark> ofFile;
    private final boolean commaSeparated;
    private final List<Note> notes;

    DecimalMarks(List<FieldScan> scans, Source source, Options options, List<Note> notes) {
        this.asked = options.get(ImportOptions.DECIMAL);
        List<FieldScan> numeric = scans.stream().filter(FieldScan::isNumeric).toList();
        this.ofFile = majority(
                numeric.stream().mapToLong(scan -> scan.pointVotes).sum(),
                numeric.stream().mapToLong(scan -> scan.commaVotes).sum());
        this.commaSeparated = source.dialect()
                .filter(dialect -> dialect.separator() == Separator.COMMA)
                .isPresent();
        this.notes = notes;
    }

    private static Optional<DecimalMark> majority(long point, long comma) {
        return point > 4 * comma
                ? Optional.of(DecimalMark.POINT)
                : comma > 4 * point ? Optional.of(DecimalMark.COMMA) : Optional.empty();
    }

    DecimalMark of(FieldScan scan) {
        String name = scan.field.header();
        if (scan.pointVotes > 0 && scan.commaVotes > 0) {
            notes.add(Note.of(Note.Code.UNRELIABLE, "import.mixed-marks", name, scan.pointVotes, scan.commaVotes));
        }
        Optional<DecimalMark> certain = asked.or(() -> majority(scan.pointVotes, scan.commaVotes));
        if (certain.isPresent() || scan.ambiguous.isEmpty()) {
            return certain.orElse(DecimalMark.POINT);
        }
        int first = scan.ambiguous.nextSetBit(0);
        String example = scan.textAt(first);
        DecimalMark ifThousands = Names.fold(example).contains(",") ? DecimalMark.POINT : DecimalMark.COMMA;
        DecimalMark mark = ofFile.or(() -> scan.suggestsThousands() ? Optional.of(ifThousands) : Optional.empty())
                .or(() -> commaSeparated ? Optional.of(DecimalMark.POINT) : Optional.empty())
                .orElseThrow(() -> new Question(
                        Text.of("import.ask-decimal", example, scan.addressAt(first)),
                        Arrays.stream(DecimalMark.values())
                                .map(choice -> Question.Answer.of(ImportOptions.DECIMAL, choice))
                                .toList()));
        if (mark == ifThousands || scan.suggestsThousands() || mark == DecimalMark.COMMA) {
            notes.add(Note.of(
                    Note.Code.IMPORT_GUESS,
                    mark == ifThousands ? "import.mark-is-thousands" : "import.mark-is-decimal",
                    name,
                    example));
        }
        return mark;
    }
}
