package org.poolbench.ui.start;

import java.nio.file.Path;
import org.poolbench.message.Keys;
import org.poolbench.message.Resources;
import org.poolbench.message.Text;
import org.poolbench.workfile.SafeFiles;

/** The data sets that come with Poolbench. */
public enum SampleData {
    ELECTRICITY,
    GRUNFELD,
    FATALITIES;

    public Text title() {
        return Text.of("sample." + Keys.dashed(this));
    }

    Text description() {
        return Text.of("sample." + Keys.dashed(this) + "-about");
    }

    /** A copy in a folder, so that importing it is a command like any other. */
    public Path copyTo(Path folder) {
        return copy(Keys.dashed(this) + ".csv", folder);
    }

    public static Path copy(String name, Path folder) {
        Path file = folder.resolve(name);
        SafeFiles.write(file, out -> out.write(Resources.bytes("samples/" + name)));
        return file;
    }
}
