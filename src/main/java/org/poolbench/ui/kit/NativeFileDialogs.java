package org.poolbench.ui.kit;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.stage.FileChooser;
import javafx.stage.Window;

/** The system's own file dialogs. */
public final class NativeFileDialogs implements FileDialogs {
    @Override
    public Optional<Path> open(Window owner, Optional<Path> folder, List<Kind> kinds) {
        return Optional.ofNullable(chooser(folder, kinds).showOpenDialog(owner)).map(File::toPath);
    }

    @Override
    public List<Path> openSeveral(Window owner, Optional<Path> folder, List<Kind> kinds) {
        return Stream.ofNullable(chooser(folder, kinds).showOpenMultipleDialog(owner))
                .flatMap(List::stream)
                .map(File::toPath)
                .toList();
    }

    @Override
    public Optional<Path> save(Window owner, Optional<Path> folder, String name, Kind kind) {
        FileChooser chooser = chooser(folder, List.of(kind));
        chooser.setInitialFileName(name);
        return Optional.ofNullable(chooser.showSaveDialog(owner)).map(File::toPath);
    }

    private static FileChooser chooser(Optional<Path> folder, List<Kind> kinds) {
        FileChooser chooser = new FileChooser();
        folder.filter(Files::isDirectory).map(Path::toFile).ifPresent(chooser::setInitialDirectory);
        for (Kind kind : kinds) {
            chooser.getExtensionFilters()
                    .add(new FileChooser.ExtensionFilter(
                            kind.description(),
                            kind.extensions().stream()
                                    .flatMap(extension -> Stream.of(extension, extension.toUpperCase(Locale.ROOT)))
                                    .distinct()
                                    .map(extension -> "*." + extension)
                                    .toList()));
        }
        return chooser;
    }
}
