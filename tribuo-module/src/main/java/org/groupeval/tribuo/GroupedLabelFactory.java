package org.groupeval.tribuo;

import com.oracle.labs.mlrg.olcut.config.Config;
import com.oracle.labs.mlrg.olcut.config.PropertyException;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.tribuo.ImmutableOutputInfo;
import org.tribuo.MutableOutputInfo;
import org.tribuo.OutputFactory;
import org.tribuo.classification.Label;
import org.tribuo.classification.LabelFactory;
import org.tribuo.protos.core.OutputFactoryProto;
import org.tribuo.provenance.OutputFactoryProvenance;

/**
 * A {@link LabelFactory} whose evaluator gives group-aware intervals. Put it on a data source, and
 * code that calls {@code getOutputFactory().getEvaluator()} needs no other change.
 *
 * <p>It is saved as a plain {@code LabelFactory}, so models load without groupeval. A data set that
 * is saved and loaded again therefore has Tribuo's own evaluator.
 */
public final class GroupedLabelFactory implements OutputFactory<Label> {
  private static final long serialVersionUID = 1L;
  private static final LabelFactory PLAIN = new LabelFactory();

  @Config(description = "The metadata key, or the feature, that holds the group id.")
  private String group = "";

  @Config(description = "An evaluator with other settings, in place of the group.")
  private @Nullable GroupedLabelEvaluator evaluator;

  /** For OLCUT. */
  private GroupedLabelFactory() {}

  /** A factory for groups under this metadata key or, failing that, in this feature. */
  public GroupedLabelFactory(String group) {
    this.group = group;
  }

  /** A factory that hands out this evaluator. */
  public GroupedLabelFactory(GroupedLabelEvaluator evaluator) {
    this.evaluator = evaluator;
  }

  @Override
  public void postConfig() {
    if (group.isBlank() == (evaluator == null)) {
      throw new PropertyException(
          "", "group", "Give GroupedLabelFactory either a group or an evaluator.");
    }
  }

  @Override
  public GroupedLabelEvaluator getEvaluator() {
    return (evaluator == null ? GroupedLabelEvaluator.groupedBy(group) : evaluator).forFactory();
  }

  @Override
  public <V> Label generateOutput(V label) {
    return PLAIN.generateOutput(label);
  }

  @Override
  public Label getUnknownOutput() {
    return PLAIN.getUnknownOutput();
  }

  @Override
  public MutableOutputInfo<Label> generateInfo() {
    return PLAIN.generateInfo();
  }

  @Override
  public ImmutableOutputInfo<Label> constructInfoForExternalModel(Map<Label, Integer> mapping) {
    return PLAIN.constructInfoForExternalModel(mapping);
  }

  @Override
  public Class<Label> getTypeWitness() {
    return Label.class;
  }

  @Override
  public OutputFactoryProvenance getProvenance() {
    return PLAIN.getProvenance();
  }

  @Override
  public OutputFactoryProto serialize() {
    return PLAIN.serialize();
  }

  /**
   * Tribuo asks that a data set's sources have equal factories, and all of these make the same
   * labels.
   */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof GroupedLabelFactory;
  }

  @Override
  public int hashCode() {
    return PLAIN.hashCode();
  }

  private Object writeReplace() {
    return PLAIN;
  }
}
