package org.poolbench.ui.writeup;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.poolbench.chapter.ChapterOutline;
import org.poolbench.chapter.ChapterSection;
import org.poolbench.chapter.Study;
import org.poolbench.command.file.WriteUpCommand;
import org.poolbench.command.longrun.SeriesTests;
import org.poolbench.expr.Syntax;
import org.poolbench.expr.Term;
import org.poolbench.message.DecimalSign;
import org.poolbench.message.Language;
import org.poolbench.option.Options;
import org.poolbench.syntax.Statement;
import org.poolbench.workfile.Equation;
import org.poolbench.workfile.Workspace;

/** The choices of the Write up dialog, and the command that they make. */
final class WriteUpModel {
    private final Workspace workspace;
    private final List<Runnable> listeners = new ArrayList<>();
    private final Set<String> equations = new HashSet<>();
    private final Set<ChapterSection> ticked = EnumSet.noneOf(ChapterSection.class);
    private final List<ChapterSection> order = new ArrayList<>();
    private ChapterOutline outline = ChapterOutline.JOURNAL;
    private Equation main;
    private Optional<Term> focus = Optional.empty();
    private final Language windowLanguage;
    private Language language;
    private DecimalSign sign;

    /** The latest equation is the main one, and those that explain the same series stand beside it. */
    WriteUpModel(Workspace workspace, Language windowLanguage) {
        this.workspace = workspace;
        this.windowLanguage = windowLanguage;
        this.language = windowLanguage;
        this.sign = windowLanguage.usualSign();
        this.main = workspace.equation("");
        workspace.equations().stream()
                .filter(other -> other.spec()
                        .terms()
                        .dependent()
                        .seriesNames()
                        .equals(main.spec().terms().dependent().seriesNames()))
                .forEach(other -> equations.add(other.name()));
        choose(outline);
    }

    /** Runs the action now and after every change. */
    void follow(Runnable action) {
        listeners.add(action);
        action.run();
    }

    private void changed() {
        listeners.forEach(Runnable::run);
    }

    ChapterOutline outline() {
        return outline;
    }

    /** Its sections come first and are ticked; any other may be added. */
    void choose(ChapterOutline chosen) {
        outline = chosen;
        ticked.clear();
        ticked.addAll(usualSections());
        order.clear();
        Stream.concat(usualSections().stream(), Stream.of(ChapterSection.values()))
                .distinct()
                .forEach(order::add);
        changed();
    }

    private List<ChapterSection> usualSections() {
        return outline.sections(main.spec(), listed().size() > 1, SeriesTests.belongTo(main, workspace));
    }

    Language language() {
        return language;
    }

    /** With its usual decimal sign. */
    void choose(Language chosen) {
        language = chosen;
        choose(chosen.usualSign());
    }

    DecimalSign sign() {
        return sign;
    }

    void choose(DecimalSign chosen) {
        sign = chosen;
        changed();
    }

    List<ChapterSection> order() {
        return List.copyOf(order);
    }

    boolean isTicked(ChapterSection section) {
        return ticked.contains(section);
    }

    void tick(ChapterSection section, boolean on) {
        if (on) {
            ticked.add(section);
        } else {
            ticked.remove(section);
        }
        // A section that is added belongs before the references.
        if (on && order.indexOf(section) > order.indexOf(ChapterSection.REFERENCES)) {
            order.remove(section);
            order.add(order.indexOf(ChapterSection.REFERENCES), section);
        }
        changed();
    }

    void move(ChapterSection section, int steps) {
        int from = order.indexOf(section);
        Collections.swap(order, from, Math.max(0, Math.min(order.size() - 1, from + steps)));
        changed();
    }

    List<Equation> all() {
        return workspace.equations().stream()
                .sorted(Comparator.comparing(Equation::name))
                .toList();
    }

    boolean isListed(Equation equation) {
        return equation.name().equals(main.name()) || equations.contains(equation.name());
    }

    private List<String> listed() {
        return all().stream().filter(this::isListed).map(Equation::name).toList();
    }

    void list(Equation equation, boolean on) {
        if (on) {
            equations.add(equation.name());
        } else {
            equations.remove(equation.name());
        }
        if (on && !isTicked(ChapterSection.RESULTS)) {
            tick(ChapterSection.RESULTS, true);
        } else {
            changed();
        }
    }

    Equation main() {
        return main;
    }

    void makeMain(Equation equation) {
        boolean untouched = order.stream().filter(ticked::contains).toList().equals(usualSections());
        main = equation;
        focus = focus.flatMap(
                chosen -> candidates().stream().filter(chosen::isSameAs).findFirst());
        if (untouched) {
            choose(outline);
        } else {
            changed();
        }
    }

    List<Term> candidates() {
        return Study.candidatesForFocus(main.spec());
    }

    Optional<Term> focus() {
        return focus.or(() -> candidates().stream().findFirst());
    }

    void focusOn(Term term) {
        focus = Optional.of(term);
        changed();
    }

    /** Empty while no section is ticked. Without a file it only shows. */
    Optional<Statement> command(Optional<Path> file) {
        List<ChapterSection> sections = order.stream().filter(ticked::contains).toList();
        if (sections.isEmpty()) {
            return Optional.empty();
        }
        Options options = Options.NONE
                .set(WriteUpCommand.OUTLINE, outline)
                .withUnlessDefault(WriteUpCommand.PARTS, sections, usualSections())
                .withUnlessDefault(WriteUpCommand.MAIN, main.name(), listed().get(listed().size() - 1))
                .set(WriteUpCommand.FOCUS, focus.map(Term::text))
                .withUnlessDefault(WriteUpCommand.LANGUAGE, language, windowLanguage)
                .withUnlessDefault(WriteUpCommand.DECIMAL, sign, language.usualSign());
        return Optional.of(new WriteUpCommand()
                .with(
                        options,
                        Stream.concat(file.map(path -> Syntax.quote(path.toString())).stream(), listed().stream())
                                .collect(Collectors.joining(" "))));
    }
}
