package org.groupeval.cli;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.groupeval.InputException;
import org.groupeval.internal.csv.Rows;
import org.groupeval.internal.front.OtherGroups;
import org.groupeval.internal.text.ColumnNames;
import org.groupeval.internal.text.Labels;
import org.groupeval.internal.text.Shell;
import org.groupeval.internal.text.Text;

/**
 * Shows a user who has not yet named the columns what there is, and the command that seems to fit.
 * It never runs on a guess.
 */
final class FirstTry {
  private static final int MOST_LISTED = 30;
  private static final int SAMPLE = 200;
  private static final String GROUP = "group|cluster|record|passage|.*[._ ]?id";
  private static final String TRUTH =
      "(y.?)?(truth|true|actual|target|gold|observed|obs)(.?(label|class|value))?|ground.?truth|labels?|class|y|y.?test|outcome|diagnosis";
  private static final String PREDICTED =
      "(y.?)?\\.?pred(icted|ictions?|s)?(.?(label|class|value))?|y.?hat|classification";
  private static final String SCORE = "(y.?)?(score|prob|proba|probability|risk)|p";
  private static final String CORRECT = "(is.?)?correct|exact.?match|acc";

  private final Arguments arguments;
  private final List<String> header;
  private final List<List<String>> rows = new ArrayList<>();
  private final List<String> added = new ArrayList<>();

  private FirstTry(Arguments arguments, Rows source) {
    this.arguments = arguments;
    header = source.header();
    for (List<String> row; rows.size() < SAMPLE && (row = source.next()) != null; ) {
      rows.add(row);
    }
  }

  /** The flags that every run needs, and this one lacks. */
  static List<String> missing(Arguments arguments) {
    List<String> missing = new ArrayList<>();
    boolean ownScore = arguments.has("value") || arguments.has("correct");
    if (!arguments.has("group")) {
      missing.add("the patient or subject with --group");
    }
    if (!ownScore && !arguments.has("truth")) {
      missing.add("the true class with --truth");
    }
    if (!ownScore && Stream.of("predicted", "score", "class-score").noneMatch(arguments::has)) {
      missing.add("the predictions with --predicted, or the scores with --score");
    }
    return missing;
  }

  static InputException advice(Arguments arguments, String name, Rows source, String commandLine) {
    FirstTry guess = new FirstTry(arguments, source);
    guess.guess();
    return new InputException(
        "Name the column of "
            + String.join("; of ", missing(arguments))
            + ".\n\n"
            + Text.printable(name)
            + " has these columns"
            + (guess.rows.size() < SAMPLE ? "" : ", with values from its first " + SAMPLE + " rows")
            + ":\n"
            + guess.listed()
            + guess.hints()
            + "\nThis is a guess, so check it"
            + (guess.added.contains("COLUMN") || guess.added.contains("CLASS")
                ? " and fill in the words in capitals"
                : "")
            + ":\n  "
            + Text.printable(commandLine + " " + Shell.line(guess.added)));
  }

  private List<String> values(String column) {
    return values(header.indexOf(column));
  }

  private List<String> values(int column) {
    return rows.stream()
        .map(row -> row.get(column))
        .filter(value -> !value.isEmpty())
        .distinct()
        .toList();
  }

  private String listed() {
    return IntStream.range(0, header.size())
            .filter(column -> !header.get(column).isEmpty())
            .limit(MOST_LISTED)
            .mapToObj(
                column ->
                    Text.shorten(
                            Text.printable(
                                String.format(
                                    Locale.ROOT,
                                    "  %-22s %s",
                                    header.get(column),
                                    values(column).stream()
                                        .limit(4)
                                        .map(value -> sample(value))
                                        .collect(
                                            Collectors.joining(
                                                ", ",
                                                "",
                                                values(column).size() > 4 ? ", ..." : "")))),
                            2 * Text.WIDTH)
                        + "\n")
            .collect(Collectors.joining())
        + (header.size() > MOST_LISTED ? "  and " + (header.size() - MOST_LISTED) + " more\n" : "");
  }

  /** Paths start alike, and differ at their end. */
  private static String sample(String value) {
    return Text.shorten(value.replaceFirst("^\\S*[/\\\\](?=\\S*\\.\\p{Alpha}\\w*$)", ".../"), 24);
  }

  private String hints() {
    boolean headless =
        IntStream.range(0, header.size())
            .anyMatch(
                column ->
                    !Labels.isNumber(header.get(column))
                        && !header.get(column).isEmpty()
                        && rows.stream()
                            .anyMatch(row -> row.get(column).equals(header.get(column))));
    return (headless
            ? "\nIf the file has no header, give the columns' numbers from 1, as in --group 1.\n"
            : "")
        + (!headless && Collections.indexOfSubList(added, List.of("--group", "COLUMN")) >= 0
            ? "\n"
                + "If the subject is part of a longer name, add a pattern, as in --group-pattern"
                + " \"P(\\d+)\".\n"
            : "");
  }

  private Optional<String> named(String pattern) {
    return header.stream()
        .filter(column -> column.toLowerCase(Locale.ROOT).matches(pattern))
        .findFirst();
  }

  private void add(String flag, Optional<String> column) {
    if (!arguments.has(flag)) {
      added.addAll(List.of("--" + flag, column.orElse("COLUMN")));
    }
  }

  /**
   * A column of small numbers, such as a region's, may just happen to look like classes. One that
   * is never wrong is more likely the truth again.
   */
  private boolean agreesAsAModelDoes(String truth, String column) {
    List<String> truths = rows.stream().map(row -> row.get(header.indexOf(truth))).toList();
    long hits = 0;
    double byChance = 0;
    for (int row = 0; row < rows.size(); row++) {
      String value = rows.get(row).get(header.indexOf(column));
      hits += value.equals(truths.get(row)) ? 1 : 0;
      byChance += Collections.frequency(truths, value) / (double) rows.size();
    }
    return hits < rows.size() && hits > byChance + 0.1 * (rows.size() - byChance);
  }

  /** Lines of counts have no id of their own. */
  private boolean namesEachRow(String column) {
    return ColumnNames.isItem(column)
        && !added.contains(column)
        && values(column).size() == rows.size();
  }

  private void guess() {
    // An id that never repeats is a row's, unless each line sums up a group.
    add(
        "group",
        OtherGroups.likeliest(header)
            .or(
                () ->
                    header.stream()
                        .filter(
                            column ->
                                column.toLowerCase(Locale.ROOT).matches(GROUP)
                                    && (values(column).size() < rows.size()
                                        || Tallies.fits(header)))
                        .findFirst()));
    if (Tallies.fits(header) || arguments.has("value") || arguments.has("correct")) {
      return;
    }
    Optional<String> truth =
        Optional.ofNullable(arguments.text(Flag.TRUTH))
            .filter(header::contains)
            .or(() -> named("(ground.?)?truth|y.?true"))
            .or(() -> named(TRUTH));
    Optional<String> predicted =
        named(PREDICTED)
            .or(
                () ->
                    truth.flatMap(
                        own ->
                            header.stream()
                                .filter(
                                    column ->
                                        !column.equals(own)
                                            && values(column).size() > 1
                                            && values(own).containsAll(values(column))
                                            && agreesAsAModelDoes(own, column))
                                .findFirst()));
    if (!arguments.has("truth") && predicted.isEmpty() && named(CORRECT).isPresent()) {
      add("correct", named(CORRECT));
    } else {
      add("truth", truth);
      if (predicted.isEmpty() && named(SCORE).isPresent() && !arguments.has("predicted")) {
        add("score", named(SCORE));
        add("positive", Optional.of("CLASS"));
      } else if (!arguments.has("score") && !arguments.has("class-score")) {
        add("predicted", predicted);
      }
      named(Mistakes.COUNT_COLUMN.pattern())
          .filter(
              column ->
                  !added.contains(column)
                      && header.stream().noneMatch(this::namesEachRow)
                      && values(column).stream().allMatch(value -> value.matches("\\d+")))
          .ifPresent(column -> add("count", Optional.of(column)));
      if (!arguments.asksForNumbers()
          && truth
              .filter(column -> values(column).stream().anyMatch(Labels::isFraction))
              .isPresent()) {
        added.add("--numeric");
      }
    }
    header.stream()
        .filter(column -> Census.namesModels(column) && values(column).size() > 0)
        .findFirst()
        .ifPresent(column -> add("models", Optional.of(column)));
  }
}
