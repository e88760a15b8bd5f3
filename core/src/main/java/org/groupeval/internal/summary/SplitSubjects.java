package org.groupeval.internal.summary;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.groupeval.Warning;
import org.groupeval.internal.text.ColumnNames;
import org.groupeval.internal.text.GroupIds;
import org.groupeval.internal.text.IdParts;
import org.groupeval.internal.text.Numbers;
import org.groupeval.internal.text.Text;

/** Sees from the groups' own name and ids that one subject makes several of them. */
final class SplitSubjects {
  private static final int FEWEST_SUBJECTS = 3;
  private static final int FEWEST_RETURNS = 2;
  private static final int MOST_VISITS = 10;
  private static final String HARM =
      " one subject can be in both training and test, the scores are too good, and the intervals"
          + " are too narrow. ";

  /** A part of a file's name, such as P07. */
  private static final Pattern CODE = Pattern.compile("\\p{L}*+\\d+");

  /** With the time that may follow it. */
  private static final Pattern DATE =
      Pattern.compile(
          "(?<!\\d)((19|20)\\d\\d[-_]?[01]\\d[-_]?[0-3]\\d|\\d\\d?[-./]\\d\\d?[-./]\\d{4})(?!\\d).*");

  private static final Pattern HASH = Pattern.compile("\\p{XDigit}{12}");

  private static final Pattern SOURCE =
      Pattern.compile(
          "(source|data(set|base)|db|corpus|batch|group|arm|region|city|institution)(id|name)?");

  private SplitSubjects() {}

  static Optional<Warning> check(Grouping grouping) {
    List<String> columns = List.of(grouping.name().split(",", -1));
    return columns.size() > 1
        ? joinedToTheSubject(columns, grouping.ids())
        : spelledOut(grouping)
            .or(
                () ->
                    insideTheIds(
                        grouping,
                        likeliestCode(grouping),
                        !ColumnNames.isOccasion(grouping.name())
                            && !grouping.ids().stream().allMatch(IdParts::isFileName)))
            .or(() -> insideTheIds(grouping, distinct(grouping, IdParts::stem), true));
  }

  /** A subject joined to anything but the place that numbers it. */
  private static Optional<Warning> joinedToTheSubject(List<String> columns, List<String> ids) {
    Predicate<String> isSubject =
        columns.stream().anyMatch(ColumnNames::isSubject)
            ? ColumnNames::isSubject
            : ColumnNames::isBareId;
    if (columns.stream().noneMatch(isSubject)) {
      return Optional.empty();
    }
    // A column whose every value is one group lies inside the subjects, whatever it is called.
    IntPredicate inside =
        part ->
            ColumnNames.isOccasion(columns.get(part))
                || ids.stream().map(id -> GroupIds.part(id, part)).distinct().count() == ids.size();
    Set<Integer> extra =
        IntStream.range(0, columns.size())
            .filter(part -> !isSubject.test(columns.get(part)))
            .filter(part -> !mayNumberSubjects(columns.get(part)) || inside.test(part))
            .boxed()
            .collect(Collectors.toCollection(TreeSet::new));
    int[] others =
        IntStream.range(0, columns.size()).filter(part -> !extra.contains(part)).toArray();
    long subjects =
        ids.stream()
            .map(id -> Arrays.stream(others).mapToObj(part -> GroupIds.part(id, part)).toList())
            .distinct()
            .count();
    String rest =
        Text.quote(Arrays.stream(others).mapToObj(columns::get).collect(Collectors.joining(",")));
    return subjects == ids.size()
        ? Optional.empty()
        : Optional.of(
            new Warning(
                extra.stream().anyMatch(inside::test)
                    ? Warning.Code.OTHER_GROUP
                    : Warning.Code.NOT_CHECKED,
                "With "
                    + Text.quoted(extra.stream().map(columns::get).toList())
                    + " in the id, "
                    + Text.count((double) subjects, "value")
                    + " of "
                    + rest
                    + " make "
                    + Text.count(ids.size(), "group")
                    + ". If each value is one subject,"
                    + HARM
                    + "Then group by "
                    + rest
                    + " alone."));
  }

  private static boolean mayNumberSubjects(String column) {
    return ColumnNames.isPlace(column) || SOURCE.matcher(ColumnNames.letters(column)).matches();
  }

  /** Where the words say so, a few returning subjects are enough, and P07 goes with P07_2. */
  private static Optional<Warning> spelledOut(Grouping grouping) {
    long subjects =
        grouping.ids().stream().map(id -> IdParts.subject(id).orElse(id)).distinct().count();
    return subjects < FEWEST_SUBJECTS || grouping.size() - subjects < FEWEST_RETURNS
        ? Optional.empty()
        : Optional.of(sharedCodes(grouping, subjects, false));
  }

  /** How many different parts the ids have; 0 if one has none. */
  private static long distinct(Grouping grouping, Function<String, Optional<String>> part) {
    List<String> parts =
        grouping.ids().stream()
            .map(part)
            .takeWhile(Optional::isPresent)
            .flatMap(Optional::stream)
            .toList();
    return parts.size() < grouping.size() ? 0 : parts.stream().distinct().count();
  }

  /** The most values that a code takes, of those before the first that seldom repeats. */
  private static long likeliestCode(Grouping grouping) {
    long most = 0;
    String first = grouping.ids().get(0);
    // An id that is one code holds no other, and there may be a million of them.
    long codes = IdParts.isOneCode(first) ? 0 : codes(first).count();
    for (int place = 0; place < codes; place++) {
      int skipped = place;
      long values = distinct(grouping, id -> codes(id).skip(skipped).findFirst());
      if (values == 0 || !repeats(values, grouping)) {
        break;
      }
      most = Math.max(most, values);
    }
    return most;
  }

  /** None in a hash, whose letters and digits fall into codes by chance. */
  private static Stream<String> codes(String id) {
    return HASH.matcher(id).find()
        ? Stream.empty()
        : CODE.matcher(DATE.matcher(id).replaceFirst("")).results().map(MatchResult::group);
  }

  private static boolean repeats(long values, Grouping grouping) {
    return 3 * values <= 2L * grouping.size();
  }

  private static Optional<Warning> insideTheIds(
      Grouping grouping, long subjects, boolean mayBeSites) {
    return subjects < (mayBeSites ? IdParts.FEWEST_STEMS : FEWEST_SUBJECTS)
            || (mayBeSites && grouping.size() > MOST_VISITS * subjects)
            || !repeats(subjects, grouping)
        ? Optional.empty()
        : Optional.of(sharedCodes(grouping, subjects, mayBeSites));
  }

  private static Warning sharedCodes(Grouping grouping, long subjects, boolean mayBeSites) {
    return new Warning(
        mayBeSites ? Warning.Code.NOT_CHECKED : Warning.Code.OTHER_GROUP,
        "The "
            + Numbers.whole(grouping.size())
            + " ids in "
            + Text.quote(grouping.name())
            + " share just "
            + Numbers.whole((double) subjects)
            + " different codes. If those name the subjects,"
            + HARM
            + "Then find the code with a group pattern (for Weka's Experimenter, in the filter"
            + " MarkGroup; in Tribuo, findGroups).");
  }
}
