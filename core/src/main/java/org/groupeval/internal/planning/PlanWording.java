package org.groupeval.internal.planning;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.groupeval.Weighting;
import org.groupeval.internal.inference.Claim;
import org.groupeval.internal.inference.Estimand;
import org.groupeval.internal.summary.Design;
import org.groupeval.internal.summary.Grouping;
import org.groupeval.internal.summary.Notes;
import org.groupeval.internal.text.Numbers;
import org.groupeval.internal.text.Text;

/** Words a plan so that it could go into a study protocol. */
public record PlanWording(PlannedStudy plan) {
  public List<String> paragraphs() {
    List<String> paragraphs = new ArrayList<>();
    paragraphs.add(
        (plan.goal().claim() == null ? forWidth() : forClaim(plan.goal().claim()))
            + (plan.hopeful()
                ? " But the formula promises too much here: use the figures in the warning."
                : ""));
    plan.groupSizeNeeded().stream()
        .filter(rows -> !plan.hopeful())
        .forEach(
            rows ->
                paragraphs.add(
                    "With "
                        + plan.groups()
                        + " groups, the goal takes "
                        + Text.count(rows, "row")
                        + " a group or more."));
    plan.remarks().stream()
        .filter(remark -> !remark.hopeful())
        .forEach(remark -> paragraphs.add(remark.text()));
    paragraphs.add(assumptions());
    Optional.ofNullable(plan.range())
        .ifPresent(
            range ->
                paragraphs.add(
                    "The pilot's variance is itself uncertain: an 80% range for the number of"
                        + " groups is "
                        + ends(range)
                        + (carried() ? ", if the pilot's correlation is right" : "")
                        + "."));
    return paragraphs;
  }

  /** As factors where the number of groups is to be taken from a warning. */
  private String ends(PlannedStudy.GroupRange range) {
    return plan.hopeful()
        ? Numbers.significant((double) range.fewest() / plan.groups(), 2)
            + " to "
            + Numbers.significant((double) range.most() / plan.groups(), 2)
            + " times that"
        : Numbers.whole(range.fewest()) + " to " + Numbers.whole(range.most());
  }

  private boolean carried() {
    return !plan.pilot().hasSize(plan.groupSize()) && !Double.isNaN(plan.pilot().correlation());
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
    Estimand estimand = plan.pilot().estimand();
    if (estimand == null || !estimand.own().design.crossed()) {
      return study;
    }
    return "A study of "
        + groups(plan.groups(), estimand.own().design)
        + ", in the pilot's proportion,";
  }

  /** So many groups and, with two groupings, as many more of the second: both must grow. */
  public static String groups(int groups, Design pilot) {
    if (!pilot.crossed()) {
      return Text.count(groups, "group");
    }
    Grouping second = pilot.groupings().get(1);
    return Text.count(groups, "group")
        + " crossed with "
        + Numbers.whole(Math.ceil((double) groups * second.size() / pilot.main().size()))
        + Notes.inColumn(second.name());
  }

  private String forClaim(Claim claim) {
    String test =
        "a one-sided "
            + plan.pilot().settings().method()
            + " test at alpha "
            + Numbers.plain(plan.pilot().settings().alpha());
    String quantity = claim.isPaired() ? "the true difference" : "its true value";
    StringBuilder text = new StringBuilder(study());
    OptionalDouble power = plan.powerAt(plan.groups());
    if (power.isPresent()) {
      text.append(" has ")
          .append(Numbers.fixed(Math.min(99.9, Math.floor(1000 * power.getAsDouble()) / 10), 1))
          .append("% power (target ")
          .append(Numbers.percent(plan.goal().power()))
          .append(") to show that ")
          .append(claim)
          .append(", by ")
          .append(test)
          .append(", if ")
          .append(quantity)
          .append(" is ")
          .append(Numbers.significant(plan.expected(), 4))
          .append('.');
    } else {
      text.append(" is to show that ").append(claim).append(", by ").append(test).append('.');
    }
    if (plan.goal().groups() > 0) {
      OptionalDouble smallest = plan.smallestShowable();
      text.append(
          smallest.isPresent()
              ? " It has "
                  + Numbers.percent(plan.goal().power())
                  + " power if "
                  + quantity
                  + " is "
                  + Numbers.score(smallest.getAsDouble())
                  + " or better: that is the smallest effect it can show."
              : " By the formula, no value gives it "
                  + Numbers.percent(plan.goal().power())
                  + " power.");
    }
    return text.toString();
  }

  private String forWidth() {
    Estimand estimand = plan.pilot().estimand();
    String what =
        (estimand != null && estimand.reference() != null ? "the difference in " : "")
            + plan.goal().metric();
    return study()
        + " gives a "
        + Numbers.percent(plan.pilot().settings().level())
        + " "
        + plan.pilot().settings().method()
        + " interval for "
        + what
        + " about "
        + Numbers.score(plan.widthAt(plan.groups()))
        + " wide (target "
        + Numbers.plain(plan.goal().width())
        + ").";
  }

  private String assumptions() {
    Pilot pilot = plan.pilot();
    Estimand estimand = pilot.estimand();
    String source =
        estimand == null
            ? "as given"
            : "from a pilot of "
                + Text.count(estimand.own().design.main().size(), "group")
                + " of about "
                + Text.count(pilot.groupSize(), "row");
    String text =
        "This assumes independent groups, a fixed model, and a variance of V = "
            + Numbers.significant(plan.variance(), 4)
            + " (rows times the squared standard error), "
            + source
            + ".";
    if (estimand != null) {
      text += " " + estimand.metric().describeMix(estimand.own().design);
    }
    if (carried()) {
      text +=
          " V was carried over to the new group size with a correlation of "
              + Numbers.significant(pilot.correlation(), 3)
              + " inside groups.";
    }
    if (estimand != null && plan.goal().claim() != null && Double.isNaN(plan.goal().expected())) {
      text +=
          " The expected value is the pilot's own estimate; a more cautious one needs more groups.";
    }
    return pilot.settings().weighting() != Weighting.ROWS
        ? text + " Each group counts equally."
        : text;
  }
}
