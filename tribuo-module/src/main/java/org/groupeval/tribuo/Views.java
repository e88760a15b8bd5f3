package org.groupeval.tribuo;

import java.util.List;
import java.util.stream.IntStream;
import org.groupeval.Splitter;
import org.tribuo.Dataset;
import org.tribuo.Example;
import org.tribuo.Output;
import org.tribuo.classification.Label;
import org.tribuo.dataset.DatasetView;
import org.tribuo.regression.Regressor;

/** Grouped splits as Tribuo's own views, so that a model trained on one loads without groupeval. */
final class Views {
  private Views() {}

  static <T extends Output<T>> List<Splitter.Split> splits(
      Dataset<T> data, String group, Splitter splitter) {
    List<Example<T>> examples = examples(data);
    if (!examples.isEmpty() && examples.get(0).getOutput() instanceof Regressor) {
      return splitter.split(
          ExampleIds.toSplit(examples, group),
          examples.stream()
              .mapToDouble(example -> ((Regressor) example.getOutput()).getValues()[0])
              .toArray());
    }
    return splitter.split(
        ExampleIds.toSplit(examples, group),
        examples.stream()
            .map(example -> example.getOutput() instanceof Label label ? label.getLabel() : "")
            .toList());
  }

  /** By index, because a shuffled data set iterates in another order than views count in. */
  static <T extends Output<T>> List<Example<T>> examples(Dataset<T> data) {
    return IntStream.range(0, data.size()).mapToObj(data::getExample).toList();
  }

  static <T extends Output<T>> Dataset<T> of(Dataset<T> data, int[] rows, String tag) {
    DatasetView<T> view = new DatasetView<>(data, rows, tag);
    view.setStoreIndices(false);
    return view;
  }
}
