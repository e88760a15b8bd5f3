package org.groupeval.weka.gui;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.groupeval.InputException;
import org.groupeval.internal.front.OtherGroups;
import org.groupeval.internal.front.SharedOption.Choice;
import org.groupeval.internal.text.Numbers;
import org.groupeval.internal.text.Text;
import org.groupeval.weka.internal.data.GroupColumns;
import org.groupeval.weka.internal.data.GroupMark;
import weka.core.Instances;

/** The fields that choose the group, and the line that shows what that choice gives. */
final class GroupFields {
  private final Form form;
  private final Instances data;
  private String described = "";
  private String description = "";

  GroupFields(Form form, Instances data) {
    this.form = form;
    this.data = data;
    form.choice(
        "group",
        "Group attribute",
        "The attribute that says which patient or subject a row comes from. The classifier never"
            + " sees it.",
        attributes("(choose one)"));
    form.choice(
        "group-and",
        "Together with",
        "A second attribute that is part of the id, such as the site, if patient numbers start"
            + " again at each site.",
        attributes("(nothing else)"));
  }

  List<Choice> attributes(String none) {
    List<String> names = GroupColumns.names(data);
    List<Choice> choices = new ArrayList<>(List.of(new Choice("", none)));
    if (GroupColumns.marked(names).size() > 1) {
      choices.addAll(Choice.of(List.of(GroupColumns.find(names, "").name())));
    }
    IntStream.range(0, names.size())
        .filter(index -> index != data.classIndex())
        .forEach(
            index -> choices.add(new Choice(GroupMark.bare(names.get(index)), names.get(index))));
    return choices;
  }

  /** A mark wins over what was remembered, and that over a likely name. */
  void suggest() {
    List<String> names = GroupColumns.names(data);
    if (!GroupColumns.marked(names).isEmpty()) {
      form.set("group", GroupColumns.find(names, "").name());
      form.set("group-and", "");
    } else if (form.get("group").isEmpty()) {
      OtherGroups.likeliest(names).ifPresent(name -> form.set("group", name));
    }
  }

  private String pattern = "";

  String group() {
    String second = form.get("group-and");
    return form.get("group")
        + (form.get("group").isEmpty() || second.isEmpty() || second.equals(form.get("group"))
            ? ""
            : "," + second);
  }

  /** The number of groups; throws if the choice gives none. */
  List<String> ids() {
    if (group().isEmpty()) {
      throw new InputException(
          "Choose the attribute that says which patient or subject a row comes from.");
    }
    Instances marked = GroupColumns.withPattern(data, group(), form.get("group-pattern"));
    return GroupColumns.find(GroupColumns.names(marked), group()).ids(marked);
  }

  void update() {
    if (!group().equals(described) || !form.get("group-pattern").equals(pattern)) {
      described = group();
      pattern = form.get("group-pattern");
      description = described.isEmpty() ? "" : describe();
    }
    form.remark("group", description, false);
  }

  private String numberedAnew() {
    List<String> names = GroupColumns.names(data);
    return OtherGroups.places(names).stream()
        .filter(
            place ->
                !OtherGroups.places(List.of(group())).contains(group())
                    && Set.copyOf(GroupColumns.find(names, group() + "," + place).ids(data)).size()
                        > Set.copyOf(ids()).size())
        .findFirst()
        .map(
            place ->
                " Ids recur under several values of "
                    + Text.quote(place)
                    + ". If those are different people, choose it under 'Together with'.")
        .orElse("");
  }

  private String describe() {
    try {
      var sizes =
          ids().stream()
              .collect(Collectors.groupingBy(id -> id, Collectors.counting()))
              .values()
              .stream()
              .mapToLong(size -> size)
              .summaryStatistics();
      String likelier =
          OtherGroups.likeliest(GroupColumns.names(data).stream().map(GroupMark::bare).toList())
              .filter(name -> !List.of(described.split(",", -1)).contains(name))
              .map(name -> " " + Text.quote(name) + " looks more like the subject.")
              .orElse("");
      return Text.count((double) sizes.getCount(), "group")
          + " of "
          + (sizes.getMin() == sizes.getMax()
              ? ""
              : Numbers.whole((double) sizes.getMin()) + " to ")
          + Text.count((double) sizes.getMax(), "row")
          + "."
          + (sizes.getMax() == 1 ? " That is a row id." : "")
          + likelier
          + numberedAnew();
    } catch (InputException e) {
      return String.valueOf(e.getMessage());
    }
  }
}
