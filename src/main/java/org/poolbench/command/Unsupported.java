package org.poolbench.command;

import java.util.Set;
import org.poolbench.message.Spelling;
import org.poolbench.message.UserError;
import org.poolbench.panel.Names;

/** EViews commands that Poolbench does not have, so that they are named as such and not taken for typing mistakes. */
final class Unsupported {
    private static final Set<String> COMMANDS = Set.of("""
            add addtext alpha arch archtest area auto bar bdstest binary breakls call ccopy cd cellipse censored chdir \
            chow close coefcov copy correl correlsq count cov cross data db dbcreate dbopen define do endsub \
            equation estimate exec exit expand facbreak factor fetch fiml freeze frml garch glm graph hconvert \
            hpf include liml link logl makegroup makemodel makestats makesystem makeresid merge ml model mtos new open ordered \
            pageappend pagecontract pagecopy pagecreate pagedelete pageload pagesave pageselect pagestack pagestruct pageunstack \
            param pca pie plot pon poff print program representations reset return rls rndint rndseed rowvector run sample \
            seas setformat setwidth smooth solve sort spool sspace stats stepls stom store string subroutine sur svector system testfit \
            text tic toc var vec wfclose wfselect wfuse white wls write wtsls x11 x12 xy""".split(" ", -1));

    private Unsupported() {}

    static UserError explain(String verb) {
        return (COMMANDS.contains(Names.fold(verb))
                        ? UserError.of("command.not-supported", verb)
                        : UserError.of("command.unknown", verb, Spelling.suggestion(verb, Commands.verbs())))
                .at(verb);
    }
}
