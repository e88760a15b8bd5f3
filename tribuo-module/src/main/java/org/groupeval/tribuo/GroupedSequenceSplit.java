package org.groupeval.tribuo;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.groupeval.Splitter;
import org.tribuo.Output;
import org.tribuo.provenance.SimpleDataSourceProvenance;
import org.tribuo.sequence.ImmutableSequenceDataset;
import org.tribuo.sequence.MutableSequenceDataset;
import org.tribuo.sequence.SequenceDataset;

/**
 * Training and test sequences that share no speaker or document.
 *
 * @param <T> the output type
 * @param train the sequences to train on
 * @param test the sequences to test on
 */
public record GroupedSequenceSplit<T extends Output<T>>(
    SequenceDataset<T> train, SequenceDataset<T> test) {
  /**
   * Splits by an id in the tokens' metadata.
   *
   * @return one split for a holdout, or several that between them test every sequence once
   */
  public static <T extends Output<T>> List<GroupedSequenceSplit<T>> of(
      SequenceDataset<T> data, String group, Splitter splitter) {
    List<String> ids = ExampleIds.ofSequences(data.getData(), group);
    return splitter.split(ids, Collections.nCopies(ids.size(), "")).stream()
        .map(
            split ->
                new GroupedSequenceSplit<>(
                    part(data, split.train(), "training"), part(data, split.test(), "test")))
        .toList();
  }

  private static <T extends Output<T>> SequenceDataset<T> part(
      SequenceDataset<T> data, int[] rows, String side) {
    SequenceDataset<T> part =
        new MutableSequenceDataset<>(
            Arrays.stream(rows).mapToObj(data::getExample).toList(),
            new SimpleDataSourceProvenance(
                "the "
                    + side
                    + " side of a grouped split, deal "
                    + Integer.toHexString(Arrays.hashCode(rows)),
                data.getOutputFactory()),
            data.getOutputFactory());
    // ViterbiTrainer writes the true labels into a mutable data set's tokens, which are other
    // folds' test rows. It copies an immutable one first.
    return new ImmutableSequenceDataset<>(
        part.getData(),
        part.getSourceProvenance(),
        part.getFeatureIDMap(),
        part.getOutputIDInfo(),
        data.getOutputFactory());
  }
}
