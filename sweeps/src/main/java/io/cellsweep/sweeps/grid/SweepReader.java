package io.cellsweep.sweeps.grid;

import io.cellsweep.formats.input.Documents;
import io.cellsweep.formats.input.FileFinder;
import io.cellsweep.formats.input.Formats;
import io.cellsweep.formats.input.InputException;
import io.cellsweep.formats.input.InputFile;
import io.cellsweep.formats.input.Node;
import io.cellsweep.formats.input.Numbers;
import io.cellsweep.formats.input.Suggestions;
import io.cellsweep.network.settings.Assignment;
import io.cellsweep.network.settings.Catalog;
import io.cellsweep.network.settings.ControlCircuits;
import io.cellsweep.network.settings.InputFiles;
import io.cellsweep.network.settings.Setting;
import io.cellsweep.network.settings.Settings;
import io.cellsweep.network.settings.ValueType;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Reads a sweep file and applies {@code --set}. */
public final class SweepReader {
  private static final List<String> HEADER_KEYS =
      Stream.concat(Stream.of("name", "seed"), Rounds.KEYS.stream()).toList();
  private static final List<String> KEYS =
      Stream.concat(
              HEADER_KEYS.stream(),
              Stream.of("format", "description", "settings", "grid", "exclude"))
          .toList();

  private final Map<String, Node> header = new HashMap<>();
  private final Map<String, Object> fixed = new HashMap<>();
  private final Map<String, String> places = new HashMap<>();
  private final Map<String, List<Node>> paths = new LinkedHashMap<>();
  private final List<Grid> grids = new ArrayList<>();

  private SweepReader() {}

  /** Reads a sweep, and through {@code finder} each file that it names. */
  public static Sweep read(InputFile file, List<String> setOptions, FileFinder finder) {
    SweepReader reader = new SweepReader();
    reader.places.put("", file.name());
    reader.readDocument(Documents.parse(file));
    List<Assignment> assignments = Assignment.parseAll(setOptions);
    // To give the topologies and nothing else about rounds asks for just so many.
    if (assignments.stream()
        .map(Assignment::name)
        .filter(Rounds.KEYS::contains)
        .distinct()
        .toList()
        .equals(List.of(Rounds.TOPOLOGIES))) {
      Rounds.KEYS.forEach(reader.header::remove);
    }
    assignments.forEach(reader::apply);
    return reader.finish(file.name(), finder);
  }

  private void readDocument(Node root) {
    Formats.require(root, Sweep.FORMAT);
    root.entries()
        .forEach(
            (key, value) -> {
              if (Catalog.find(key).isPresent()) {
                throw value.error(key + " is a setting; indent it under settings or grid");
              }
            });
    root.allowOnly(KEYS);
    HEADER_KEYS.forEach(key -> root.find(key).ifPresent(value -> header.put(key, value)));
    root.find("settings")
        .ifPresent(settings -> settings.entries().values().forEach(this::readFixed));
    List<Node> union = root.find("grid").map(Node::oneOrMore).orElse(List.of());
    for (Node grid : union) {
      grids.add(readGrid(grid, exclusions(root), union.size() == 1));
    }
    if (grids.isEmpty()) {
      grids.add(new Grid(List.of(), exclusions(root)));
    }
  }

  private void readFixed(Node given) {
    Node value = ControlCircuits.keyedAsValue(given);
    Setting<?> setting = note(value);
    boolean range = value.isMap() && value.find("from").isPresent();
    if (range || (value.isList() && setting.type().kind() != ValueType.Kind.LIST)) {
      throw value.error(
          value.key() + " has several values, but settings are held fixed; move it under grid");
    }
    if (!value.isNull()) {
      fixed.put(value.key(), setting.parse(value));
    }
  }

  private Grid readGrid(Node grid, List<Exclusion> shared, boolean onlyGrid) {
    List<Factor> factors = new ArrayList<>();
    Set<String> seen = new HashSet<>();
    for (Node entry : grid.entries().values()) {
      List<Collection<Node>> groups =
          switch (entry.key()) {
            case "exclude" -> List.of();
            case "zip" -> entry.oneOrMore().stream().map(zip -> zip.entries().values()).toList();
            default -> List.of(List.of(entry));
          };
      for (Collection<Node> group : groups) {
        List<Node> axes = group.stream().map(ControlCircuits::keyedAsAxis).toList();
        for (Node axis : axes) {
          if (!seen.add(axis.key()) || (onlyGrid && fixed.containsKey(axis.key()))) {
            throw axis.error(
                axis.key()
                    + " is given at "
                    + places.get(axis.key())
                    + " too; keep one of the two");
          }
          note(axis);
        }
        factors.add(readFactor(axes));
      }
    }
    return new Grid(factors, Stream.concat(shared.stream(), exclusions(grid).stream()).toList());
  }

  private static Factor readFactor(Collection<Node> axes) {
    Map<String, AxisValues> zipped = new LinkedHashMap<>();
    for (Node axis : axes) {
      AxisValues values = AxisValues.read(axis);
      int size = new Factor(zipped).size();
      if (!zipped.isEmpty() && values.size() != size) {
        throw axis.error(
            "%s has %s and %s has %s; zipped axes must be equally long"
                .formatted(
                    axis.key(),
                    Numbers.count(values.size(), "value"),
                    zipped.keySet().iterator().next(),
                    size));
      }
      zipped.put(axis.key(), values);
    }
    return new Factor(zipped);
  }

  private static List<Exclusion> exclusions(Node parent) {
    return parent.find("exclude").map(Node::oneOrMore).orElse(List.of()).stream()
        .map(Exclusion::read)
        .toList();
  }

  /** Returns a value's setting, and remembers its place and the files that it names. */
  private Setting<?> note(Node value) {
    if (HEADER_KEYS.contains(value.key())) {
      throw value.error(
          value.key() + " belongs to the whole sweep; move it to the top level, with one value");
    }
    Setting<?> setting = Catalog.settingOf(value);
    places.put(value.key(), value.where());
    if (setting.isFile()) {
      paths.computeIfAbsent(value.key(), key -> new ArrayList<>()).addAll(value.oneOrMore());
    }
    return setting;
  }

  private void apply(Assignment assignment) {
    String name = assignment.name();
    if (HEADER_KEYS.contains(name)) {
      header.put(name, name.equals(Rounds.DECIDE) ? assignment.values() : assignment.single());
      return;
    }
    if (Catalog.find(name).isEmpty() && Suggestions.nearest(name, HEADER_KEYS).isPresent()) {
      throw assignment
          .values()
          .error(
              "unknown setting '"
                  + name
                  + "'"
                  + Suggestions.hint(
                      name,
                      Stream.concat(HEADER_KEYS.stream(), Catalog.ALL.stream().map(Setting::name))
                          .toList()));
    }
    paths.remove(name);
    note(assignment.values());
    AxisValues values = AxisValues.read(assignment.values());
    fixed.remove(name);
    fixed.remove(ControlCircuits.otherName(name));
    if (values.size() > 1 || grids.stream().flatMap(Grid::axes).anyMatch(name::equals)) {
      grids.replaceAll(grid -> grid.with(name, values));
    } else {
      fixed.compute(name, (key, none) -> values.get(0));
    }
  }

  private Sweep finish(String source, FileFinder finder) {
    String name =
        Optional.ofNullable(header.get("name"))
            .map(Node::text)
            .map(String::strip)
            .filter(text -> !text.isEmpty())
            .orElse(source.replaceAll(".*/|\\.[^./]*$", ""));
    long seed =
        Optional.ofNullable(header.get("seed"))
            .map(node -> node.whole(Long.MIN_VALUE, Long.MAX_VALUE))
            .orElse(1L);
    Rounds rounds = Rounds.read(header, grids.stream().flatMap(Grid::axes).distinct().toList());
    double runs = rounds.most() * grids.stream().mapToDouble(Grid::size).sum();
    if (runs > Sweep.MOST_RUNS) {
      throw new InputException(
          Numbers.format(
              "%s: the grid has %,.0f runs; the limit is %,d. Use fewer values or topologies, or split it into several sweeps",
              source, runs, Sweep.MOST_RUNS));
    }
    InputFiles files = new InputFiles();
    for (Map.Entry<String, List<Node>> setting : paths.entrySet()) {
      for (Node path : setting.getValue()) {
        try {
          if (!path.isNull()) {
            files.load(Catalog.find(setting.getKey()).orElseThrow(), path.text(), finder);
          }
        } catch (InputException e) {
          throw path.error(path.key() + ": " + e.getMessage());
        }
      }
    }
    return new Sweep(
        new Sweep.Header(name, seed, rounds), Settings.of(fixed), grids, files, places);
  }
}
