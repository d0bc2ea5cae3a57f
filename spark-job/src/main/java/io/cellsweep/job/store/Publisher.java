package io.cellsweep.job.store;

import io.cellsweep.network.results.RunColumn;
import java.util.List;
import java.util.function.Consumer;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.jspecify.annotations.Nullable;

/** Puts what is derived from the runs into the result folder, each file whole or not at all. */
public interface Publisher {
  /** Publishes a table as {@code name/name.parquet}, keeping the order of its rows. */
  void table(String name, Dataset<Row> rows);

  /**
   * Does the same with rows that are made here, and given one by one to the argument of {@code
   * rows}.
   */
  void table(
      String name, List<RunColumn<?>> columns, Consumer<Consumer<List<@Nullable Object>>> rows);

  /** Publishes a file, such as {@code report.html}. */
  void file(String name, byte[] bytes);
}
