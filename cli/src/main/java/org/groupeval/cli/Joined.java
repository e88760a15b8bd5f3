package org.groupeval.cli;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.groupeval.InputException;
import org.groupeval.Warning;
import org.groupeval.internal.csv.CsvFile;
import org.groupeval.internal.csv.Rows;
import org.groupeval.internal.text.Choices;
import org.groupeval.internal.text.Numbers;
import org.groupeval.internal.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * Several files side by side: by a key, with all but the first in memory, or else by the order of
 * their rows.
 */
final class Joined extends Rows.From {
  /** For all that is held in memory. */
  static final int MOST_HELD = 5_000_000;

  private static final int MOST_IDS = 8;

  private final List<String> names;
  private final List<Rows> files;
  private final List<int[]> keys;
  private final List<String> header = new ArrayList<>();

  /** Each column's file, and its place there. */
  private final List<int[]> places = new ArrayList<>();

  /** Columns that several files have, and that the user named without a file. */
  private final Map<String, List<int[]>> shared = new LinkedHashMap<>();

  /** Those that the user did not name at all. */
  private final Map<String, List<int[]>> unused = new LinkedHashMap<>();

  private final OrderCheck order = new OrderCheck();

  private final List<Map<List<String>, List<String>>> held = new ArrayList<>();
  private final Set<List<String>> used = new HashSet<>();

  /** What a filter will ask of the joined rows. */
  private final Map<String, Set<String>> conditions;

  /** Null until the first file ends. */
  private @Nullable Iterator<List<String>> leftOver;

  Joined(
      List<String> names,
      List<Rows> files,
      List<String> key,
      List<String> wanted,
      Map<String, Set<String>> conditions) {
    super(files.get(0));
    this.conditions = conditions;
    this.names = names;
    this.files = files;
    keys =
        IntStream.range(0, files.size())
            .mapToObj(file -> key.stream().mapToInt(column -> column(file, column)).toArray())
            .toList();
    Map<String, List<int[]>> byName = new LinkedHashMap<>();
    IntStream.range(0, files.size())
        .forEach(
            file ->
                IntStream.range(0, files.get(file).header().size())
                    .filter(column -> !files.get(file).header().get(column).isBlank())
                    .forEach(
                        column ->
                            byName
                                .computeIfAbsent(
                                    files.get(file).header().get(column).toLowerCase(Locale.ROOT),
                                    name -> new ArrayList<>())
                                .add(new int[] {file, column})));
    byName.values().forEach(same -> addColumns(same, wanted));
    watchRenamedIds(byName.values());
    List<int[]> indices =
        IntStream.range(0, files.size())
            .filter(file -> files.get(file).header().get(0).isBlank())
            .mapToObj(file -> new int[] {file, 0})
            .toList();
    if (indices.size() > 1) {
      unused.put("", indices);
    }
    IntStream.range(0, key.isEmpty() ? 0 : files.size())
        .forEach(file -> held.add(file == 0 ? Map.of() : hold(file)));
  }

  /** A key may give a name for each file, as in "image_id=id". */
  private int column(int file, String key) {
    List<String> own = files.get(file).header();
    String[] parts = key.split("=");
    String name = parts.length == files.size() ? parts[file] : key;
    try {
      return Choices.indexOrNumber(
          "column",
          Stream.concat(Stream.of(key, name), Stream.of(parts))
              .filter(each -> Choices.matches(each, own).length > 0)
              .findFirst()
              .orElse(name),
          own);
    } catch (InputException e) {
      throw new InputException(
          names.get(file)
              + ": "
              + e.getMessage()
              + " If the files name it differently, give both, as in --key image_id=id.",
          e);
    }
  }

  /** Ids that only one file has under that name may still be the same ids. */
  private void watchRenamedIds(Collection<List<int[]>> byName) {
    List<int[]> ids =
        byName.stream()
            .filter(same -> same.size() == 1)
            .map(same -> same.get(0))
            .filter(place -> OrderCheck.looksLikeAnId(nameAt(place)))
            .limit(MOST_IDS)
            .toList();
    for (int[] first : ids) {
      ids.stream()
          .filter(other -> first[0] == 0 && other[0] > 0)
          .forEach(other -> unused.put(nameAt(first) + "=" + nameAt(other), List.of(first, other)));
    }
  }

  private String nameAt(int[] place) {
    return files.get(place[0]).header().get(place[1]);
  }

  private void addColumns(List<int[]> same, List<String> wanted) {
    String name = nameAt(same.get(0));
    header.add(name);
    places.add(same.get(0));
    if (same.size() > 1) {
      same.forEach(
          place -> {
            header.add(stem(place[0]) + "." + name);
            places.add(place);
          });
      if (wanted.stream().anyMatch(name::equalsIgnoreCase)) {
        shared.put(name, same);
      } else if (same.stream()
          .map(place -> stem(place[0]) + "." + name)
          .noneMatch(own -> wanted.stream().anyMatch(own::equalsIgnoreCase))) {
        unused.put(name, same);
      }
    }
  }

  /** With its folder only where two files have the same name. */
  private String stem(int file) {
    UnaryOperator<String> bare =
        path -> path.replaceFirst("(?i)\\.gz$", "").replaceFirst("\\.[^./\\\\]*$", "");
    UnaryOperator<String> last = path -> bare.apply(path).replaceFirst(".*[/\\\\]", "");
    return names.stream().map(last).filter(last.apply(names.get(file))::equals).count() > 1
        ? bare.apply(names.get(file))
        : last.apply(names.get(file));
  }

  private List<String> key(int file, List<String> row) {
    List<String> key =
        Arrays.stream(keys.get(file))
            .mapToObj(column -> CsvFile.tidyLabel(row.get(column)))
            .toList();
    if (key.contains("")) {
      throw error(file, "the key is blank. Fill it in.");
    }
    return key;
  }

  private Map<List<String>, List<String>> hold(int file) {
    Map<List<String>, List<String>> rows = new LinkedHashMap<>();
    int before = held.stream().mapToInt(Map::size).sum();
    for (List<String> row = files.get(file).next(); row != null; row = files.get(file).next()) {
      if (rows.put(key(file, row), row) != null) {
        throw repeated(file, row);
      }
      if (before + rows.size() > MOST_HELD) {
        throw error(
            file,
            "a join by key holds at most "
                + Numbers.whole(MOST_HELD)
                + " rows in memory. Sort the files alike, and leave --key out.");
      }
    }
    return rows;
  }

  private InputException repeated(int file, List<String> row) {
    return error(
        file,
        "the key "
            + Text.quoted(key(file, row))
            + " comes twice. Give a key that tells rows apart, such as --key patient,image."
            + (file == 0
                ? " If the other file has one line for each patient, copy its columns into this"
                    + " one instead: a join pairs rows one to one."
                : ""));
  }

  private InputException error(int file, String message) {
    return new InputException(
        names.get(file)
            + ", "
            + files.get(file).unit()
            + " "
            + files.get(file).position()
            + ": "
            + message);
  }

  @Override
  public List<String> header() {
    return header;
  }

  @Override
  public @Nullable List<String> next() {
    if (leftOver != null) {
      return leftOver.hasNext() ? leftOver.next() : null;
    }
    List<String> first = source.next();
    List<List<String>> rows = new ArrayList<>();
    if (first != null) {
      rows.add(first);
    }
    if (first != null && !held.isEmpty()) {
      List<String> key = key(0, first);
      if (!used.add(key)) {
        throw repeated(0, first);
      }
      if (!isInEveryFile(key) && isUnwanted(0, first)) {
        held.stream().skip(1).forEach(others -> others.remove(key));
        return alone(0, first);
      }
    }
    for (int file = 1; file < files.size(); file++) {
      Optional.ofNullable(held.isEmpty() ? inOrder(file, first) : byKey(file, first))
          .ifPresent(rows::add);
    }
    if (first == null) {
      leftOver =
          IntStream.range(0, held.size())
              .boxed()
              .flatMap(file -> held.get(file).values().stream().map(row -> alone(file, row)))
              .iterator();
      return next();
    }
    shared.forEach(
        (name, same) -> {
          List<String> values =
              same.stream()
                  .map(place -> CsvFile.tidyLabel(rows.get(place[0]).get(place[1])))
                  .distinct()
                  .toList();
          if (values.size() > 1) {
            throw error(
                0,
                "the files disagree on "
                    + Text.quote(name)
                    + ": "
                    + Text.quoted(values)
                    + ". If each has its own, name one, as in "
                    + Text.quote(stem(same.get(0)[0]) + "." + name)
                    + ". Otherwise their rows are not paired: check --key.");
          }
        });
    if (held.isEmpty()) {
      unused.forEach(
          (name, same) ->
              same.forEach(
                  place ->
                      order.see(
                          name,
                          names.get(place[0]),
                          rows.get(same.get(0)[0]).get(same.get(0)[1]),
                          rows.get(place[0]).get(place[1]))));
    }
    return places.stream().map(place -> rows.get(place[0]).get(place[1])).toList();
  }

  private boolean isInEveryFile(List<String> key) {
    return held.stream().skip(1).allMatch(rows -> rows.containsKey(key));
  }

  /** A row that only one file has. The filter counts it, and sees whether it shows a leak. */
  private List<String> alone(int file, List<String> row) {
    return places.stream()
        .map(
            place ->
                place[0] == file ? row.get(place[1]) : field(file, row, nameAt(place)).orElse(""))
        .toList();
  }

  private Optional<String> field(int file, List<String> row, String column) {
    return Arrays.stream(Choices.matches(column, files.get(file).header()))
        .mapToObj(row::get)
        .findFirst();
  }

  private boolean isUnwanted(int file, List<String> row) {
    return conditions.entrySet().stream()
        .anyMatch(
            condition ->
                field(file, row, condition.getKey())
                    .filter(value -> !condition.getValue().contains(CsvFile.tidyLabel(value)))
                    .isPresent());
  }

  private @Nullable List<String> inOrder(int file, @Nullable List<String> first) {
    List<String> row = files.get(file).next();
    if ((row == null) != (first == null)) {
      boolean byOne = files.get(row == null ? 0 : file).next() == null;
      throw new InputException(
          names.get(file)
              + " has "
              + (row == null ? "fewer" : "more")
              + " rows than "
              + names.get(0)
              + ", so they cannot be paired in order. Give both the same rows."
              + (byOne
                  ? " They differ by one: if "
                      + names.get(row == null ? file : 0)
                      + " has no header, its first row was taken for one, so add a line of names."
                  : ""));
    }
    return row;
  }

  private @Nullable List<String> byKey(int file, @Nullable List<String> first) {
    if (first == null) {
      List<List<String>> unmatched =
          held.get(file).entrySet().stream()
              .filter(entry -> !isUnwanted(file, entry.getValue()))
              .map(Map.Entry::getKey)
              .toList();
      unmatched.stream()
          .findFirst()
          .ifPresent(
              key -> {
                throw new InputException(
                    names.get(file)
                        + " has "
                        + Text.count(unmatched.size(), "key")
                        + " that "
                        + names.get(0)
                        + " lacks, such as "
                        + Text.quoted(key)
                        + ". Give both the same rows, or keep some with --where.");
              });
      return null;
    }
    return Optional.ofNullable(held.get(file).remove(key(0, first)))
        .orElseThrow(
            () ->
                error(
                    0,
                    "the key "
                        + Text.quoted(key(0, first))
                        + " is not in "
                        + names.get(file)
                        + held.get(file).keySet().stream()
                            .findFirst()
                            .map(other -> ", which has keys such as " + Text.quoted(other))
                            .orElse("")
                        + ". Write the keys alike, and give both the same rows, or keep some with"
                        + " --where."));
  }

  @Override
  public List<Warning> warnings() {
    return Stream.concat(
            Stream.concat(
                order.finish().stream(), files.stream().flatMap(file -> file.warnings().stream())),
            held.isEmpty() && shared.isEmpty()
                ? Stream.of(
                    new Warning(
                        Warning.Code.FILE_READING,
                        "The files were paired by the order of their rows. They share no column"
                            + " that is used, so that was not checked. If rows have an id, give"
                            + " --key."))
                : Stream.empty())
        .distinct()
        .toList();
  }

  @Override
  public void close() {
    files.forEach(Rows::close);
  }
}
