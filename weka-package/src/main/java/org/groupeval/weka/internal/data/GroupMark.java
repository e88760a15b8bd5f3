package org.groupeval.weka.internal.data;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.groupeval.Method;
import org.groupeval.Settings;
import org.groupeval.Weighting;
import org.groupeval.internal.text.Choices;

/**
 * The mark of a group attribute: a name like {@code group:subject}. It is in the name because ARFF
 * keeps nothing else. The tick box has no options, so the mark may carry them: {@code
 * group:subject;method=conservative}.
 */
public final class GroupMark {
  /** What a marked name starts with. */
  public static final String PREFIX = "group:";

  private GroupMark() {}

  /** Whether a name has the mark. */
  public static boolean isOn(String name) {
    return name.startsWith(PREFIX);
  }

  /** The name without the mark and its settings. */
  public static String bare(String name) {
    return isOn(name)
        ? name.substring(PREFIX.length()).replaceAll(";(method|weighting)=[^;]*", "")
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
