package org.groupeval.tribuo;

import com.oracle.labs.mlrg.olcut.provenance.PrimitiveProvenance;
import com.oracle.labs.mlrg.olcut.provenance.Provenance;
import com.oracle.labs.mlrg.olcut.provenance.ProvenanceUtil;
import com.oracle.labs.mlrg.olcut.util.Pair;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.groupeval.internal.splitting.SplitWarnings;
import org.groupeval.internal.text.Text;
import org.jspecify.annotations.Nullable;
import org.tribuo.dataset.DatasetView;
import org.tribuo.evaluation.TrainTestSplitter;
import org.tribuo.provenance.DataProvenance;
import org.tribuo.provenance.DataSourceProvenance;
import org.tribuo.provenance.DatasetProvenance;
import org.tribuo.provenance.EnsembleModelProvenance;
import org.tribuo.provenance.ModelProvenance;
import org.tribuo.provenance.impl.TimestampedTrainerProvenance;

/**
 * Where some data came from, as its provenance tells. A model does not record its groups, so this
 * is all that can be known without the data.
 *
 * @param source equal for two loads of one file
 * @param size the rows of the whole source
 * @param cuts the steps that each kept some of the rows, from the source on
 * @param grown whether rows were added, of which provenance knows nothing
 */
record Lineage(Object source, int size, List<Cut> cuts, boolean grown) {
  private static final Pattern CONTENT =
      Pattern.compile("(\\d{1,9}) rows, SHA-256 (\\p{XDigit}+)$");

  /** A step, known by its tag if it has one that says how it chose. */
  private record Cut(Object identity, boolean byRow, @Nullable SplitTag tag) {}

  /** The end of a source's description, by which another load of the file is known. */
  static String content(Path file, int rows) {
    return rows
        + " rows, SHA-256 "
        + ProvenanceUtil.hashResource(ProvenanceUtil.HashType.SHA256, file);
  }

  static Lineage of(DataProvenance provenance, int rows) {
    Lineage recorded = recorded(provenance, rows);
    return provenance instanceof DatasetProvenance dataset && rows > dataset.getNumExamples()
        ? recorded.withAddedRows()
        : recorded;
  }

  private static Lineage recorded(DataProvenance provenance, int rows) {
    if (provenance instanceof TrainTestSplitter.SplitDataSourceProvenance) {
      Lineage whole =
          recorded(
              (DataProvenance) field(provenance, "source"), (Integer) field(provenance, "size"));
      return whole.then(
          new Cut(
              Stream.of("seed", "train-proportion", "is-train")
                  .map(key -> field(provenance, key))
                  .toList(),
              true,
              null));
    }
    if (provenance instanceof DatasetProvenance dataset) {
      DataProvenance source = dataset.getSourceProvenance();
      Lineage whole = recorded(source, dataset.getNumExamples());
      String tag = field(dataset, "tag").toString();
      Optional<SplitTag> ours = SplitTag.parse(tag);
      boolean byRow = tag.matches("(Train|Test)Fold\\(.*");
      if (ours.isPresent() || byRow) {
        return whole.then(new Cut(tag, byRow, ours.orElse(null)));
      }
      int before =
          source instanceof DatasetProvenance parent
              ? parent.getNumExamples()
              : whole.cuts.isEmpty() ? whole.size : dataset.getNumExamples();
      Lineage own =
          before == dataset.getNumExamples() ? whole : whole.then(new Cut(dataset, false, null));
      // A view can be larger too, but only by repeating its rows.
      return before < dataset.getNumExamples()
              && !(dataset instanceof DatasetView.DatasetViewProvenance)
          ? own.withAddedRows()
          : own;
    }
    Matcher content = CONTENT.matcher(field(provenance, "description").toString());
    if (content.find()) {
      return new Lineage(content.group(2), Integer.parseInt(content.group(1)), List.of(), false);
    }
    String hash = field(provenance, DataSourceProvenance.RESOURCE_HASH).toString();
    return new Lineage(hash.isEmpty() ? provenance : hash, rows, List.of(), false);
  }

  /** Whether the two are known to come from files with different content. */
  boolean isOfAnotherFile(Lineage other) {
    return source instanceof String
        && other.source instanceof String
        && !source.equals(other.source);
  }

  private Lineage then(Cut cut) {
    return new Lineage(source, size, Stream.concat(cuts.stream(), Stream.of(cut)).toList(), grown);
  }

  private Lineage withAddedRows() {
    return new Lineage(source, size, cuts, true);
  }

  /** Empty text if there is no such field. */
  private static Object field(DataProvenance provenance, String name) {
    for (Pair<String, Provenance> field : provenance) {
      if (field.getA().equals(name)) {
        return field.getB() instanceof PrimitiveProvenance<?> plain
            ? plain.getValue()
            : field.getB();
      }
    }
    return "";
  }

  /**
   * What this test data shares with a model's training data.
   *
   * @param keys the metadata keys of the group and of any second grouping; none where each example
   *     is a group
   */
  Overlap overlapWith(ModelProvenance model, List<String> keys) {
    // An ensemble of existing models records only its first member's data as its own.
    if (model instanceof EnsembleModelProvenance ensemble
        && model.getTrainerProvenance() instanceof TimestampedTrainerProvenance) {
      List<? extends ModelProvenance> members = ensemble.getMemberProvenance().getList();
      return Overlap.ofMembers(
          members.stream().map(member -> overlapWith(member, keys)).toList(),
          members.stream()
              .allMatch(
                  member -> member.getDatasetProvenance().equals(model.getDatasetProvenance())));
    }
    DatasetProvenance training = model.getDatasetProvenance();
    Lineage trained = of(training, training.getNumExamples());
    Overlap recorded = overlapWith(trained, keys);
    return ((grown || trained.grown) && recorded.warnings().isEmpty() ? Overlap.UNKNOWN : recorded)
        .of(model)
        .inFold(cuts.stream().anyMatch(cut -> cut.tag != null && cut.tag.isTestFold()));
  }

  boolean sharesGroupsWith(DatasetProvenance other, String group) {
    return !overlapWith(of(other, other.getNumExamples()), List.of(group)).warnings().isEmpty();
  }

  boolean isSplitByRow() {
    return cuts.stream().anyMatch(Cut::byRow);
  }

  private Overlap overlapWith(Lineage trained, List<String> keys) {
    if (!source.equals(trained.source) || size != trained.size) {
      return Overlap.UNKNOWN;
    }
    int step = 0;
    while (step < cuts.size()
        && step < trained.cuts.size()
        && cuts.get(step).equals(trained.cuts.get(step))) {
      step++;
    }
    if (step == trained.cuts.size()) {
      return step == cuts.size()
          ? Overlap.SAME_ROWS
          : Overlap.found("The test data was drawn from the training data.");
    }
    return step == cuts.size()
        ? Overlap.found("The training data was drawn from the test data.")
        : between(trained.cuts.get(step), cuts.get(step), keys);
  }

  private static Overlap between(Cut training, Cut test, List<String> keys) {
    if ((training.byRow || test.byRow) && !keys.isEmpty()) {
      return Overlap.found(
          "Tribuo split this data by row, so groups almost surely have rows in both training and"
              + " test.");
    }
    SplitTag tag = test.tag;
    if (training.tag == null || tag == null || keys.isEmpty()) {
      return Overlap.UNKNOWN;
    }
    if (!tag.isApartFrom(training.tag)) {
      return Overlap.found(
          "The training and the test data come from different splits of one data set, so they"
              + " probably share groups.");
    }
    if (tag.divided().contains(keys.get(0))) {
      return Overlap.found(
          "The data was split by another key than "
              + Text.quote(keys.get(0))
              + ", whose groups have rows in both training and test.");
    }
    return new Overlap(
        keys.stream().allMatch(key -> tag.whole().contains(key) || tag.divided().contains(key)),
        keys.stream()
            .filter(tag.divided()::contains)
            .map(SplitWarnings::sharedCrossedGroups)
            .toList());
  }
}
