package weka.classifiers.meta;

import java.util.List;
import java.util.Random;
import org.groupeval.InputException;
import org.groupeval.weka.internal.data.GroupColumns;
import org.groupeval.weka.internal.data.GroupMark;
import org.groupeval.weka.internal.schemes.Hiding;
import org.groupeval.weka.internal.schemes.NumberedAttributes;
import org.groupeval.weka.internal.support.Reflection;
import org.jspecify.annotations.NullMarked;
import weka.core.Instances;
import weka.filters.unsupervised.attribute.RemoveByName;

/**
 * Keeps the marked group attribute from a classifier. Once trained it is saved as a plain {@code
 * FilteredClassifier}, so the model loads without this package.
 */
@NullMarked
public class HideGroup extends FilteredClassifier {
  private static final long serialVersionUID = 1L;

  /** With J48 inside, until another classifier is set. */
  public HideGroup() {
    setFilter(Hiding.filter());
  }

  @Override
  public String globalInfo() {
    return "Runs a classifier without the attribute that is marked as the group, so that it cannot"
        + " learn who is who. Any other filter that you choose is applied as well.";
  }

  @Override
  protected String defaultFilterString() {
    return RemoveByName.class.getName() + " -E " + Hiding.MARKED;
  }

  /** Refuses data with no mark, where it would hide nothing. */
  @Override
  protected Instances setUp(Instances data, Random random) throws Exception {
    if (GroupColumns.marked(GroupColumns.names(data)).isEmpty()) {
      throw new InputException(
          "No attribute is marked as the group, so HideGroup has nothing to hide. Apply the"
              + " MarkGroup filter first.");
    }
    List<String> names = GroupColumns.names(data);
    Hiding.own(m_Filter)
        .filter(own -> !Hiding.picks(own))
        .flatMap(
            own ->
                NumberedAttributes.shifted(
                        own, names, names.stream().filter(name -> !GroupMark.isOn(name)).toList())
                    .stream()
                    .findFirst())
        .ifPresent(
            warning -> {
              throw new InputException(
                  warning.message()
                      + " Then put the filter in a FilteredClassifier inside HideGroup.");
            });
    m_Filter = Hiding.with(m_Filter);
    return super.setUp(data, random);
  }

  private Object writeReplace() {
    return m_FilteredInstances == null
        ? this
        : Reflection.copy(FilteredClassifier.class, this, new FilteredClassifier());
  }
}
