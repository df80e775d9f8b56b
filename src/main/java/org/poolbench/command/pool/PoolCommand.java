package org.poolbench.command.pool;

import java.util.List;
import java.util.stream.Stream;
import org.poolbench.command.Call;
import org.poolbench.command.Command;
import org.poolbench.command.Outcome;
import org.poolbench.expr.Syntax;
import org.poolbench.message.UserError;
import org.poolbench.panel.Names;
import org.poolbench.panel.Panel;
import org.poolbench.panel.PanelIndex;
import org.poolbench.report.DataReports;
import org.poolbench.workfile.Pool;
import org.poolbench.workfile.Workspace;

/** Names a list of units. Until a workfile has series they become its units; after that they must be among them. */
public record PoolCommand() implements Command {

    @Override
    public String verb() {
        return "pool";
    }

    @Override
    public Kind kind() {
        return Kind.EDITS;
    }

    @Override
    public Outcome run(Call call) {
        List<String> words = Syntax.names(call.arguments());
        if (words.isEmpty() || !Names.isUsable(words.get(0))) {
            throw words.isEmpty()
                    ? UserError.of("command.pool-form")
                    : UserError.of("panel.name-unusable", words.get(0)).at(words.get(0));
        }
        Workspace workspace = call.workspace();
        Panel panel = call.panel();
        List<String> identifiers = words.subList(1, words.size());
        if (identifiers.stream().map(Names::foldUnit).distinct().count() < identifiers.size()
                || identifiers.stream().anyMatch(String::isBlank)) {
            throw UserError.of("command.identifier-twice");
        }
        PanelIndex old = panel.index();
        if (panel.series().isEmpty()
                && workspace.equations().isEmpty()
                && identifiers.stream().anyMatch(unit -> old.findUnit(unit).isEmpty())) {
            panel = WorkfileCommand.balanced(
                    Stream.concat(
                                    old.units().stream(),
                                    identifiers.stream()
                                            .filter(unit -> old.findUnit(unit).isEmpty())
                                            .map(unit -> unit.replaceFirst("^_(?=.)", "")))
                            .toList(),
                    old.timeline());
        }
        PanelIndex index = panel.index();
        if (index.units().isEmpty()) {
            throw UserError.of("command.pool-form");
        }
        Pool pool = new Pool(
                words.get(0),
                identifiers.stream()
                        .map(unit -> index.units().get(index.unit(unit)))
                        .toList());
        return Outcome.of(
                workspace
                        .with(panel.withUnitSeries())
                        .withPools(Stream.concat(
                                        workspace.pools().stream()
                                                .filter(other -> !other.name().equalsIgnoreCase(pool.name())),
                                        Stream.of(pool))
                                .toList()),
                DataReports.pool(pool.name(), pool.units().isEmpty() ? index.units() : pool.units()));
    }
}
