/** Reads the tables of a web page. */
@NullMarked
package org.poolbench.importing.web;

import org.jspecify.annotations.NullMarked;
