package org.groupeval.internal.summary;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.groupeval.Warning;
import org.groupeval.internal.text.ColumnNames;
import org.groupeval.internal.text.GroupIds;
import org.groupeval.internal.text.IdParts;
import org.groupeval.internal.text.Numbers;
import org.groupeval.internal.text.Text;

/** Sees from the groups' own name and ids that one subject makes several of them. */
final class SplitSubjects {
  private static final int FEWEST_SUBJECTS = 3;
  private static final int MOST_VISITS = 10;
  private static final String HARM =
      " one subject can be in both training and test, the scores are too good, and the intervals"
          + " are too narrow. ";

  /** A whole part of a file's name, such as P07. */
  private static final Pattern CODE = Pattern.compile("(?<![\\p{L}\\d])\\p{L}*\\d+(?![\\p{L}\\d])");

  private static final Pattern DATE =
      Pattern.compile("(19|20)\\d\\d-\\d\\d-\\d\\d.*|\\d\\d?[-./]\\d\\d?[-./]\\d{4}.*");

  private SplitSubjects() {}

  static Optional<Warning> check(Grouping grouping) {
    List<String> columns = List.of(grouping.name().split(",", -1));
    return columns.size() > 1
        ? joinedWithAnOccasion(columns, grouping.ids())
        : insideTheIds(grouping, IdParts::subject, false)
            .or(
                () ->
                    ColumnNames.isOccasion(grouping.name())
                        ? insideTheIds(grouping, SplitSubjects::firstCode, false)
                        : Optional.empty())
            .or(() -> insideTheIds(grouping, IdParts::stem, true));
  }

  private static Optional<Warning> joinedWithAnOccasion(List<String> columns, List<String> ids) {
    Optional<String> occasion = columns.stream().filter(ColumnNames::isOccasion).findFirst();
    if (occasion.isEmpty()
        || columns.stream()
            .noneMatch(column -> ColumnNames.isSubject(column) || ColumnNames.isBareId(column))) {
      return Optional.empty();
    }
    int[] others =
        IntStream.range(0, columns.size())
            .filter(part -> !ColumnNames.isOccasion(columns.get(part)))
            .toArray();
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
                Warning.Code.OTHER_GROUP,
                "With "
                    + Text.quote(occasion.get())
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

  private static Optional<String> firstCode(String id) {
    String name = id.substring(Math.max(id.lastIndexOf('/'), id.lastIndexOf('\\')) + 1);
    return DATE.matcher(name).matches()
        ? Optional.empty()
        : CODE.matcher(name).results().findFirst().map(MatchResult::group);
  }

  private static Optional<Warning> insideTheIds(
      Grouping grouping, Function<String, Optional<String>> code, boolean mayBeSites) {
    List<String> codes =
        grouping.ids().stream()
            .map(code)
            .takeWhile(Optional::isPresent)
            .flatMap(Optional::stream)
            .toList();
    long subjects = codes.stream().distinct().count();
    return codes.size() < grouping.size()
            || subjects < (mayBeSites ? IdParts.FEWEST_STEMS : FEWEST_SUBJECTS)
            || (mayBeSites && grouping.size() > MOST_VISITS * subjects)
            || 3 * subjects > 2L * grouping.size()
        ? Optional.empty()
        : Optional.of(
            new Warning(
                mayBeSites ? Warning.Code.NOT_CHECKED : Warning.Code.OTHER_GROUP,
                "The "
                    + Numbers.whole(grouping.size())
                    + " ids in "
                    + Text.quote(grouping.name())
                    + " start with just "
                    + Numbers.whole((double) subjects)
                    + " different codes. If those name the subjects,"
                    + HARM
                    + "Then find the code with a group pattern."));
  }
}
