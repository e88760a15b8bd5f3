package org.groupeval.weka.internal.schemes;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.groupeval.InputException;
import org.groupeval.Warning;
import org.groupeval.internal.text.Text;
import weka.classifiers.Classifier;

/**
 * Finds options that pick attributes by number, which hit other ones once the group is taken out.
 */
public final class NumberedAttributes {
  private static final Pattern OPTIONS =
      Pattern.compile(
          "attribute(Index|Indexes|Indices|Range|s|sToOperateOn)|selected(Attributes|Range)|range|ignore(Range|dAttributeIndices)|startSet|classIndex|expression");
  private static final Pattern RANGE =
      Pattern.compile("(first|last|\\d{1,9})(-(first|last|\\d{1,9}))?");
  private static final Pattern VARIABLE = Pattern.compile("\\b(?:a|ATT)(\\d{1,9})\\b");

  private NumberedAttributes() {}

  /** Inside HideGroup the numbers already leave the group out. */
  private static List<Object> parts(Object scheme) {
    return Parts.of(
        scheme,
        part ->
            Hiding.wrapper(part)
                .map(wrapper -> List.<Object>of(wrapper.getFilter()))
                .orElseGet(() -> Parts.inside(part)));
  }

  /** Such a filter is nearly always there to remove the group, and would remove a feature. */
  static void refuseRemove(Classifier classifier) {
    if (parts(classifier).stream()
        .anyMatch(
            part ->
                part instanceof weka.filters.unsupervised.attribute.Remove remove
                    && remove.getAttributeIndices().matches(".*(\\d|first).*"))) {
      throw new InputException(
          "The classifier's Remove filter picks attributes by number, but the group attribute is"
              + " taken out before the classifier runs, so it would remove the wrong ones. Leave"
              + " the filter out if it only hides the group; otherwise use RemoveByName.");
    }
  }

  /**
   * A warning for each option that now picks other attributes.
   *
   * @param before the attributes as the user sees them
   * @param after those that the scheme gets
   */
  public static List<Warning> shifted(Object scheme, List<String> before, List<String> after) {
    List<Warning> warnings = new ArrayList<>();
    for (Object part : parts(scheme)) {
      Parts.options(part, OPTIONS)
          .forEach(
              (option, value) -> {
                List<String> meant =
                    picked(option, value, before).stream().filter(after::contains).toList();
                List<String> got = picked(option, value, after);
                if (!Set.copyOf(meant).equals(Set.copyOf(got))) {
                  warnings.add(
                      new Warning(
                          Warning.Code.SHIFTED_ATTRIBUTES,
                          "The option "
                              + option
                              + " of "
                              + Parts.name(part)
                              + ", "
                              + Text.quote(value)
                              + ", picks attributes by number, and the group is taken out first. "
                              + difference("So it now picks ", got, meant)
                              + difference("It no longer picks ", meant, got)
                              + "If that is not meant, count the attributes without the group."));
                }
              });
    }
    return warnings;
  }

  private static String difference(String words, List<String> these, List<String> notThese) {
    List<String> only = these.stream().filter(name -> !notThese.contains(name)).distinct().toList();
    return only.isEmpty() ? "" : words + Text.quoted(only) + ". ";
  }

  private static List<String> picked(String option, String value, List<String> names) {
    Stream<String> ranges =
        option.equals("expression")
            ? VARIABLE.matcher(value).results().map(match -> match.group(1))
            : Arrays.stream(value.split(",")).map(String::strip);
    return ranges
        .map(RANGE::matcher)
        .filter(Matcher::matches)
        .flatMapToInt(
            range -> {
              int from = number(range.group(1), names.size());
              int to = range.group(3) == null ? from : number(range.group(3), names.size());
              return IntStream.rangeClosed(
                  Math.max(1, Math.min(from, to)), Math.min(names.size(), Math.max(from, to)));
            })
        .mapToObj(number -> names.get(number - 1))
        .toList();
  }

  private static int number(String word, int last) {
    return word.equals("first") ? 1 : word.equals("last") ? last : Integer.parseInt(word);
  }
}
