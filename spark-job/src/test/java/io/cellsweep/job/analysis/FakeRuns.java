package io.cellsweep.job.analysis;

import io.cellsweep.job.Cli;
import io.cellsweep.network.results.RunColumns;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.functions;

/** Runs with figures that a test dictates in SQL. */
public final class FakeRuns {
  private FakeRuns() {}

  /**
   * Returns runs with the columns point and topology, and then one for each "name = expression".
   * Results that are not given are null, and the status is feasible.
   */
  public static Dataset<Row> of(int points, int topologies, String... columns) {
    Dataset<Row> runs =
        Cli.spark()
            .range((long) points * topologies)
            .selectExpr(
                Stream.concat(
                        Stream.of(
                            "int(id DIV " + topologies + ") AS point",
                            "int(id % " + topologies + ") AS topology",
                            "hex(id) AS run_id",
                            "'feasible' AS status"),
                        RunColumns.RESULTS.stream()
                            .filter(column -> !Set.of("topology", "status").contains(column.name()))
                            .map(
                                c ->
                                    (c.type() == Double.class ? "double" : "string")
                                        + "(NULL) AS "
                                        + c.name()))
                    .toArray(String[]::new));
    for (String column : columns) {
      String[] parts = column.split(" = ", 2);
      runs = runs.withColumn(parts[0], functions.expr(parts[1]));
    }
    return runs;
  }
}
