package org.groupeval.weka.internal.schemes;

import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.groupeval.weka.internal.data.GroupMark;
import org.groupeval.weka.internal.support.Reflection;
import weka.classifiers.Classifier;
import weka.classifiers.meta.FilteredClassifier;
import weka.filters.Filter;
import weka.filters.MultiFilter;
import weka.filters.unsupervised.attribute.Remove;
import weka.filters.unsupervised.attribute.RemoveByName;
import weka.filters.unsupervised.attribute.RemoveType;
import weka.filters.unsupervised.attribute.Reorder;

/** The filter of {@code HideGroup}, alone or with one of the user's. */
public final class Hiding {
  /** The names that are hidden. */
  public static final String MARKED = "^" + GroupMark.PREFIX + ".*";

  private Hiding() {}

  /** The filter that only hides. */
  public static Filter filter() {
    RemoveByName filter = new RemoveByName();
    filter.setExpression(MARKED);
    return filter;
  }

  private static boolean onlyHides(Filter filter) {
    return filter instanceof RemoveByName byName
        && byName.getExpression().equals(MARKED)
        && !byName.getInvertSelection();
  }

  /** What the user added to a HideGroup's filter. */
  public static Optional<Filter> own(Filter filter) {
    if (filter instanceof MultiFilter chain
        && chain.getFilters().length == 2
        && Arrays.stream(chain.getFilters()).anyMatch(Hiding::onlyHides)) {
      return Arrays.stream(chain.getFilters()).filter(step -> !onlyHides(step)).findFirst();
    }
    return onlyHides(filter) ? Optional.empty() : Optional.of(filter);
  }

  /**
   * Whether a filter just picks attributes, so that it can run before the group is hidden. Any
   * other could mix the group into new ones.
   */
  public static boolean picks(Filter filter) {
    return filter instanceof Remove
        || filter instanceof RemoveByName
        || filter instanceof RemoveType
        || filter instanceof Reorder;
  }

  /** A filter that does what this one does, and hides the group. */
  public static Filter with(Filter filter) {
    return own(filter)
        .<Filter>map(
            own -> {
              MultiFilter chain = new MultiFilter();
              chain.setFilters(
                  picks(own) ? new Filter[] {own, filter()} : new Filter[] {filter(), own});
              return chain;
            })
        .orElse(filter);
  }

  /**
   * The classifier if it is a HideGroup. That goes by name, since HideGroup is built on this
   * package.
   */
  static Optional<FilteredClassifier> wrapper(Object part) {
    boolean hides =
        Stream.<Class<?>>iterate(part.getClass(), Objects::nonNull, Class::getSuperclass)
            .anyMatch(type -> type.getName().equals("weka.classifiers.meta.HideGroup"));
    return hides ? Optional.of((FilteredClassifier) part) : Optional.empty();
  }

  /** What is left of a HideGroup on rows that have no group; any other classifier as it is. */
  static Classifier unwrapped(Classifier classifier) {
    FilteredClassifier wrapper = wrapper(classifier).orElse(null);
    if (wrapper == null) {
      return classifier;
    }
    return own(wrapper.getFilter())
        .<Classifier>map(
            own -> {
              FilteredClassifier plain =
                  Reflection.copy(FilteredClassifier.class, wrapper, new FilteredClassifier());
              plain.setFilter(own);
              return plain;
            })
        .orElseGet(() -> unwrapped(wrapper.getClassifier()));
  }
}
