package io.cellsweep.network.plan;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.cellsweep.formats.input.InputException;
import io.cellsweep.formats.input.InputFile;
import io.cellsweep.formats.input.Numbers;
import io.cellsweep.formats.table.CsvWriter;
import io.cellsweep.formats.table.Table;
import io.cellsweep.model.Scenario;
import io.cellsweep.model.Terminal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A scenario's median received powers as the table that {@code received_power} reads.
 *
 * @param text the CSV, with the strongest sector first for each terminal
 * @param rows how many rows it has
 * @param perTerminal the most sectors that it lists for one terminal
 */
public record PowerExport(String text, long rows, int perTerminal) {
  /** The table's reader takes nothing weaker. */
  private static final double LEAST_DBM = -400;

  private static final int BYTES_BESIDE_IDS = 16;

  /**
   * Predicts on all cores. Unless a number of sectors is given, it lists as many as a table that
   * can be read back may have.
   */
  public static PowerExport of(Scenario scenario, OptionalInt strongest) {
    List<String> sectors =
        scenario.sectors().stream().map(sector -> CsvWriter.textCell(sector.id())).toList();
    int rowBytes =
        BYTES_BESIDE_IDS
            + longest(sectors.stream())
            + longest(
                scenario.terminals().stream().map(terminal -> CsvWriter.textCell(terminal.id())));
    int fitting =
        Math.min(Table.MOST_ROWS - 1, InputFile.MOST_BYTES / rowBytes)
            / scenario.terminals().size();
    int perTerminal = Math.min(sectors.size(), strongest.orElse(Math.max(1, fitting)));
    if (perTerminal > Math.max(1, fitting)) {
      throw new InputException(
          "--strongest %s gives a table past the limits of %s and %s MB; give at most %s"
              .formatted(
                  perTerminal,
                  Numbers.count(Table.MOST_ROWS, "row"),
                  InputFile.MOST_BYTES >> 20,
                  fitting));
    }
    Function<Terminal, double[]> median =
        scenario.propagation().over(scenario.radio(), scenario.sectors());
    String body =
        scenario.terminals().parallelStream()
            .map(
                terminal ->
                    rows(
                        sectors,
                        CsvWriter.textCell(terminal.id()),
                        median.apply(terminal),
                        perTerminal))
            .collect(Collectors.joining());
    return new PowerExport(
        CsvWriter.marked("sector,terminal,dbm\n" + body), body.lines().count(), perTerminal);
  }

  private static int longest(Stream<String> cells) {
    return cells.mapToInt(cell -> cell.getBytes(UTF_8).length).max().orElse(0);
  }

  private static String rows(List<String> sectors, String terminal, double[] dbm, int most) {
    List<Integer> heard = new ArrayList<>();
    for (int j = 0; j < dbm.length; j++) {
      if (dbm[j] >= LEAST_DBM) {
        heard.add(j);
      }
    }
    heard.sort(Comparator.comparingDouble(j -> -dbm[j]));
    StringBuilder rows = new StringBuilder();
    for (int j : heard.subList(0, Math.min(most, heard.size()))) {
      String value = Numbers.text(Math.rint(dbm[j] * 1e4) / 1e4);
      rows.append(String.join(",", sectors.get(j), terminal, value)).append('\n');
    }
    return rows.toString();
  }
}
