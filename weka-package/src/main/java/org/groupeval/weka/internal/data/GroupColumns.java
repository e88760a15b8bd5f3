package org.groupeval.weka.internal.data;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.groupeval.InputException;
import org.groupeval.internal.text.Choices;
import org.groupeval.internal.text.GroupIds;
import org.groupeval.internal.text.Text;
import weka.core.Attribute;
import weka.core.Instance;
import weka.core.Instances;

/** The attributes that together hold a group id. */
public record GroupColumns(String name, List<Integer> indices) {
  /** The names of the attributes, as they are. */
  public static List<String> names(Instances data) {
    return IntStream.range(0, data.numAttributes())
        .mapToObj(index -> data.attribute(index).name())
        .toList();
  }

  /**
   * Finds the group.
   *
   * @param spec a name, with or without the mark; several with commas between; or nothing, for the
   *     marked attributes
   */
  public static GroupColumns find(List<String> names, String spec) {
    List<Integer> indices =
        spec.isBlank()
            ? marked(names)
            : parts(names, spec)
                .map(
                    part ->
                        part.matches("\\d{1,9}") && !has(names, part)
                            ? position(names, part)
                            : index(names, part))
                .toList();
    if (indices.isEmpty()) {
      throw new InputException(
          "Say which attribute is the group (the patient or subject), or mark it with the MarkGroup"
              + " filter. The attributes are "
              + Text.quoted(names)
              + ".");
    }
    return new GroupColumns(
        indices.stream()
            .map(index -> GroupMark.bare(names.get(index)))
            .collect(Collectors.joining(",")),
        indices);
  }

  /** The first of the choices, with ; between, that a data set has; empty for its marked group. */
  public static String choose(List<String> names, String choices, String dataset) {
    return NameLists.split(choices).stream()
        .filter(name -> exists(names, name))
        .findFirst()
        .or(() -> marked(names).isEmpty() ? Optional.empty() : Optional.of(""))
        .orElseThrow(
            () ->
                new InputException(
                    "Data set "
                        + Text.quote(dataset)
                        + " has no "
                        + (choices.isBlank() ? "marked group" : "attribute " + Text.quote(choices))
                        + ". Its attributes are "
                        + Text.quoted(names)
                        + ". Name the group; where it differs between data sets, give the names"
                        + " with ; between."));
  }

  /** Whether {@link #find} would find a spec that is not blank. */
  public static boolean exists(List<String> names, String spec) {
    return !spec.isBlank() && parts(names, spec).allMatch(part -> has(names, part));
  }

  /** The indices of the marked attributes. */
  public static List<Integer> marked(List<String> names) {
    return IntStream.range(0, names.size())
        .filter(index -> GroupMark.isOn(names.get(index)))
        .boxed()
        .toList();
  }

  /** The index of one attribute, whether it or the name has the mark or not. */
  public static int index(List<String> names, String name) {
    return names.contains(name)
        ? names.indexOf(name)
        : Choices.index("attribute", GroupMark.bare(name), bare(names));
  }

  /**
   * The index of an attribute given Weka's way: "first", "last", a number from 1, or else a name.
   */
  public static int position(List<String> names, String spec) {
    if (spec.equals("first") || spec.equals("last")) {
      return spec.equals("first") ? (names.get(0).isEmpty() ? 1 : 0) : names.size() - 1;
    }
    if (spec.matches("\\d{1,9}") && !names.contains(spec)) {
      int number = Integer.parseInt(spec);
      if (number < 1 || number > names.size()) {
        throw new InputException(
            "There is no attribute number "
                + number
                + ". Give a number from 1 to "
                + names.size()
                + ", or a name.");
      }
      return number - 1;
    }
    return index(names, spec);
  }

  private static Stream<String> parts(List<String> names, String spec) {
    return has(names, spec) ? Stream.of(spec) : Arrays.stream(spec.split(",", -1));
  }

  private static boolean has(List<String> names, String name) {
    return Choices.matches(GroupMark.bare(name), bare(names)).length > 0;
  }

  private static List<String> bare(List<String> names) {
    return names.stream().map(GroupMark::bare).toList();
  }

  /** A row's id; {@code number} counts from 1, for errors. */
  public String id(Instance row, long number) {
    List<String> parts = new ArrayList<>(indices.size());
    for (int index : indices) {
      Attribute attribute = row.attribute(index);
      if (attribute.isRelationValued()) {
        throw new InputException(
            "The attribute "
                + Text.quote(name)
                + " is relational. A group must be nominal, string or numeric.");
      }
      String part =
          row.isMissing(index)
              ? ""
              : attribute.isNumeric()
                  ? GroupIds.of(row.value(index), name)
                  : row.stringValue(index);
      if (part.isBlank()) {
        throw new InputException(
            "Row "
                + number
                + " has no group id in the attribute "
                + Text.quote(name)
                + ". Fill it in, or remove the row. (The header is not counted as a row.)");
      }
      if (part.startsWith("'") && part.matches("'(\\(.+-.+[\\])]|All)'")) {
        throw new InputException(
            "The ids in "
                + Text.quote(name)
                + " have been put into bins, such as "
                + part
                + ", which merges groups. Undo Discretize, and apply NumericToNominal to that"
                + " attribute first.");
      }
      parts.add(GroupMark.id(attribute.name(), part));
    }
    return GroupIds.join(parts);
  }

  /**
   * A copy of the data whose group's id is found by a pattern; the data itself for an empty
   * pattern.
   */
  public static Instances withPattern(Instances data, String group, String regex) {
    if (regex.isEmpty()) {
      return data;
    }
    List<Integer> indices = find(names(data), group).indices();
    if (indices.size() > 1) {
      throw new InputException(
          "A group pattern looks in one attribute. Name just that one as the group.");
    }
    Instances copy = Source.copy(data);
    String marked = GroupMark.withPattern(data.attribute(indices.get(0)).name(), regex);
    if (!marked.equals(data.attribute(indices.get(0)).name())) {
      copy.renameAttribute(indices.get(0), marked);
    }
    return copy;
  }

  /** The pattern in the group's mark; empty if it has none. */
  public static String pattern(Instances data, String group) {
    List<String> names = names(data);
    return GroupMark.pattern(names.get(find(names, group).indices().get(0)));
  }

  public List<String> ids(Instances data) {
    return IntStream.range(0, data.numInstances())
        .mapToObj(row -> id(data.instance(row), row + 1))
        .toList();
  }
}
