package org.poolbench.importing.build;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.poolbench.importing.value.NumberText;
import org.poolbench.importing.value.PeriodText;
import org.poolbench.message.Note;
import org.poolbench.message.Text;
import org.poolbench.panel.Names;

/**
 * The labels that a file gives to the codes in a key column. The codes say which rows belong together; a label may
 * only stand in for one.
 *
 * @param codes the distinct codes that occur
 */
record ValueLabels(String column, List<String> codes, Map<String, String> labels) {
    /** For units and series. Codes that share a label keep their number beside it. */
    Map<String, String> asNames(List<Note> notes) {
        Map<String, Long> uses = codes.stream()
                .collect(Collectors.groupingBy(code -> Names.foldUnit(label(code)), Collectors.counting()));
        Predicate<String> shared =
                code -> !label(code).equals(code) && uses.getOrDefault(Names.foldUnit(label(code)), 0L) > 1;
        Function<String, String> name = code -> shared.test(code) ? label(code) + " (" + code + ")" : label(code);
        List<String> numbered = codes.stream().filter(shared).map(name).toList();
        if (!numbered.isEmpty()) {
            notes.add(Note.of(Note.Code.IMPORT_GUESS, "import.shared-labels", column, Text.some(numbered)));
        }
        return byCode(name);
    }

    /**
     * For periods. Labels count only where they spell the periods that the codes do not, as after Stata's encode.
     *
     * @param isPeriod whether a label would do as a period in this column
     */
    Map<String, String> asPeriods(Predicate<String> isPeriod, List<Note> notes) {
        if (2 * codes.stream().filter(PeriodText::isDated).count() > codes.size()) {
            // Among years, a code such as 9999 for "not known" must not pass for one.
            return byCode(code -> PeriodText.isDated(code) ? code : label(code));
        }
        List<String> spelt = codes.stream()
                .map(this::label)
                .filter(label -> !NumberText.isMissingMark(label))
                .toList();
        if (!spelt.isEmpty()
                && spelt.stream().allMatch(isPeriod)
                && spelt.stream().map(Names::foldUnit).distinct().count() == spelt.size()) {
            return byCode(this::label);
        }
        notes.add(Note.information(
                "import.labelled-periods",
                column,
                Text.some(codes.stream()
                        .filter(labels::containsKey)
                        .map(code -> code + " = " + label(code))
                        .toList())));
        return Map.of();
    }

    private String label(String code) {
        String label = labels.getOrDefault(code, "").strip();
        return label.isEmpty() ? code : label;
    }

    private Map<String, String> byCode(Function<String, String> spelling) {
        return codes.stream().collect(Collectors.toMap(code -> code, spelling));
    }
}
