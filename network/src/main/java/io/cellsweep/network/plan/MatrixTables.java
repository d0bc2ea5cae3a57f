package io.cellsweep.network.plan;

import io.cellsweep.formats.cost259.ProblemWriter;
import io.cellsweep.formats.input.Numbers;
import io.cellsweep.formats.table.CsvWriter;
import io.cellsweep.matrix.CellSetup;
import io.cellsweep.matrix.GsmCell;
import io.cellsweep.matrix.MatrixProblem;
import io.cellsweep.matrix.MatrixVerdict;
import io.cellsweep.matrix.Relation;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A matrix problem and its plans as rows for a spreadsheet. */
public final class MatrixTables {
  static final String CELL_LOSS = "cell-interference.csv";
  static final String PAIR_LOSS = "pair-interference.csv";

  /** The names of the files that {@link #ofProblem} may make. */
  public static final List<String> OF_PROBLEM =
      List.of("matrix.scen", "sectors.csv", "interference.csv", CellTables.NEIGHBOURS);

  private MatrixTables() {}

  /** Returns the text of each table of a plan, by its file's name. */
  public static Map<String, String> ofPlan(JudgedMatrix judged) {
    MatrixProblem problem = judged.placed().problem();
    MatrixVerdict verdict = judged.verdict();
    List<String> ids = judged.placed().ids();
    List<CellSetup> setups = judged.plan().setups();
    Map<String, String> files = new CellTables(problem, judged.placed()::arfcn).files(setups);
    files.put(
        CELL_LOSS,
        CsvWriter.write(
            Stream.of(
                    "cell",
                    "site",
                    "carriers",
                    "suffered",
                    "caused",
                    "offered_erlangs",
                    "blocked_erlangs")
                .filter(name -> judged.placed().hasTraffic() || !name.endsWith("erlangs"))
                .toList(),
            IntStream.range(0, ids.size())
                .mapToObj(
                    k ->
                        Map.<String, Object>of(
                            "cell",
                            ids.get(k),
                            "site",
                            problem.cells().get(k).site(),
                            "carriers",
                            setups.get(k).channels().size(),
                            "suffered",
                            brief(verdict.sufferedBy(k)),
                            "caused",
                            brief(verdict.causedBy(k)),
                            "offered_erlangs",
                            brief(problem.cells().get(k).demand().erlangs()),
                            "blocked_erlangs",
                            brief(verdict.blockedErlangs(k))))
                .toList()));
    files.put(
        PAIR_LOSS,
        CsvWriter.write(
            List.of("victim", "source", "suffered"),
            judged.worstRelations().stream()
                .map(
                    k ->
                        Map.<String, Object>of(
                            "victim",
                            ids.get(problem.relations().get(k).from()),
                            "source",
                            ids.get(problem.relations().get(k).to()),
                            "suffered",
                            brief(verdict.ofRelation(k))))
                .toList()));
    return files;
  }

  /**
   * Returns the text of each file of a problem whose entries are erlangs: a COST 259 scenario, and
   * the tables that {@code import} reads.
   *
   * @param arfcn the number of each channel in the tables
   */
  public static Map<String, String> ofProblem(MatrixProblem problem, IntUnaryOperator arfcn) {
    CellTables tables = new CellTables(problem, arfcn);
    Map<String, String> files = new LinkedHashMap<>();
    files.put(OF_PROBLEM.get(0), ProblemWriter.write(problem, arfcn.applyAsInt(0), true));
    files.put(
        OF_PROBLEM.get(1),
        CsvWriter.write(
            List.of("cell", "site", "carriers", "erlangs", "blocked_arfcns", "pinned_arfcns"),
            problem.cells().stream()
                .map(
                    cell ->
                        Map.<String, Object>of(
                            "cell",
                            cell.id(),
                            "site",
                            cell.site(),
                            "carriers",
                            cell.demand().least(),
                            "erlangs",
                            brief(cell.demand().erlangs()),
                            "blocked_arfcns",
                            tables.spaced(cell.blockedChannels()),
                            "pinned_arfcns",
                            tables.spaced(cell.pinnedChannels())))
                .toList()));
    files.put(
        OF_PROBLEM.get(2),
        CsvWriter.write(
            List.of(
                "victim", "source", "co_erlangs", "adjacent_erlangs", "co_share", "adjacent_share"),
            problem.relations().stream()
                .filter(relation -> relation.coChannel() > 0)
                .map(relation -> entry(problem, relation))
                .toList()));
    tables.neighbours().ifPresent(text -> files.put(CellTables.NEIGHBOURS, text));
    return files;
  }

  private static Map<String, Object> entry(MatrixProblem problem, Relation relation) {
    GsmCell victim = problem.cells().get(relation.from());
    double whole = Math.max(victim.demand().erlangs(), relation.coChannel());
    return Map.of(
        "victim",
        victim.id(),
        "source",
        problem.cells().get(relation.to()).id(),
        "co_erlangs",
        brief(relation.coChannel()),
        "adjacent_erlangs",
        brief(relation.adjacent()),
        "co_share",
        brief(relation.coChannel() / whole),
        "adjacent_share",
        brief(relation.adjacent() / whole));
  }

  private static double brief(double value) {
    return Numbers.round(value, 7);
  }
}
