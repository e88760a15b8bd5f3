package org.groupeval;

import java.io.InvalidObjectException;
import java.io.ObjectInputStream;
import java.io.Serializable;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import org.groupeval.internal.summary.Cells;
import org.groupeval.internal.summary.Counter;
import org.groupeval.internal.summary.Counts;
import org.groupeval.internal.summary.CountsFormat;
import org.groupeval.internal.summary.InputRow;
import org.groupeval.internal.summary.Notes;
import org.groupeval.internal.summary.Shape;
import org.groupeval.internal.summary.Summary;
import org.groupeval.internal.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * Each group's confusion matrix, or its sums of numbers, for one model or for two on the same rows.
 * Sparse, immutable and mergeable, so that folds, threads and machines add up.
 *
 * <pre>{@code
 * GroupedCounts.Builder builder = GroupedCounts.builder();
 * builder.add("patient 1", "ill", "well");
 * builder.row("patient 2", "ill").predicted("ill").weight(2).add();
 * GroupedCounts counts = builder.build();
 * }</pre>
 */
public final class GroupedCounts implements Serializable {
  private static final long serialVersionUID = 1L;

  static {
    Counts.convertWith(counts -> ((GroupedCounts) counts).summary, GroupedCounts::new);
  }

  final transient Summary summary;
  final transient Map<Object, List<double[]>> refitChanges =
      new java.util.concurrent.ConcurrentHashMap<>();

  GroupedCounts(Summary summary) {
    this.summary = summary;
  }

  private static List<Summary> summaries(Collection<GroupedCounts> parts) {
    return parts.stream().map(part -> part.summary).toList();
  }

  /** An empty builder. It is not thread-safe: give each thread its own, and merge. */
  public static Builder builder() {
    return new Builder();
  }

  /**
   * The counts of all the parts' rows. A group that occurs in several parts is one group.
   *
   * @throws InputException if the parts carry different things, such as one model and two
   */
  public static GroupedCounts merge(Collection<GroupedCounts> parts) {
    return new GroupedCounts(Summary.merge(summaries(parts)));
  }

  /**
   * Averages each group's counts over the repeats that tested it, so that repeated cross-validation
   * does not pass for more data. A {@link Decision} is made within each repeat, so for that, call
   * this last: after any merging or storing.
   *
   * @return counts that can be analysed, merged or stored
   */
  public static GroupedCounts average(Collection<GroupedCounts> repeats) {
    return new GroupedCounts(Summary.average(summaries(repeats)));
  }

  /**
   * Reads what {@link #encode} wrote, in this release or an earlier one.
   *
   * @return counts that can be analysed, merged or stored
   * @throws InputException if the text is cut short, damaged or from a later format
   */
  public static GroupedCounts decode(String text) {
    return new GroupedCounts(CountsFormat.decode(text));
  }

  /** One versioned, checksummed word of letters, digits and "._-", safe in ARFF, CSV and SQL. */
  public String encode() {
    return CountsFormat.encode(summary);
  }

  /** The group ids, sorted. */
  public List<String> groups() {
    return summary.cells().groupIds();
  }

  /** The classes that occur in the truth, sorted. */
  public List<String> classes() {
    return summary.cells().trueClasses();
  }

  /** The number of rows counted, whatever their weights. */
  public long rows() {
    return summary.rows();
  }

  @Override
  public String toString() {
    return Text.count((double) rows(), "row") + " in " + Text.count(groups().size(), "group");
  }

  private Object writeReplace() {
    return new Stored(encode());
  }

  @SuppressWarnings("UnusedVariable") // Serialisation fixes the signature.
  private void readObject(ObjectInputStream in) throws InvalidObjectException {
    throw new InvalidObjectException("Counts are stored in their encoded form only.");
  }

  /** The serialised form. Its name and field are part of the stored format. */
  private record Stored(String text) implements Serializable {
    private Object readResolve() {
      return decode(text);
    }
  }

  /** Counts rows. Every row must carry the same things as the first. */
  public static final class Builder {
    private final Counter counter = new Counter();

    private Builder() {}

    /**
     * Names the group column, for reports and errors.
     *
     * @return this builder
     */
    public Builder groupName(String name) {
      counter.note(Notes.naming(name, ""));
      return this;
    }

    /**
     * Names the column of the second grouping.
     *
     * @return this builder
     */
    public Builder crossedName(String name) {
      counter.note(Notes.naming("", name));
      return this;
    }

    /**
     * Vouches that these labels are distinct classes, so none is taken for a misspelling of
     * another.
     *
     * @return this builder
     */
    public Builder declareClasses(Collection<String> classes) {
      counter.note(Notes.declaring(List.copyOf(classes)));
      return this;
    }

    /**
     * Says which classes' scores the rows carry, in order, for AUC. Memory then follows the rows.
     *
     * @return this builder
     */
    public Builder scoredClasses(List<String> classes) {
      counter.scored = List.copyOf(classes);
      return this;
    }

    /**
     * Names columns such as sex or site, for which reports then give each value's results. Call it
     * before the first row.
     *
     * @return this builder
     */
    public Builder subgroupColumns(List<String> names) {
      counter.subgroupColumns(List.copyOf(names));
      return this;
    }

    /**
     * Takes a score of NaN in place of refusing it. The AUC of that class is then undefined.
     *
     * @return this builder
     */
    public Builder allowMissingScores() {
      counter.missingScoresAllowed = true;
      return this;
    }

    /**
     * Adds warnings that are merged and stored with the counts, and shown by every analysis of
     * them.
     *
     * @return this builder
     */
    public Builder warnings(Collection<Warning> warnings) {
      counter.note(Notes.warning(List.copyOf(warnings)));
      return this;
    }

    /**
     * Counts one row of one model; see {@link #row} and {@link Row#predicted} for nulls.
     *
     * @return this builder
     */
    public Builder add(@Nullable String group, @Nullable String truth, @Nullable String predicted) {
      row(group, truth).predicted(predicted).add();
      return this;
    }

    /**
     * Starts a row, which {@link Row#add} counts.
     *
     * @param group its group; null or blank is an error
     * @param truth its true class; with null the row is left out, and the report says so
     * @return the row, which does not count until it is added
     */
    public Row row(@Nullable String group, @Nullable String truth) {
      return new Row(counter, group, truth);
    }

    /**
     * Counts one row of one model that predicts a number.
     *
     * @return this builder
     */
    public Builder add(@Nullable String group, double truth, double predicted) {
      row(group, truth).predicted(predicted).add();
      return this;
    }

    /**
     * Starts a row whose truth is a number.
     *
     * @param truth with NaN the row is left out, and the report says so
     * @return the row, which does not count until it is added
     */
    public Row row(@Nullable String group, double truth) {
      Row row = row(group, "");
      row.row.kind = Shape.Truth.NUMBER;
      row.row.target = truth;
      return row;
    }

    /**
     * Starts a row that has a score of its own, such as a Dice score, for {@link Metric#mean}. Give
     * it with {@link Row#value}, or say if it was {@link Row#correct}.
     *
     * @return the row, which does not count until it is added
     */
    public Row row(@Nullable String group) {
      Row row = row(group, "");
      row.row.kind = Shape.Truth.NONE;
      return row;
    }

    /** The counts so far. The builder can go on. */
    public GroupedCounts build() {
      return new GroupedCounts(counter.build());
    }
  }

  /** One row on its way into a {@link Builder}. */
  public static final class Row {
    private final Counter counter;
    private final InputRow row = new InputRow();

    private Row(Counter counter, @Nullable String group, @Nullable String truth) {
      this.counter = counter;
      row.group = group;
      row.truth = truth;
    }

    /** The model's class; null if it left the row unclassified, which counts as wrong. */
    public Row predicted(@Nullable String label) {
      row.predicted = label;
      row.hasPredicted = true;
      return this;
    }

    /** The reference model's class, for a {@link Comparison}. */
    public Row reference(@Nullable String label) {
      row.reference = label;
      row.hasReference = true;
      return this;
    }

    /** The model's number, which must be finite. */
    public Row predicted(double number) {
      row.number = number;
      row.hasNumber = true;
      return this;
    }

    /** The reference model's number. */
    public Row reference(double number) {
      row.referenceNumber = number;
      row.hasReferenceNumber = true;
      return this;
    }

    /**
     * Whether the model was right, for a row that was started with its group alone. That gives
     * accuracy and error rate. Null is no answer, which counts as wrong.
     */
    public Row correct(@Nullable Boolean right) {
      row.kind = Shape.Truth.CLASS;
      row.truth = Cells.RIGHT;
      return predicted(answer(right));
    }

    /** Whether the reference model was right. */
    public Row referenceCorrect(@Nullable Boolean right) {
      return reference(answer(right));
    }

    private static @Nullable String answer(@Nullable Boolean right) {
      return right == null ? null : right ? Cells.RIGHT : Cells.WRONG;
    }

    /** The row's own score. */
    public Row value(double value) {
      return predicted(value);
    }

    /** The row's own score under the reference model. */
    public Row referenceValue(double value) {
      return reference(value);
    }

    /** The model's score for each of {@link Builder#scoredClasses}; higher means more likely. */
    public Row scores(double... scores) {
      row.scores = scores;
      return this;
    }

    /** The reference model's scores. */
    public Row referenceScores(double... scores) {
      row.referenceScores = scores;
      return this;
    }

    /** The row's group in a second grouping, such as its reader. */
    public Row crossed(@Nullable String id) {
      row.crossed = id;
      row.hasCrossed = true;
      return this;
    }

    /**
     * The row's value in each of {@link Builder#subgroupColumns}; null is a subgroup of its own.
     */
    public Row subgroups(@Nullable String... values) {
      row.subgroups = values;
      return this;
    }

    /** The row's share. Only the ratios of weights matter; 0 leaves the row out. */
    public Row weight(double weight) {
      row.weight = weight;
      return this;
    }

    /** How many identical rows this one stands for. */
    public Row count(long count) {
      row.count = count;
      return this;
    }

    /**
     * Counts the row.
     *
     * @throws InputException if it has no group, a bad weight, count or score, or passes a limit
     */
    public void add() {
      counter.add(row);
    }
  }
}
