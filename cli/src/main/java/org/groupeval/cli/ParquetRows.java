package org.groupeval.cli;

import blue.strategic.parquet.Hydrator;
import blue.strategic.parquet.ParquetReader;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.apache.parquet.column.ColumnDescriptor;
import org.apache.parquet.hadoop.metadata.ParquetMetadata;
import org.apache.parquet.schema.LogicalTypeAnnotation;
import org.groupeval.InputException;
import org.groupeval.internal.csv.Rows;
import org.jspecify.annotations.Nullable;

/** A Parquet file, a row group at a time. Structs get dotted names; lists are left out. */
final class ParquetRows implements Rows, Hydrator<String[], List<String>, Integer> {
  private static final Set<String> CODECS = Set.of("UNCOMPRESSED", "SNAPPY", "ZSTD", "LZ4_RAW");

  private final String name;
  private final List<ColumnDescriptor> columns;
  private final List<String> header;
  private final ParquetReader<String[], List<String>, Integer> reader;
  private long position;

  private ParquetRows(String name, Path file) throws IOException {
    this.name = name;
    ParquetMetadata metadata = ParquetReader.readMetadata(file.toFile());
    if (metadata.getBlocks().stream()
        .anyMatch(block -> block.getTotalByteSize() > Formats.MOST_UNPACKED)) {
      throw Formats.tooLarge(name);
    }
    metadata.getBlocks().stream()
        .flatMap(block -> block.getColumns().stream())
        .map(column -> column.getCodec().name())
        .filter(codec -> !CODECS.contains(codec))
        .findFirst()
        .ifPresent(
            codec -> {
              throw new InputException(
                  name
                      + " is compressed with "
                      + codec
                      + ", which groupeval does not read. Convert it: in Python,"
                      + " pandas.read_parquet(FILE).to_parquet(\"predictions.parquet\").");
            });
    columns =
        metadata.getFileMetaData().getSchema().getColumns().stream()
            .filter(column -> column.getMaxRepetitionLevel() == 0)
            .toList();
    header = columns.stream().map(column -> String.join(".", column.getPath())).toList();
    reader =
        ParquetReader.spliterator(
            file.toFile(),
            this,
            path ->
                Optional.of(header.indexOf(String.join(".", path)))
                    .filter(index -> index >= 0)
                    .orElse(null));
  }

  static Rows open(String name, Path file) {
    try {
      return new ParquetRows(name, file);
    } catch (InputException e) {
      throw e;
    } catch (IOException | RuntimeException | LinkageError e) {
      throw damaged(name, e);
    }
  }

  private static InputException damaged(String name, Throwable cause) {
    return new InputException(
        name
            + " is a Parquet file that is cut off or damaged, or that cannot be read on this"
            + " computer. Copy it again, or save it as CSV.",
        cause);
  }

  @Override
  public String[] start() {
    String[] row = new String[header.size()];
    Arrays.fill(row, "");
    return row;
  }

  @Override
  public String[] add(String[] row, Integer column, @Nullable Object value) {
    row[column] =
        value == null
            ? ""
            : columns.get(column).getPrimitiveType().getLogicalTypeAnnotation()
                    instanceof LogicalTypeAnnotation.DecimalLogicalTypeAnnotation decimal
                ? decimal(value, decimal.getScale())
                : value.toString();
    return row;
  }

  /** A small one is stored as a whole number. Zeros at the end would keep 1.000 from being 1. */
  private static String decimal(Object value, int scale) {
    BigDecimal number =
        value instanceof Integer || value instanceof Long
            ? BigDecimal.valueOf(((Number) value).longValue(), scale)
            : new BigDecimal(value.toString());
    return number.stripTrailingZeros().toPlainString();
  }

  @Override
  public List<String> finish(String[] row) {
    return List.of(row);
  }

  @Override
  public List<String> header() {
    return header;
  }

  @Override
  public @Nullable List<String> next() {
    List<List<String>> found = new ArrayList<>(1);
    try {
      position += reader.tryAdvance(found::add) ? 1 : 0;
    } catch (RuntimeException | LinkageError e) {
      throw damaged(name, e);
    }
    return found.isEmpty() ? null : found.get(0);
  }

  @Override
  public long position() {
    return position;
  }

  @Override
  public String unit() {
    return "row";
  }

  @Override
  public void close() {
    try {
      reader.close();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
