package org.groupeval.internal.csv;

import java.util.List;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.groupeval.Warning;
import org.groupeval.internal.text.Labels;

/** Tables whose columns are asked for by number, and which may have no header. */
public final class NumberedColumns {
  private NumberedColumns() {}

  public static boolean areWanted(List<String> wanted) {
    return wanted.stream()
            .allMatch(name -> name.matches("[1-9]\\d{0,5}(,[1-9]\\d{0,5})*|first|last"))
        && wanted.stream().anyMatch(name -> name.matches("\\d+"));
  }

  public static List<String> names(int width) {
    return IntStream.rangeClosed(1, width).mapToObj(Integer::toString).toList();
  }

  public static Warning noHeader() {
    return new Warning(
        Warning.Code.FILE_READING,
        "The file has no header, so its columns go by number. If its first line is one, name the"
            + " columns instead.");
  }

  /**
   * A header has a word above a column of numbers, counts the columns as pandas does, or shares
   * nothing with the rows.
   */
  public static boolean startsWithHeader(List<List<String>> lines) {
    List<String> first = lines.get(0);
    IntFunction<Stream<String>> below =
        column ->
            lines.stream()
                .skip(1)
                .filter(line -> column < line.size())
                .map(line -> line.get(column));
    Predicate<String> word =
        text -> !Labels.isNumber(text) && !new Field(text.toCharArray()).missing();
    return IntStream.range(0, first.size())
            .anyMatch(column -> word.test(first.get(column)) && below.apply(column).noneMatch(word))
        || IntStream.of(0, 1)
            .anyMatch(
                start ->
                    IntStream.range(0, first.size())
                        .allMatch(
                            column -> first.get(column).equals(Integer.toString(start + column))))
        || IntStream.range(0, first.size())
            .allMatch(
                column ->
                    word.test(first.get(column))
                        && below.apply(column).noneMatch(first.get(column)::equals));
  }
}
