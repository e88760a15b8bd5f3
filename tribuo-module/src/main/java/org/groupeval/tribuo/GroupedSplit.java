package org.groupeval.tribuo;

import java.util.List;
import java.util.stream.IntStream;
import org.groupeval.Splitter;
import org.tribuo.DataSource;
import org.tribuo.Dataset;
import org.tribuo.MutableDataset;
import org.tribuo.Output;

/**
 * Training and test data that share no group, for any output type.
 *
 * @param <T> the output type
 * @param train the examples to train on
 * @param test the examples to test on
 */
public record GroupedSplit<T extends Output<T>>(Dataset<T> train, Dataset<T> test) {
  /**
   * Splits by group, into views of the data. Folds balance labels as far as the groups allow.
   *
   * @param group the id's metadata key, or several with commas between
   * @return one split for a holdout, or several that between them test every row once
   */
  public static <T extends Output<T>> List<GroupedSplit<T>> of(
      Dataset<T> data, String group, Splitter splitter) {
    List<Splitter.Split> splits = Views.splits(data, group, splitter);
    SplitTag tag = SplitTag.of(data, group, splitter, splits);
    return IntStream.range(0, splits.size())
        .mapToObj(
            i ->
                new GroupedSplit<>(
                    Views.of(data, splits.get(i).train(), tag.text(true, i)),
                    Views.of(data, splits.get(i).test(), tag.text(false, i))))
        .toList();
  }

  /**
   * Reads a data source, and splits it by group.
   *
   * @return one split for a holdout, or several that between them test every row once
   */
  public static <T extends Output<T>> List<GroupedSplit<T>> of(
      DataSource<T> source, String group, Splitter splitter) {
    return of(new MutableDataset<>(source), group, splitter);
  }
}
