package org.groupeval.internal.csv;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.groupeval.Warning;
import org.groupeval.internal.text.Choices;
import org.jspecify.annotations.Nullable;

/** Every column of a CSV file, for a step that reshapes it. */
public final class FileRows implements Rows {
  private final CsvFile file;
  private final int[] checked;

  /**
   * The wanted columns are checked for stray quotes, as they are when the file is read directly.
   */
  public FileRows(CsvFile file, List<String> wanted) {
    this.file = file;
    checked =
        wanted.stream()
            .flatMapToInt(name -> Arrays.stream(Choices.matches(name, file.columns())))
            .toArray();
    IntStream.range(0, file.columns().size()).forEach(file::use);
  }

  @Override
  public List<String> header() {
    return file.columns();
  }

  @Override
  public @Nullable List<String> next() {
    if (!file.next()) {
      return null;
    }
    Arrays.stream(checked).forEach(file::field);
    return IntStream.range(0, header().size())
        .mapToObj(column -> file.anyField(column).text)
        .toList();
  }

  @Override
  public long position() {
    return file.line();
  }

  @Override
  public char separator() {
    return file.separator();
  }

  @Override
  public List<Warning> warnings() {
    return file.warnings();
  }

  @Override
  public void close() {
    file.close();
  }
}
