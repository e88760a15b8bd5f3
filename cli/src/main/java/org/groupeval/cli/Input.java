package org.groupeval.cli;

import java.io.InputStream;
import java.nio.charset.Charset;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.groupeval.InputException;
import org.groupeval.internal.csv.CsvFile;
import org.groupeval.internal.csv.Rows;
import org.groupeval.internal.text.Choices;
import org.groupeval.internal.text.Text;
import org.jspecify.annotations.Nullable;

/** The user's files as one table: opened, joined and filtered. */
final class Input {
  private static final List<String> NAMING =
      List.of(
          "truth",
          "predicted",
          "score",
          "value",
          "correct",
          "reference",
          "reference-score",
          "reference-value",
          "reference-correct",
          "weight",
          "count",
          "by",
          "models",
          "fold");

  private Input() {}

  /** Every name that may be a column's, by which a header is found. */
  private static List<String> wanted(Arguments arguments) {
    return Stream.of(
            Stream.of("group", "crossed", "key")
                .flatMap(flag -> arguments.all(flag).stream())
                .flatMap(names -> CsvFile.groupNames(names).stream())
                .flatMap(
                    name -> Stream.concat(Stream.of(name), Stream.of(name.split("="))).distinct()),
            NAMING.stream().flatMap(flag -> arguments.all(flag).stream()),
            Stream.of(Flag.CLASS_SCORE, Flag.REFERENCE_CLASS_SCORE)
                .flatMap(flag -> arguments.columnsByLabel(flag).values().stream()),
            Filtered.conditions(arguments.all(Flag.WHERE)).keySet().stream())
        .flatMap(names -> names)
        .toList();
  }

  static Formats.Opened open(Arguments arguments, String path, InputStream standardInput) {
    List<String> wanted = wanted(arguments);
    List<String> paths = Stream.concat(Stream.of(path), arguments.all(Flag.JOIN).stream()).toList();
    Map<String, Set<String>> conditions = Filtered.conditions(arguments.all(Flag.WHERE));
    if (Set.copyOf(paths).size() < paths.size()) {
      throw new InputException(
          "A file is joined to itself. Name each file once. To join two sheets of a workbook, save"
              + " one of them as a file of its own.");
    }
    if (arguments.has("key") && paths.size() == 1 && !arguments.has("models")) {
      throw new InputException(
          "--key pairs the rows of --join or --models. Give one of them, or leave it out.");
    }
    List<Formats.Opened> files =
        paths.stream()
            .map(
                each ->
                    Formats.open(
                        each,
                        standardInput,
                        wanted,
                        encoding(arguments.text(Flag.ENCODING)),
                        arguments.text(Flag.SHEET)))
            .toList();
    if (arguments.has("sheet")
        && files.stream().noneMatch(file -> file.other() instanceof WorkbookRows)) {
      throw new InputException("--sheet is for an Excel workbook, and this is none. Leave it out.");
    }
    if (files.size() == 1 && conditions.isEmpty()) {
      return files.get(0);
    }
    List<String> names = files.stream().map(Formats.Opened::name).toList();
    List<Rows> sides = files.stream().map(Formats.Opened::rows).toList();
    // A column that every file has filters each before the join, since keys may recur under its
    // other values.
    Map<String, Set<String>> early = new LinkedHashMap<>(conditions);
    early
        .keySet()
        .removeIf(
            column ->
                sides.stream()
                    .anyMatch(side -> Choices.matches(column, side.header()).length == 0));
    conditions.keySet().removeAll(early.keySet());
    List<Rows> filtered =
        IntStream.range(0, sides.size())
            .mapToObj(i -> filtered(names.get(i), sides.get(i), early, arguments))
            .toList();
    return new Formats.Opened(
        names.get(0),
        filtered(
            String.join(" joined to ", names),
            sides.size() == 1
                ? filtered.get(0)
                : new Joined(names, filtered, arguments.list("key"), wanted, conditions),
            conditions,
            arguments));
  }

  private static Rows filtered(
      String name, Rows rows, Map<String, Set<String>> conditions, Arguments arguments) {
    return conditions.isEmpty() ? rows : new Filtered(name, rows, conditions, arguments);
  }

  private static @Nullable Charset encoding(@Nullable String name) {
    try {
      return name == null ? null : Charset.forName(name);
    } catch (IllegalArgumentException e) {
      throw new InputException(
          "There is no encoding "
              + Text.quote(String.valueOf(name))
              + ". Give a name such as UTF-8, windows-1251 or Shift_JIS.",
          e);
    }
  }
}
