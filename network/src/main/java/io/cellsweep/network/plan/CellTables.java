package io.cellsweep.network.plan;

import io.cellsweep.formats.input.Optionals;
import io.cellsweep.formats.table.CsvWriter;
import io.cellsweep.matrix.CellSetup;
import io.cellsweep.matrix.GsmCell;
import io.cellsweep.matrix.MatrixProblem;
import io.cellsweep.matrix.Relation;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;

/** The tables that a GSM network is loaded from, under the operator's own names. */
final class CellTables {
  static final String CELLS = "cells.csv";
  static final String NEIGHBOURS = "neighbours.csv";

  private static final List<String> CELL_COLUMNS =
      List.of("cell site bcch tch bsic ncc bcc changed old_bcch old_tch old_bsic".split(" "));
  private static final List<String> NEIGHBOUR_COLUMNS = List.of("cell", "neighbour", "separation");

  /** By a table's name: the line that it starts with. */
  static final Map<String, String> HEADERS =
      Map.of(
          CELLS,
          String.join(",", CELL_COLUMNS) + "\n",
          NEIGHBOURS,
          String.join(",", NEIGHBOUR_COLUMNS) + "\n");

  private final MatrixProblem problem;
  private final IntUnaryOperator arfcn;

  CellTables(MatrixProblem problem, IntUnaryOperator arfcn) {
    this.problem = problem;
    this.arfcn = arfcn;
  }

  /** Returns the text of each table, by its file's name. */
  Map<String, String> files(List<CellSetup> setups) {
    Map<String, String> files = new LinkedHashMap<>();
    CsvWriter cells = new CsvWriter(CELL_COLUMNS);
    for (int k = 0; k < setups.size(); k++) {
      cells.add(row(problem.cells().get(k), setups.get(k)));
    }
    files.put(CELLS, cells.text());
    neighbours().ifPresent(text -> files.put(NEIGHBOURS, text));
    return files;
  }

  Optional<String> neighbours() {
    List<Relation> relations = new ArrayList<>(problem.relations());
    relations.removeIf(relation -> !relation.handover());
    relations.sort(Comparator.comparingInt(Relation::from).thenComparingInt(Relation::to));
    CsvWriter table = new CsvWriter(NEIGHBOUR_COLUMNS);
    for (Relation relation : relations) {
      table.addCells(
          problem.cells().get(relation.from()).id(),
          problem.cells().get(relation.to()).id(),
          Optionals.boxed(relation.separation()).orElse(null));
    }
    return relations.isEmpty() ? Optional.empty() : Optional.of(table.text());
  }

  private Map<String, Object> row(GsmCell cell, CellSetup setup) {
    Map<String, Object> row =
        new HashMap<>(
            Map.of(
                "cell", cell.id(), "site", cell.site(), "changed", changes(cell.onAir(), setup)));
    put(row, "", setup);
    put(row, "old_", cell.onAir());
    putColours(row, setup);
    return row;
  }

  /** Adds the two parts of the BSIC, if there is one. */
  static void putColours(Map<String, Object> row, CellSetup setup) {
    setup.bsic().ifPresent(bsic -> row.put("ncc", bsic / CellSetup.COLOURS));
    setup.bsic().ifPresent(bsic -> row.put("bcc", bsic % CellSetup.COLOURS));
  }

  private void put(Map<String, Object> row, String prefix, CellSetup setup) {
    setup.bcch().ifPresent(channel -> row.put(prefix + "bcch", arfcn.applyAsInt(channel)));
    row.put(prefix + "tch", spaced(setup.tchs()));
    setup.bsic().ifPresent(bsic -> row.put(prefix + "bsic", bsic));
  }

  String spaced(Collection<Integer> channels) {
    return channels.stream()
        .sorted()
        .map(channel -> Integer.toString(arfcn.applyAsInt(channel)))
        .collect(Collectors.joining(" "));
  }

  /** Where the BCCH on air is not known, only a new channel counts as a change. */
  private static String changes(CellSetup old, CellSetup now) {
    if (old.channels().isEmpty()) {
      return now.channels().isEmpty() ? "" : "new";
    }
    if (now.channels().isEmpty()) {
      return "removed";
    }
    boolean known = old.bcch().isPresent() && now.bcch().isPresent();
    boolean bcch =
        known
            ? !old.bcch().equals(now.bcch())
            : now.bcch().stream().anyMatch(channel -> !old.channels().contains(channel));
    boolean tch = known ? !old.tchs().equals(now.tchs()) : now.retunesFrom(old) > (bcch ? 1 : 0);
    boolean bsic = now.bsic().isPresent() && !old.bsic().equals(now.bsic());
    return ((bcch ? "bcch " : "") + (tch ? "tch " : "") + (bsic ? "bsic" : "")).strip();
  }
}
