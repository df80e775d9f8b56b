package org.poolbench.command;

import java.util.List;
import java.util.Optional;
import org.poolbench.message.HelpTopic;
import org.poolbench.message.Text;
import org.poolbench.option.Option;

/**
 * The tab in which the window shows what a command gives, with the controls that run it again with other options.
 *
 * @param modes flags that exclude each other
 * @param fields options that each get a control of their own
 */
public record ResultTab(Text name, List<Mode> modes, List<Option<?>> fields, Optional<HelpTopic> help) {
    /** What a set of small charts can be searched and paged by. */
    public enum Paging {
        NONE,
        UNITS,
        UNITS_WITH_SCALE,
        PERIODS
    }

    public record Mode(String labelKey, Optional<Option<Boolean>> flag, Paging paging) {
        /** The mode that needs no flag. */
        public static Mode plain(String labelKey) {
            return new Mode(labelKey, Optional.empty(), Paging.NONE);
        }

        public static Mode of(String labelKey, Option<Boolean> flag) {
            return new Mode(labelKey, Optional.of(flag), Paging.NONE);
        }

        public Mode paged(Paging by) {
            return new Mode(labelKey, flag, by);
        }
    }

    public static ResultTab named(Text name) {
        return new ResultTab(name, List.of(), List.of(), Optional.empty());
    }

    public static ResultTab named(String key) {
        return named(Text.of(key));
    }

    /** A single mode needs no switch, and gives only its paging. */
    public ResultTab withModes(Mode... offered) {
        return new ResultTab(name, List.of(offered), fields, help);
    }

    public ResultTab withFields(Option<?>... offered) {
        return new ResultTab(name, modes, List.of(offered), help);
    }

    public ResultTab withHelp(HelpTopic topic) {
        return new ResultTab(name, modes, fields, Optional.of(topic));
    }
}
