package org.groupeval.tribuo;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.groupeval.Splitter;
import org.jspecify.annotations.Nullable;
import org.tribuo.Dataset;

/**
 * The tag of a view that a grouped split made. It is all that a model's provenance keeps of the
 * split.
 */
record SplitTag(
    boolean training, int index, String split, List<String> whole, List<String> divided) {
  private static final Pattern TEXT =
      Pattern.compile(
          "(?s)(training|test) rows of split (\\d{1,9}) of (.*?)(?:; whole: (.*); divided: (.*))?");
  private static final String BETWEEN = " | ";

  /**
   * The test side of the first split, with the metadata keys whose values the splits keep whole,
   * and those that they divide.
   */
  static SplitTag of(
      Dataset<?> data, String group, Splitter splitter, List<Splitter.Split> splits) {
    int[] foldOfRow = new int[data.size()];
    IntStream.range(0, splits.size())
        .forEach(
            fold ->
                Arrays.stream(splits.get(fold).test()).forEach(row -> foldOfRow[row] = fold + 1));
    Map<Boolean, List<String>> keys =
        data.getExample(0).getMetadata().keySet().stream()
            .filter(key -> !key.equals(LoadingNotes.KEY))
            .sorted()
            .collect(
                Collectors.partitioningBy(
                    key -> {
                      Map<Object, Integer> foldOfValue = new HashMap<>();
                      return IntStream.range(0, foldOfRow.length)
                          .allMatch(
                              row ->
                                  data.getExample(row)
                                      .getMetadataValue(key)
                                      .map(
                                          value ->
                                              foldOfValue.computeIfAbsent(
                                                      value, first -> foldOfRow[row])
                                                  == foldOfRow[row])
                                      .orElse(true));
                    }));
    return new SplitTag(
        false,
        0,
        splitter + " by " + group + ", deal " + Integer.toHexString(Arrays.hashCode(foldOfRow)),
        Stream.concat(keys.getOrDefault(true, List.of()).stream(), Stream.of(group))
            .distinct()
            .toList(),
        keys.getOrDefault(false, List.of()));
  }

  static Optional<SplitTag> parse(String tag) {
    Matcher parts = TEXT.matcher(tag);
    return parts.matches()
        ? Optional.of(
            new SplitTag(
                parts.group(1).equals("training"),
                Integer.parseInt(parts.group(2)) - 1,
                parts.group(3),
                keys(parts.group(4)),
                keys(parts.group(5))))
        : Optional.empty();
  }

  private static List<String> keys(@Nullable String text) {
    return text == null ? List.of() : List.of(text.split(Pattern.quote(BETWEEN)));
  }

  String text(boolean trainingSide, int number) {
    return (trainingSide ? "training" : "test")
        + " rows of split "
        + (number + 1)
        + " of "
        + split
        + "; whole: "
        + String.join(BETWEEN, whole)
        + "; divided: "
        + String.join(BETWEEN, divided);
  }

  boolean isTestFold() {
    return !training && !split.startsWith("grouped holdout");
  }

  /** Only the two sides of one split, or two folds' test rows, share no group. */
  boolean isApartFrom(SplitTag other) {
    return split.equals(other.split)
        && (index == other.index ? training != other.training : !training && !other.training);
  }
}
