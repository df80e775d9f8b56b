/** Writes a report as text, JSON, a document or a picture. */
@NullMarked
package org.poolbench.render;

import org.jspecify.annotations.NullMarked;
