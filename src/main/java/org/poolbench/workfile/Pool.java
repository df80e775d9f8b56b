package org.poolbench.workfile;

import java.util.List;

/** A named list of units. An empty list stands for all of them. */
public record Pool(String name, List<String> units) {}
