package io.cellsweep.network.settings;

import io.cellsweep.formats.input.FileFinder;
import io.cellsweep.formats.input.InputFile;
import java.io.Serializable;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The contents of the files that settings name. Elevation rasters may be huge, so of those it holds
 * only the parts that networks need.
 */
public final class InputFiles implements Serializable {
  private static final long serialVersionUID = 1;

  private final Map<String, InputFile> byPath = new TreeMap<>();

  /** Executors have none, and get every part from the driver. */
  private transient @Nullable FileFinder rasters;

  /** Reads the files that these settings name. */
  public static InputFiles of(Settings settings, FileFinder finder) {
    InputFiles files = new InputFiles();
    Catalog.FILES.forEach(
        setting ->
            settings.find(setting).ifPresent(path -> files.load(setting, path.toString(), finder)));
    return files;
  }

  /** Returns the paths that these settings name. */
  public static List<String> paths(Settings settings) {
    return Catalog.FILES.stream()
        .flatMap(setting -> settings.find(setting).stream())
        .map(Object::toString)
        .toList();
  }

  /**
   * Reads a setting's file, unless it has been read. Of rasters it only makes sure that they are
   * there.
   */
  public synchronized void load(Setting<?> setting, String path, FileFinder finder) {
    if (setting.equals(TerrainSettings.ELEVATION)) {
      finder.list(path);
      rasters = finder;
    } else if (!byPath.containsKey(path)) {
      byPath.put(path, finder.read(path));
    }
  }

  /** Returns the file that a setting's value names. */
  public synchronized InputFile get(String path) {
    return Objects.requireNonNull(byPath.get(path), path);
  }

  /** Returns a part of the rasters at a path, which is cut when it is first asked for. */
  public synchronized InputFile part(
      String path, String partName, Function<FileFinder, InputFile> cutter) {
    return byPath.computeIfAbsent(
        path + "#" + partName,
        key -> {
          InputFile cut = cutter.apply(Objects.requireNonNull(rasters, key));
          return byPath.values().stream()
              .filter(other -> other.sha256().equals(cut.sha256()))
              .findFirst()
              .orElse(cut);
        });
  }

  /** Returns all files and parts, by their paths as written. */
  public synchronized Map<String, InputFile> all() {
    return new TreeMap<>(byPath);
  }
}
