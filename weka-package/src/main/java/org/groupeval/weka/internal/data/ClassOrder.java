package org.groupeval.weka.internal.data;

import java.util.List;
import java.util.Properties;
import java.util.stream.IntStream;
import weka.core.Attribute;
import weka.core.Instances;
import weka.core.ProtectedProperties;

/** The order of the classes, which weighted kappas and cost matrices follow. */
public final class ClassOrder {
  /** In the metadata of a saved model's class. The number is the version of this stored format. */
  private static final String BY_ROWS = "groupeval.class-order.1";

  private ClassOrder() {}

  /** Whether a file, and not just the order of its rows, gave the order. */
  public static boolean isDeclared(Instances data) {
    ProtectedProperties metadata = data.classAttribute().getMetadata();
    return !(data instanceof Source.Rows)
        && (metadata == null || metadata.getProperty(BY_ROWS) == null);
  }

  /** A model's header that remembers whether its training data declared the order. */
  public static Instances remembered(Instances header, Instances training) {
    Attribute label = header.classAttribute();
    if (isDeclared(training) || !label.isNominal()) {
      return header;
    }
    Properties metadata = new Properties();
    ProtectedProperties old = label.getMetadata();
    if (old != null) {
      old.stringPropertyNames().forEach(key -> metadata.setProperty(key, old.getProperty(key)));
    }
    metadata.setProperty(BY_ROWS, "rows");
    return withClass(
        header,
        new Attribute(label.name(), GroupedRows.labels(label), new ProtectedProperties(metadata)));
  }

  /** The data with its classes in this order, unless it declares its own. */
  public static Instances apply(Instances data, List<String> classes) {
    List<String> labels = GroupedRows.labels(data.classAttribute());
    if (isDeclared(data) || classes.isEmpty() || !classes.containsAll(labels)) {
      return data;
    }
    List<String> present = classes.stream().filter(labels::contains).distinct().toList();
    Instances ordered = withClass(data, new Attribute(data.classAttribute().name(), present));
    IntStream.range(0, data.size())
        .filter(row -> !data.instance(row).classIsMissing())
        .forEach(
            row ->
                ordered
                    .instance(row)
                    .setClassValue(data.instance(row).stringValue(data.classIndex())));
    return ordered;
  }

  /** A copy with another class attribute, in which every row's class is missing. */
  public static Instances withClass(Instances data, Attribute label) {
    Instances changed = Source.copy(data);
    changed.setClassIndex(-1);
    changed.replaceAttributeAt(label, data.classIndex());
    changed.setClassIndex(data.classIndex());
    return changed;
  }
}
