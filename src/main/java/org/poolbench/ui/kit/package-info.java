/** What every screen shares: the session, background work, settings and small controls. */
@NullMarked
package org.poolbench.ui.kit;

import org.jspecify.annotations.NullMarked;
