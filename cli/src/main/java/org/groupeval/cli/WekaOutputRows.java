package org.groupeval.cli;

import java.io.Reader;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.groupeval.Warning;
import org.jspecify.annotations.Nullable;

/**
 * What Weka prints with {@code -classifications CSV}. Its classes lose their numbers, and a
 * distribution's blank headings become {@code score_LABEL}.
 */
final class WekaOutputRows extends WekaText {
  /** The classes' names are looked for in so many rows. */
  private static final int SAMPLE = 100_000;

  private static final Pattern CLASS = Pattern.compile("(\\d+):(.*)");

  private final List<String> header;
  private final String separator;
  private final Map<Integer, String> labels = new HashMap<>();
  private final Deque<Map.Entry<Long, List<String>>> ahead = new ArrayDeque<>();
  private final int firstScore;
  private int scores;
  private boolean leaks;
  private boolean ended;
  private long position;

  WekaOutputRows(String name, Reader text) {
    super(name, text);
    String line = readLine();
    for (; line != null && !line.startsWith("inst#"); line = readLine()) {
      leaks =
          line.startsWith("=== Predictions")
              ? line.matches(".*(training data|cross-validation|test split).*")
              : leaks;
    }
    if (line == null || line.charAt("inst#".length()) == ' ') {
      throw error(
          "this is Weka's plain-text output, whose values are cut short. Choose the CSV form of"
              + " Output predictions.");
    }
    separator = line.substring("inst#".length(), "inst#".length() + 1);
    header = new ArrayList<>(split(line, separator));
    header.replaceAll(column -> column.replaceFirst("^group:([^;]*).*", "$1"));
    firstScore = header.indexOf("distribution");
    while (firstScore >= 0
        && firstScore + scores < header.size()
        && (scores == 0 || header.get(firstScore + scores).isEmpty())) {
      scores++;
    }
    for (List<String> row;
        labels.size() < scores && ahead.size() < SAMPLE && (row = read()) != null; ) {
      ahead.add(Map.entry(this.line, row));
    }
    IntStream.range(0, scores)
        .forEach(
            k -> header.set(firstScore + k, "score_" + labels.getOrDefault(k + 1, "#" + (k + 1))));
  }

  private @Nullable List<String> read() {
    String line = ended ? null : readLine();
    if (line == null || line.isEmpty()) {
      for (ended = true; line != null; line = readLine()) {
        if (line.startsWith("inst#")
            || line.matches("\\d+" + separator + ".*" + separator + ".*")) {
          throw error(
              "more predictions follow the first table. Keep one table, with no blank line in it.");
        }
      }
      return null;
    }
    List<String> row = new ArrayList<>(requireWidth(split(line, separator)));
    for (int column : List.of(1, 2)) {
      Matcher label = CLASS.matcher(row.get(column));
      if (label.matches()) {
        row.set(column, label.group(2));
        if (!label.group(2).equals("?") && label.group(1).length() < 9) {
          labels.put(Integer.valueOf(label.group(1)), label.group(2));
        }
      }
    }
    IntStream.range(firstScore, firstScore + scores)
        .forEach(column -> row.set(column, row.get(column).replace("*", "")));
    return row;
  }

  @Override
  public List<String> header() {
    return header;
  }

  @Override
  public @Nullable List<String> next() {
    if (ahead.isEmpty()) {
      List<String> row = read();
      position = line;
      return row;
    }
    position = ahead.element().getKey();
    return ahead.remove().getValue();
  }

  @Override
  public long position() {
    return position;
  }

  @Override
  public List<Warning> warnings() {
    return !leaks
        ? List.of()
        : List.of(
            new Warning(
                Warning.Code.SHARED_GROUPS,
                "Weka made these predictions on its training data, or on its own splits, which go"
                    + " by row. Groups were then in both training and test: the scores are"
                    + " optimistic, and no interval mends that. Use Grouped... or"
                    + " GroupedEvaluation."));
  }
}
