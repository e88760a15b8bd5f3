package org.groupeval.weka.internal.schemes;

import java.beans.PropertyDescriptor;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.groupeval.weka.internal.support.Work;
import org.jspecify.annotations.Nullable;
import weka.attributeSelection.ASEvaluation;
import weka.attributeSelection.ASSearch;
import weka.classifiers.Classifier;
import weka.clusterers.Clusterer;
import weka.core.OptionHandler;
import weka.filters.Filter;

/**
 * The one walk through a scheme's parts: its base classifiers, filters, searches and so on, at any
 * depth.
 */
final class Parts {
  private Parts() {}

  /** The scheme and all its parts. */
  static List<Object> of(Object scheme) {
    return of(scheme, Parts::inside);
  }

  /** The scheme and all that can be reached from it by {@code step}. */
  static List<Object> of(Object scheme, Function<Object, List<Object>> step) {
    List<Object> found = new ArrayList<>(List.of(scheme));
    Set<Object> seen = Collections.newSetFromMap(new IdentityHashMap<>());
    for (int i = 0; i < found.size(); i++) {
      step.apply(found.get(i)).stream().filter(seen::add).forEach(found::add);
    }
    return found;
  }

  /** The parts that Weka's editor shows for this one. */
  static List<Object> inside(Object part) {
    return properties(part)
        .filter(Parts::holdsParts)
        .map(property -> get(part, property))
        .filter(Objects::nonNull)
        .flatMap(value -> value instanceof Object[] array ? Arrays.stream(array) : Stream.of(value))
        .filter(Objects::nonNull)
        .toList();
  }

  /** Puts another classifier in the place of each one inside a scheme. */
  @SuppressWarnings("ReferenceEquality")
  static void replaceClassifiers(Object scheme, UnaryOperator<Classifier> change) {
    properties(scheme)
        .filter(Parts::holdsParts)
        .forEach(
            property -> {
              Object value = get(scheme, property);
              if (value instanceof Classifier[] several) {
                Arrays.setAll(several, i -> change.apply(several[i]));
              } else if (value instanceof Classifier one) {
                Classifier changed = change.apply(one);
                if (changed != one) {
                  Work.attempt(
                      "Cannot set up the classifier",
                      () -> Optional.ofNullable(property.getWriteMethod().invoke(scheme, changed)));
                }
              }
            });
    inside(scheme).forEach(part -> replaceClassifiers(part, change));
  }

  /** A part's options whose names match, by name, as text. */
  static Map<String, String> options(Object part, Pattern names) {
    Map<String, String> options = new TreeMap<>();
    properties(part)
        .filter(property -> names.matcher(property.getName()).matches())
        .forEach(
            property -> {
              Object value = get(part, property);
              if (value != null) {
                options.put(
                    property.getName(),
                    value instanceof weka.core.Range range ? range.getRanges() : value.toString());
              }
            });
    return options;
  }

  private static Stream<PropertyDescriptor> properties(Object part) {
    return Arrays.stream(
            Work.attempt(
                "Cannot read the options of " + name(part),
                () ->
                    java.beans.Introspector.getBeanInfo(part.getClass()).getPropertyDescriptors()))
        .filter(
            property ->
                property.getReadMethod() != null
                    && (property.getWriteMethod() != null
                        || property.getPropertyType() == weka.core.Range.class));
  }

  private static boolean holdsParts(PropertyDescriptor property) {
    Class<?> type =
        property.getPropertyType().isArray()
            ? property.getPropertyType().getComponentType()
            : property.getPropertyType();
    return Stream.of(
            Classifier.class,
            OptionHandler.class,
            Filter.class,
            Clusterer.class,
            ASEvaluation.class,
            ASSearch.class)
        .anyMatch(kind -> kind.isAssignableFrom(type));
  }

  private static @Nullable Object get(Object part, PropertyDescriptor property) {
    try {
      return property.getReadMethod().invoke(part);
    } catch (ReflectiveOperationException notSetUpYet) {
      return null;
    }
  }

  static String name(Object part) {
    return part.getClass().getSimpleName();
  }
}
