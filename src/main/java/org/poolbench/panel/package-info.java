/** Immutable panel data: units, periods and series. Arrays handed in or out are never changed afterwards. */
@NullMarked
package org.poolbench.panel;

import org.jspecify.annotations.NullMarked;
