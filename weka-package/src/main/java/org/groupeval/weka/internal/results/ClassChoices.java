package org.groupeval.weka.internal.results;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.groupeval.InputException;
import org.groupeval.Warning;
import org.groupeval.internal.text.Labels;
import org.groupeval.internal.text.Text;
import org.groupeval.weka.internal.data.NameLists;

/** One data set's positive class and order of classes, out of lists that serve them all. */
public final class ClassChoices {
  private final String dataset;
  private final int number;
  private final List<String> classes;
  private final List<List<String>> ofEachDataSet;

  /** With every data set's classes, in the order of the results. */
  public ClassChoices(String dataset, int place, List<List<String>> ofEachDataSet) {
    this.dataset = dataset;
    this.ofEachDataSet = ofEachDataSet;
    number = place + 1;
    classes = ofEachDataSet.get(place);
  }

  /** The list for a window's choices. An empty one follows the first with the same classes. */
  public static String list(List<NameLists.Pick> picks) {
    List<String> chosen =
        picks.stream()
            .map(
                own ->
                    Stream.concat(Stream.of(own), picks.stream())
                        .filter(
                            pick -> Set.copyOf(pick.offered()).equals(Set.copyOf(own.offered())))
                        .map(NameLists.Pick::chosen)
                        .filter(label -> !label.isEmpty())
                        .findFirst()
                        .orElse(""))
            .toList();
    // A lone class may hold any character.
    return Set.copyOf(chosen).size() == 1
        ? chosen.get(0)
        : IntStream.range(0, chosen.size())
            .filter(i -> !chosen.get(i).isEmpty())
            .mapToObj(i -> (i + 1) + "=" + chosen.get(i))
            .collect(Collectors.joining(";"));
  }

  /** The class that follows this data set's number and =, or else the first that it has. */
  public String positive(String list) {
    return own(list)
        .or(() -> first(list, classes))
        .filter(classes::contains)
        .orElseThrow(
            () ->
                new InputException(
                    "The data set "
                        + Text.quote(dataset)
                        + (own(list).isEmpty() && list.matches("\\d+=.*")
                            ? " has no positive class yet. It has "
                            : " has no class " + Text.quote(own(list).orElse(list)) + ", only ")
                        + Text.quoted(classes)
                        + ". Give a positive class for each data set: in the window under 'Positive"
                        + " in', whose lists scroll, or in -positive with ; between."));
  }

  private Optional<String> own(String list) {
    String start = number + "=";
    return NameLists.split(list).stream()
        .filter(entry -> entry.startsWith(start) && !classes.contains(entry))
        .map(entry -> entry.substring(start.length()))
        .findFirst();
  }

  private static Optional<String> first(String list, List<String> classes) {
    return Stream.concat(Stream.of(list), NameLists.split(list).stream())
        .filter(classes::contains)
        .findFirst();
  }

  /** A listed class that this data set has, and that no data set gets to, was probably meant. */
  public List<Warning> unreachedPositive(String list) {
    List<String> used = ofEachDataSet.stream().flatMap(each -> first(list, each).stream()).toList();
    return NameLists.split(list).stream()
        .filter(name -> own(list).isEmpty() && !classes.contains(list))
        .filter(name -> classes.contains(name) && !used.contains(name))
        .limit(1)
        .map(
            name ->
                new Warning(
                    Warning.Code.ODD_LABELS,
                    NameLists.passedOver("positive class", positive(list), name)
                        + " If that was meant, list it as "
                        + Text.quote(number + "=" + name)
                        + ", with this data set's number."))
        .toList();
  }

  /** The first of the orders that has all its classes. Classes that are numbers need none. */
  public List<String> order(String orders) {
    List<List<String>> given =
        NameLists.split(orders).stream().map(order -> List.of(order.split(","))).toList();
    for (List<String> order : given) {
      if (order.stream().map(String::strip).toList().containsAll(classes)) {
        return order;
      }
    }
    if (given.isEmpty() || classes.stream().allMatch(Labels::isNumber)) {
      return List.of();
    }
    throw new InputException(
        "No order has all the classes of the data set "
            + Text.quote(dataset)
            + ": "
            + Text.quoted(classes)
            + ". Where data sets have different scales, give an order for each, with ; between.");
  }

  /** Another data set's class in the middle of an order counts as a step. */
  public List<Warning> mergedScales(String orders) {
    List<String> order = order(orders).stream().map(String::strip).toList();
    int[] places = classes.stream().mapToInt(order::indexOf).sorted().toArray();
    List<String> foreign =
        order.isEmpty()
                || places.length == 0
                || ofEachDataSet.stream().anyMatch(each -> each.containsAll(order))
            ? List.of()
            : order.subList(places[0], places[places.length - 1]).stream()
                .filter(label -> !classes.contains(label))
                .filter(label -> ofEachDataSet.stream().anyMatch(each -> each.contains(label)))
                .toList();
    return foreign.isEmpty()
        ? List.of()
        : List.of(
            new Warning(
                Warning.Code.ODD_LABELS,
                "The order counts "
                    + Text.quoted(foreign)
                    + ", which only other data sets have, as steps between this one's classes. If"
                    + " the scales differ, give an order for each, with ; between."));
  }
}
