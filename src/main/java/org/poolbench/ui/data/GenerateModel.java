package org.poolbench.ui.data;

import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import org.poolbench.command.data.GenerateCommand;
import org.poolbench.command.data.Generator;
import org.poolbench.expr.Term;
import org.poolbench.panel.Names;
import org.poolbench.panel.Panel;
import org.poolbench.panel.Series;
import org.poolbench.syntax.Statement;
import org.poolbench.workfile.Workspace;

/** The state of the Generate dialog: a name and an expression, or a set of dummies. */
public final class GenerateModel {
    /** The one-click transformations, each with the start of the name that it suggests. */
    public enum Shortcut {
        LOG("data.log", "log_"),
        LAG("data.lag", "lag_"),
        DIFFERENCE("data.difference", "d_"),
        GROWTH("data.growth", "growth_"),
        DUMMIES("data.dummies", "");

        final String key;
        private final String prefix;

        Shortcut(String key, String prefix) {
            this.key = key;
            this.prefix = prefix;
        }

        Term apply(Term term) {
            return switch (this) {
                case LOG -> term.inside("log");
                case LAG -> term.lagged();
                case DIFFERENCE -> term.inside("d");
                case GROWTH -> term.inside("@pc");
                case DUMMIES -> term.inside("@expand");
            };
        }
    }

    public final StringProperty name = new SimpleStringProperty("");
    public final StringProperty expression = new SimpleStringProperty("");

    private final Workspace workspace;

    public GenerateModel(Workspace workspace) {
        this.workspace = workspace;
        name.set(Names.unused("new_series", workspace.panel()::has));
    }

    public void apply(Shortcut shortcut, String series) {
        expression.set(shortcut.apply(Term.parse(series)).text());
        name.set(
                shortcut == Shortcut.DUMMIES ? series : Names.unused(shortcut.prefix + series, workspace.panel()::has));
    }

    public boolean replacesSeries() {
        return workspace.panel().find(name.get().strip()).isPresent()
                && !expression.get().strip().startsWith("@expand");
    }

    /** Computes the preview for the present name and expression, on any thread: the series read, then those made. */
    public Supplier<List<Series>> preview() {
        String typedName = name.get().strip();
        String typed = expression.get();
        return () -> {
            Term formula = Term.parse(typed);
            Panel panel = workspace.panel();
            return Stream.concat(
                            panel.series().stream()
                                    .filter(series -> formula.seriesNames().contains(Names.fold(series.name()))),
                            Generator.make(panel, workspace.sample(), typedName, formula).stream())
                    .toList();
        };
    }

    public Statement command() {
        return GenerateCommand.generating(name.get().strip(), expression.get().strip());
    }
}
