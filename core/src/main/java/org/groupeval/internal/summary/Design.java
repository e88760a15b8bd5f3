package org.groupeval.internal.summary;

import java.util.Collections;
import java.util.List;
import org.groupeval.InputException;
import org.groupeval.Weighting;
import org.groupeval.internal.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * Cells, weighted as the settings ask, with their groupings: one, or two crossed ones followed by
 * their intersection.
 *
 * @param inner the name of a grouping that was set aside because it is nested in the other
 * @param groupMean whether a score is the mean of the groups' own
 */
public record Design(
    Cells cells, List<Grouping> groupings, @Nullable String inner, boolean groupMean) {
  private Design(Cells cells, List<Grouping> groupings, @Nullable String inner) {
    this(cells, groupings, inner, false);
  }

  public static Design of(Cells cells, Notes notes, Weighting weighting) {
    if (cells.size() == 0) {
      double leftOut = notes.withoutTruth() + notes.withoutWeight();
      throw new InputException(
          "There are no rows to evaluate."
              + (leftOut > 0
                  ? " All " + Text.count(leftOut, "row") + " lack a true class or have weight 0."
                  : " Give at least two groups of rows."));
    }
    Design design = grouped(cells, notes);
    for (Grouping grouping : design.margins()) {
      if (grouping.size() < 2) {
        throw new InputException(
            "There is only one group"
                + Notes.inColumn(grouping.name())
                + ": every row, from row 1 on, belongs to "
                + Text.quote(grouping.ids().get(0))
                + ". An interval needs at least 2 groups. Check the group column, or test on more"
                + " groups.");
      }
    }
    return design.weighted(weighting);
  }

  private static Design grouped(Cells cells, Notes notes) {
    Grouping first = new Grouping(notes.groupName(), cells.groupIds(), cells.group());
    if (!cells.shape().crossed()) {
      return new Design(cells, List.of(first), null);
    }
    Grouping second = new Grouping(notes.crossedName(), cells.crossedIds(), cells.crossed());
    int[] pairOfCell = new int[cells.size()];
    for (int cell = 1; cell < pairOfCell.length; cell++) {
      boolean same =
          first.groupOf(cell) == first.groupOf(cell - 1)
              && second.groupOf(cell) == second.groupOf(cell - 1);
      pairOfCell[cell] = pairOfCell[cell - 1] + (same ? 0 : 1);
    }
    int pairs = pairOfCell[pairOfCell.length - 1] + 1;
    if (pairs == second.size()) {
      return new Design(cells, List.of(first), second.name());
    }
    if (pairs == first.size()) {
      return new Design(cells, List.of(second), first.name());
    }
    return new Design(
        cells,
        List.of(first, second, new Grouping("", Collections.nCopies(pairs, ""), pairOfCell)),
        null);
  }

  /** With weights of mean 1, and of equal total in every group if groups are to count equally. */
  public Design weighted(Weighting weighting) {
    double rows = cells.totalRows();
    double weight = Cells.sum(cells.weight());
    if (weight / rows < 1e-100) {
      throw new InputException(
          "The weights are too close to 0 to compute with. Multiply them all by one large number.");
    }
    if (weighting == Weighting.GROUP_MEAN && crossed()) {
      throw new InputException(
          "The mean of the groups' own scores cannot allow for a second grouping. Leave that out,"
              + " or set the weighting to groups.");
    }
    if (weighting != Weighting.GROUPS) {
      return new Design(
          weight == rows ? cells : cells.reweighted(cell -> rows / weight),
          groupings,
          inner,
          weighting == Weighting.GROUP_MEAN);
    }
    Grouping main = main();
    double[] weights = main.sums(cells.weight());
    return new Design(
        cells.reweighted(cell -> rows / main.size() / weights[main.groupOf(cell)]),
        groupings,
        inner);
  }

  /** The design of some of the main groups, each of which may be chosen many times. */
  public Design select(int[] chosen) {
    Design drawn = grouped(cells.select(main(), chosen), Notes.NONE);
    return new Design(drawn.cells, drawn.groupings, null, groupMean);
  }

  public Grouping main() {
    return groupings.get(0);
  }

  public boolean crossed() {
    return groupings.size() > 1;
  }

  /** The groupings that the user named, without their intersection. */
  public List<Grouping> margins() {
    return groupings.subList(0, crossed() ? 2 : 1);
  }

  public int fewestGroups() {
    return crossed() ? Math.min(main().size(), groupings.get(1).size()) : main().size();
  }
}
