package org.groupeval.internal.summary;

import java.util.List;
import java.util.stream.Stream;
import org.groupeval.Warning;
import org.groupeval.internal.text.Text;

/**
 * What counts know besides their cells.
 *
 * @param groupName the name of the group column, or ""
 * @param crossedName the name of the second grouping's column, or ""
 * @param declared the classes that the data set or model declares, if any
 * @param withoutTruth rows left out for want of a true class
 * @param withoutWeight rows left out because their weight is 0
 * @param warnings what the rows' source had to say, such as how they were split
 * @param refits what shows the covariance between folds, for each run
 * @param averaged whether the cells are an average of several runs
 */
public record Notes(
    String groupName,
    String crossedName,
    List<String> declared,
    double withoutTruth,
    double withoutWeight,
    List<Warning> warnings,
    List<Refits> refits,
    boolean averaged) {
  public static final Notes NONE = naming("", "");

  public static Notes naming(String group, String crossed) {
    return new Notes(group, crossed, List.of(), 0, 0, List.of(), List.of(), false);
  }

  public static Notes declaring(List<String> classes) {
    return new Notes("", "", classes, 0, 0, List.of(), List.of(), false);
  }

  public static Notes warning(List<Warning> warnings) {
    return new Notes("", "", List.of(), 0, 0, warnings, List.of(), false);
  }

  static Notes leavingOut(double withoutTruth, double withoutWeight) {
    return new Notes("", "", List.of(), withoutTruth, withoutWeight, List.of(), List.of(), false);
  }

  Notes with(List<Refits> others) {
    return new Notes(
        groupName, crossedName, declared, withoutTruth, withoutWeight, warnings, others, averaged);
  }

  Notes declaringOnly(List<String> classes) {
    return new Notes(
        groupName, crossedName, classes, withoutTruth, withoutWeight, warnings, refits, averaged);
  }

  public Notes averaged(boolean several) {
    return new Notes(
        groupName, crossedName, declared, withoutTruth, withoutWeight, warnings, refits, several);
  }

  Notes plus(Notes other, double share) {
    return new Notes(
        groupName.isEmpty() ? other.groupName : groupName,
        crossedName.isEmpty() ? other.crossedName : crossedName,
        Stream.concat(declared.stream(), other.declared.stream()).distinct().toList(),
        withoutTruth + share * other.withoutTruth,
        withoutWeight + share * other.withoutWeight,
        Stream.concat(warnings.stream(), other.warnings.stream()).distinct().toList(),
        Refits.join(refits, other.refits),
        averaged || other.averaged);
  }

  /** " in column 'subject'", or nothing where the column has no name. */
  public static String inColumn(String name) {
    return name.isEmpty() ? "" : " in column " + Text.quote(name);
  }
}
