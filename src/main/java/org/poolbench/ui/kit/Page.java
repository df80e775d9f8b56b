package org.poolbench.ui.kit;

import org.poolbench.workfile.Workspace;

/** The content of a tab, which follows the workspace. */
public interface Page {
    /** Whether what it shows still exists. */
    boolean isIn(Workspace workspace);

    /** Called while its tab is selected, whenever the workspace may have changed. */
    void update(Workspace workspace);
}
