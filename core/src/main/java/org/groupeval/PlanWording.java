package org.groupeval;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import org.groupeval.internal.summary.Cells;
import org.groupeval.internal.summary.Design;
import org.groupeval.internal.summary.Grouping;
import org.groupeval.internal.summary.Notes;
import org.groupeval.internal.text.Numbers;
import org.groupeval.internal.text.Text;

/** Words a plan so that it could go into a study protocol. */
record PlanWording(Plan plan, Plan.Answer answer) {
  List<String> paragraphs() {
    List<String> paragraphs = new ArrayList<>();
    paragraphs.add(plan.hypothesis().map(this::forClaim).orElseGet(this::forWidth));
    plan.groupSizeNeeded()
        .ifPresent(
            rows ->
                paragraphs.add(
                    "With "
                        + plan.groups()
                        + " groups, the goal takes "
                        + Text.count(rows, "row")
                        + " a group or more."));
    paragraphs.add(assumptions());
    plan.range()
        .ifPresent(
            range ->
                paragraphs.add(
                    "The pilot's variance is itself uncertain: an 80% range for the number of"
                        + " groups is "
                        + Numbers.whole(range.fewest())
                        + " to "
                        + Numbers.whole(range.most())
                        + "."));
    return paragraphs;
  }

  private String study() {
    String study =
        "A study of "
            + Numbers.whole(plan.groups())
            + " groups of about "
            + Text.count(plan.groupSize(), "row")
            + " ("
            + Numbers.whole((double) plan.rows())
            + " in all)";
    Target target = answer.pilot().target();
    if (target == null || !target.own().design.crossed()) {
      return study;
    }
    Design design = target.own().design;
    Grouping second = design.groupings().get(1);
    return "A study of "
        + Numbers.whole(plan.groups())
        + " groups crossed with "
        + Numbers.whole(Math.ceil((double) plan.groups() * second.size() / design.main().size()))
        + Notes.inColumn(second.name())
        + ", in the pilot's proportion,";
  }

  private String forClaim(Hypothesis claim) {
    String test =
        "a one-sided "
            + plan.settings().method()
            + " test at alpha "
            + Numbers.plain(plan.settings().alpha());
    String quantity = claim.isPaired() ? "the true difference" : "its true value";
    StringBuilder text = new StringBuilder(study());
    OptionalDouble power = plan.powerAt(plan.groups());
    if (power.isPresent()) {
      text.append(" has ")
          .append(Numbers.fixed(Math.min(99.9, Math.floor(1000 * power.getAsDouble()) / 10), 1))
          .append("% power (target ")
          .append(Numbers.percent(plan.target()))
          .append(") to show that ")
          .append(claim)
          .append(", by ")
          .append(test)
          .append(", if ")
          .append(quantity)
          .append(" is ")
          .append(Numbers.significant(answer.expected(), 4))
          .append('.');
    } else {
      text.append(" is to show that ").append(claim).append(", by ").append(test).append('.');
    }
    if (answer.goal().groups > 0) {
      OptionalDouble smallest = plan.smallestShowable();
      text.append(
          smallest.isPresent()
              ? " It has "
                  + Numbers.percent(plan.target())
                  + " power if "
                  + quantity
                  + " is "
                  + Numbers.score(smallest.getAsDouble())
                  + " or better: that is the smallest effect it can show."
              : " No possible value gives it "
                  + Numbers.percent(plan.target())
                  + " power: more groups are needed.");
    }
    return text.toString();
  }

  private String forWidth() {
    Target target = answer.pilot().target();
    String what =
        (target != null && target.reference() != null ? "the difference in " : "") + plan.metric();
    return study()
        + " gives a "
        + Numbers.percent(plan.settings().level())
        + " "
        + plan.settings().method()
        + " interval for "
        + what
        + " about "
        + Numbers.score(plan.widthAt(plan.groups()))
        + " wide (target "
        + Numbers.plain(plan.target())
        + ").";
  }

  /** How common the class of a one-class metric is, since the plan counts groups without it too. */
  private String mix(Target target) {
    Design design = target.own().design;
    Cells cells = design.cells();
    int label = plan.metric().positive().map(cells.classes()::indexOf).orElse(-1);
    if (label < 0) {
      return "";
    }
    double[] rows = new double[cells.size()];
    Arrays.setAll(rows, cell -> cells.truth()[cell] == label ? cells.rows()[cell] : 0);
    long holders = Arrays.stream(design.main().sums(rows)).filter(sum -> sum > 0).count();
    return ": "
        + Text.quote(cells.classes().get(label))
        + " in "
        + Numbers.significant(100 * Cells.sum(rows) / cells.totalRows(), 2)
        + "% of the rows"
        + (holders < design.main().size()
            ? ", and in "
                + holders
                + " of "
                + design.main().size()
                + " groups. The plan counts all groups, with it or without"
            : "");
  }

  private String assumptions() {
    Pilot pilot = answer.pilot();
    Target target = pilot.target();
    String source =
        target == null
            ? "as given"
            : "from a pilot of "
                + Text.count(target.own().design.main().size(), "group")
                + " of about "
                + Text.count(pilot.groupSize(), "row");
    String text =
        "This assumes independent groups, a fixed model, and a variance of V = "
            + Numbers.significant(plan.variance(), 4)
            + " (rows times the squared standard error), "
            + source
            + ".";
    if (target != null) {
      text += " The study must have the pilot's mix of classes" + mix(target) + ".";
    }
    if (plan.variance() != pilot.variance()) {
      text +=
          " V was carried over to the new group size with a correlation of "
              + Numbers.significant(pilot.correlation(), 3)
              + " inside groups.";
    }
    if (target != null && plan.hypothesis().isPresent() && Double.isNaN(answer.goal().expected)) {
      text +=
          " The expected value is the pilot's own estimate; a more cautious one needs more groups.";
    }
    return pilot.settings().weighting() == Weighting.GROUPS
        ? text + " Each group counts equally."
        : text;
  }
}
