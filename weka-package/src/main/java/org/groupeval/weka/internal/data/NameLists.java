package org.groupeval.weka.internal.data;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.groupeval.InputException;
import org.groupeval.Warning;
import org.groupeval.internal.text.Choices;
import org.groupeval.internal.text.Text;

/** Groups or classes with ; between, of which each data set takes the first that it has. */
public final class NameLists {
  private NameLists() {}

  /** What a data set has, and what the user chose of that; empty for nothing. */
  public record Pick(List<String> offered, String chosen) {
    private boolean passesOver(String name) {
      int[] found = Choices.matches(name, offered);
      return found.length > 0 && !offered.get(found[0]).equals(chosen);
    }
  }

  public static List<String> split(String list) {
    return Arrays.stream(list.split(";"))
        .map(String::strip)
        .filter(name -> !name.isEmpty())
        .toList();
  }

  /** The list that gives each data set its own choice; if there is none, throws with that fix. */
  public static String join(List<Pick> picks, String fix) {
    List<Pick> waiting =
        new ArrayList<>(picks.stream().filter(pick -> !pick.chosen.isEmpty()).toList());
    List<String> names = new ArrayList<>();
    while (!waiting.isEmpty()) {
      List<String> left = waiting.stream().map(Pick::chosen).distinct().toList();
      String next =
          left.stream()
              .filter(name -> waiting.stream().noneMatch(pick -> pick.passesOver(name)))
              .findFirst()
              .orElseThrow(
                  () ->
                      new InputException(
                          "Data sets that each have more than one of "
                              + Text.quoted(left)
                              + " cannot use different ones at once. "
                              + fix));
      names.add(next);
      waiting.removeIf(pick -> pick.chosen.equals(next));
    }
    return String.join(";", names);
  }

  /** A later name in the list that could be the subject of which the groups are parts. */
  public static List<Warning> unreachedGroup(String list, GroupedRows rows) {
    List<String> features = GroupColumns.names(rows.features());
    return split(list).stream()
        .filter(name -> !name.equalsIgnoreCase(rows.groupName()))
        .flatMapToInt(name -> Arrays.stream(Choices.matches(name, features)))
        .filter(index -> index != rows.features().classIndex() && mayBeTheSubject(rows, index))
        .limit(1)
        .mapToObj(
            index ->
                new Warning(
                    Warning.Code.OTHER_GROUP,
                    passedOver("group", rows.groupName(), features.get(index))
                        + " If that is the subject, one subject is in both training and test, and"
                        + " the scores are too good. Then list it first."))
        .toList();
  }

  /** It holds whole groups, or crosses fewer groups than it has values. */
  private static boolean mayBeTheSubject(GroupedRows rows, int index) {
    List<List<String>> pairs =
        IntStream.range(0, rows.groups().size())
            .mapToObj(
                row ->
                    List.of(
                        rows.groups().get(row),
                        Objects.toString(FeatureChecks.text(rows.features().instance(row), index))))
            .distinct()
            .toList();
    long groups = pairs.stream().map(pair -> pair.get(0)).distinct().count();
    long values = pairs.stream().map(pair -> pair.get(1)).distinct().count();
    return pairs.size() > values && (pairs.size() == groups || values > groups);
  }

  public static String passedOver(String role, String used, String other) {
    return "The "
        + role
        + " is "
        + Text.quote(used)
        + ", the first in the list that this data set has, but it also has "
        + Text.quote(other)
        + ".";
  }
}
