package org.groupeval.weka.internal.data;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.groupeval.Warning;
import weka.core.Attribute;
import weka.core.Instances;

/**
 * What is known of where rows came from.
 *
 * @param columns the attributes as the user sees and numbers them
 * @param warnings what was assumed or left out on reading
 */
public record Source(List<String> columns, List<Warning> warnings) {
  static Source of(Instances data) {
    return data instanceof Rows rows
        ? rows.source
        : new Source(GroupColumns.names(data), List.of());
  }

  static Instances copy(Instances data) {
    if (!(data instanceof Rows rows)) {
      return new Instances(data);
    }
    Instances copy =
        new Rows(
            data.relationName(),
            IntStream.range(0, data.numAttributes()).mapToObj(data::attribute).toList(),
            data.size(),
            rows.source);
    data.forEach(copy::add);
    copy.setClassIndex(data.classIndex());
    return copy;
  }

  /** Rows that remember their source, since Weka's interfaces pass on nothing but the rows. */
  static final class Rows extends Instances {
    private static final long serialVersionUID = 1L;
    private final transient Source source;

    Rows(String name, List<Attribute> attributes, int capacity, Source source) {
      super(name, new ArrayList<>(attributes), capacity);
      this.source = source;
    }

    private Object writeReplace() {
      return new Instances(this);
    }
  }
}
