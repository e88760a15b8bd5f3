package weka.classifiers.meta;

import java.io.InvalidObjectException;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.Random;
import org.groupeval.InputException;
import org.groupeval.weka.internal.GroupColumns;
import org.groupeval.weka.internal.GroupMark;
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
  private static final String MARKED = "^" + GroupMark.PREFIX + ".*";

  /** With J48 inside, until another classifier is set. */
  public HideGroup() {
    RemoveByName filter = new RemoveByName();
    filter.setExpression(MARKED);
    setFilter(filter);
  }

  @Override
  public String globalInfo() {
    return "Runs a classifier without the attribute that is marked as the group, so that it cannot"
        + " learn who is who. Choose the classifier, and leave the filter as it is.";
  }

  @Override
  protected String defaultFilterString() {
    return RemoveByName.class.getName() + " -E " + MARKED;
  }

  /** Refuses data with no mark, where it would hide nothing. */
  @Override
  protected Instances setUp(Instances data, Random random) throws Exception {
    if (GroupColumns.marked(GroupColumns.names(data)).isEmpty()) {
      throw new InputException(
          "No attribute is marked as the group, so HideGroup has nothing to hide. Apply the"
              + " MarkGroup filter first.");
    }
    return super.setUp(data, random);
  }

  private Object writeReplace() throws java.io.ObjectStreamException {
    if (m_FilteredInstances == null) {
      return this;
    }
    FilteredClassifier plain = new FilteredClassifier();
    for (Class<?> type = FilteredClassifier.class;
        type != Object.class;
        type = type.getSuperclass()) {
      for (Field field : type.getDeclaredFields()) {
        if (!Modifier.isStatic(field.getModifiers())) {
          copy(field, plain);
        }
      }
    }
    return plain;
  }

  /** By reflection, because the trained state has no setters. */
  private void copy(Field field, FilteredClassifier to) throws InvalidObjectException {
    try {
      field.setAccessible(true);
      field.set(to, field.get(this));
    } catch (IllegalAccessException e) {
      throw new InvalidObjectException("Cannot save " + field + ": " + e);
    }
  }
}
