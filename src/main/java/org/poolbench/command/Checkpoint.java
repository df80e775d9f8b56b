package org.poolbench.command;

import java.nio.file.Path;
import java.util.Optional;
import org.poolbench.workfile.Workspace;

/** A workspace that can be had again from a file: a workfile, or the data that was just imported. */
public record Checkpoint(Workspace workspace, Optional<Path> workfile) {}
