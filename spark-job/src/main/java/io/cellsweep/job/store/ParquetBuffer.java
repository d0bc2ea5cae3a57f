package io.cellsweep.job.store;

import io.cellsweep.network.results.RunColumn;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.apache.hadoop.conf.Configuration;
import org.apache.parquet.example.data.Group;
import org.apache.parquet.example.data.simple.SimpleGroup;
import org.apache.parquet.hadoop.ParquetWriter;
import org.apache.parquet.hadoop.example.ExampleParquetWriter;
import org.apache.parquet.hadoop.metadata.CompressionCodecName;
import org.apache.parquet.io.OutputFile;
import org.apache.parquet.io.PositionOutputStream;
import org.apache.parquet.schema.LogicalTypeAnnotation;
import org.apache.parquet.schema.MessageType;
import org.apache.parquet.schema.PrimitiveType.PrimitiveTypeName;
import org.apache.parquet.schema.Type;
import org.apache.parquet.schema.Types;
import org.jspecify.annotations.Nullable;

/** A Parquet file that grows in memory, so that storing it is one write of known bytes. */
final class ParquetBuffer {
  private static final Configuration NO_SETTINGS = new Configuration(false);

  private final List<RunColumn<?>> columns;
  private final MessageType schema;
  private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();
  private final ParquetWriter<Group> writer;
  private int rows;

  ParquetBuffer(List<RunColumn<?>> columns) {
    this.columns = columns;
    schema = new MessageType("cellsweep", columns.stream().map(ParquetBuffer::typeOf).toList());
    try {
      writer =
          ExampleParquetWriter.builder(new Memory())
              .withConf(NO_SETTINGS)
              .withType(schema)
              .withRowGroupSize(16L << 20)
              .withCompressionCodec(CompressionCodecName.SNAPPY)
              .build();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Adds a row, given as its cells by column name. */
  void add(Function<String, @Nullable Object> cells) {
    List<@Nullable Object> row = new ArrayList<>(columns.size());
    columns.forEach(column -> row.add(cells.apply(column.name())));
    add(row);
  }

  /** Adds a row, given in the order of the columns. */
  void add(List<@Nullable Object> cells) {
    Group group = new SimpleGroup(schema);
    for (int c = 0; c < columns.size(); c++) {
      Object cell = cells.get(c);
      if (cell instanceof Double value) {
        group.add(c, value.doubleValue());
      } else if (cell instanceof Integer value) {
        group.add(c, value.intValue());
      } else if (cell instanceof Long value) {
        group.add(c, value.longValue());
      } else if (cell instanceof Boolean value) {
        group.add(c, value.booleanValue());
      } else if (cell != null) {
        group.add(c, cell.toString());
      }
    }
    try {
      writer.write(group);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    rows++;
  }

  int rows() {
    return rows;
  }

  /** Returns about how many bytes it holds. */
  long size() {
    return writer.getDataSize();
  }

  byte[] finish() {
    try {
      writer.close();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }

  private static Type typeOf(RunColumn<?> column) {
    if (column.type() == String.class) {
      return Types.optional(PrimitiveTypeName.BINARY)
          .as(LogicalTypeAnnotation.stringType())
          .named(column.name());
    }
    Map<Class<?>, PrimitiveTypeName> types =
        Map.of(
            Double.class,
            PrimitiveTypeName.DOUBLE,
            Integer.class,
            PrimitiveTypeName.INT32,
            Long.class,
            PrimitiveTypeName.INT64,
            Boolean.class,
            PrimitiveTypeName.BOOLEAN);
    return Types.optional(types.get(column.type())).named(column.name());
  }

  private final class Memory extends PositionOutputStream implements OutputFile {
    @Override
    public long getPos() {
      return bytes.size();
    }

    @Override
    public void write(int value) {
      bytes.write(value);
    }

    @Override
    public void write(byte[] source, int offset, int length) {
      bytes.write(source, offset, length);
    }

    @Override
    public PositionOutputStream create(long blockSizeHint) {
      return this;
    }

    @Override
    public PositionOutputStream createOrOverwrite(long blockSizeHint) {
      return this;
    }

    @Override
    public boolean supportsBlockSize() {
      return false;
    }

    @Override
    public long defaultBlockSize() {
      return 0;
    }
  }
}
