package io.cellsweep.job.spark;

import io.cellsweep.network.results.RunColumn;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructType;

/** Spark's types for the classes that cells may have. */
public final class SparkTypes {
  private static final Map<Class<?>, DataType> TYPES =
      Map.of(
          Double.class,
          DataTypes.DoubleType,
          Integer.class,
          DataTypes.IntegerType,
          Long.class,
          DataTypes.LongType,
          Boolean.class,
          DataTypes.BooleanType,
          String.class,
          DataTypes.StringType);

  private SparkTypes() {}

  public static StructType schema(List<RunColumn<?>> columns) {
    StructType schema = new StructType();
    for (RunColumn<?> column : columns) {
      schema = schema.add(column.name(), of(column.type()));
    }
    return schema;
  }

  private static DataType of(Class<?> type) {
    return Objects.requireNonNull(TYPES.get(type), type.getName());
  }
}
