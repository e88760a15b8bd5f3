package org.groupeval.weka.internal.data;

import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.groupeval.Method;
import org.groupeval.Settings;
import org.groupeval.Weighting;
import org.groupeval.internal.text.Choices;
import org.groupeval.internal.text.GroupPattern;

/**
 * The mark of a group attribute: a name like {@code group:subject}. It is in the name because ARFF
 * keeps nothing else. The tick box has no options, so the mark may carry them: {@code
 * group:subject;method=conservative}.
 */
public final class GroupMark {
  /** What a marked name starts with. */
  public static final String PREFIX = "group:";

  private static final String PATTERN = ";pattern=";
  private static final Map<String, GroupPattern> FINDERS = new ConcurrentHashMap<>();

  private GroupMark() {}

  /** Whether a name has the mark. */
  public static boolean isOn(String name) {
    return name.startsWith(PREFIX);
  }

  /** The name without the mark and its settings. */
  public static String bare(String name) {
    return isOn(name)
        ? name.substring(PREFIX.length()).replaceAll(";(method|weighting|pattern)=[^;]*", "")
        : name;
  }

  /** The name, marked, with those settings that are not the defaults. */
  public static String on(String name, Method method, Weighting weighting) {
    Settings usual = Settings.withDefaults();
    return PREFIX
        + bare(name)
        + (method == usual.method() ? "" : ";method=" + method)
        + (weighting == usual.weighting() ? "" : ";weighting=" + weighting);
  }

  /**
   * The name, marked, with a pattern that finds the id inside each value; as it is for an empty
   * pattern.
   */
  public static String withPattern(String name, String regex) {
    if (regex.isEmpty()) {
      return name;
    }
    String marked =
        (isOn(name) ? name.replaceAll(PATTERN + "[^;]*", "") : PREFIX + name)
            + PATTERN
            + java.net.URLEncoder.encode(regex, StandardCharsets.UTF_8);
    FINDERS.put(marked, new GroupPattern(regex));
    return marked;
  }

  /** The pattern that a name carries; empty if it has none. */
  public static String pattern(String name) {
    return isOn(name) && name.contains(PATTERN)
        ? java.net.URLDecoder.decode(
            name.substring(name.indexOf(PATTERN) + PATTERN.length()).replaceFirst(";.*", ""),
            StandardCharsets.UTF_8)
        : "";
  }

  /** The id in a value of the attribute with this name. */
  static String id(String name, String value) {
    return isOn(name) && name.contains(PATTERN)
        ? FINDERS.computeIfAbsent(name, own -> new GroupPattern(pattern(own))).find(value)
        : value;
  }

  public static Settings settings(String name) {
    Settings settings = Settings.withDefaults();
    Matcher option = Pattern.compile(";(method|weighting)=([^;]*)").matcher(name);
    while (option.find()) {
      settings =
          option.group(1).equals("method")
              ? settings.with(Choices.method(option.group(2)))
              : settings.with(Choices.weighting(option.group(2)));
    }
    return settings;
  }
}
