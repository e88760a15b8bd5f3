package org.groupeval.internal.front;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.groupeval.Goal;
import org.groupeval.Hypothesis;
import org.groupeval.InputException;
import org.groupeval.Metric;
import org.groupeval.Settings;
import org.groupeval.internal.metric.Catalog;
import org.groupeval.internal.text.Numbers;
import org.groupeval.internal.text.Text;
import org.jspecify.annotations.Nullable;

/** The options that a user gave, by their names, and what the shared ones mean. */
public abstract class GivenOptions {
  /** Options from a configuration. */
  public static GivenOptions of(Map<String, ?> values) {
    return new GivenOptions() {
      @Override
      public List<String> all(String name) {
        return Stream.ofNullable(values.get(name)).map(Object::toString).toList();
      }

      @Override
      protected String spelt(String name) {
        return name;
      }
    };
  }

  /** Every value of a repeatable option. */
  public abstract List<String> all(String name);

  /** As it is typed, for errors. */
  protected abstract String spelt(String name);

  /** A class as the user typed it, in the form that the data has it. */
  protected String label(String typed) {
    return typed;
  }

  public final boolean has(String name) {
    return !all(name).isEmpty();
  }

  /** As {@link #all}, where commas part values too. */
  public final List<String> list(String name) {
    return all(name).stream().flatMap(value -> Arrays.stream(value.split(","))).toList();
  }

  public final @Nullable String text(String name) {
    if (all(name).size() > 1) {
      throw new InputException(spelt(name) + " is given more than once. Give it once.");
    }
    return has(name) ? all(name).get(0) : null;
  }

  public final String text(String name, String otherwise) {
    return Objects.requireNonNullElse(text(name), otherwise);
  }

  /** With a decimal point or comma. */
  public final @Nullable Double number(String name) {
    return has(name) ? (Double) Numbers.typed(spelt(name), text(name, "")) : null;
  }

  public final double number(String name, double otherwise) {
    return Objects.requireNonNullElse(number(name), otherwise);
  }

  public final int whole(String name, int otherwise) {
    double number = number(name, otherwise);
    if (number != (int) number) {
      throw new InputException(
          Math.abs(number) > Integer.MAX_VALUE
              ? spelt(name) + " is far too large. Check its value."
              : "The value of "
                  + spelt(name)
                  + " must be a whole number, but is "
                  + Numbers.plain(number)
                  + ".");
    }
    return (int) number;
  }

  public final @Nullable Path path(String name) {
    return has(name) ? toPath(text(name, "")) : null;
  }

  public static Path toPath(String text) {
    try {
      return Path.of(text);
    } catch (java.nio.file.InvalidPathException e) {
      throw new InputException(
          Text.quote(text) + " is not a file name that this system can use. Rename the file.", e);
    }
  }

  /** Refuses more than one of these options. */
  public final void atMostOne(String... names) {
    List<String> found = Arrays.stream(names).filter(this::has).map(this::spelt).toList();
    if (found.size() > 1) {
      throw new InputException(
          Text.list(found, names.length) + " do not go together. Give one of them.");
    }
  }

  public final Settings settings() {
    return settings(has("positive") ? label(text("positive", "")) : null);
  }

  /** With the class that any threshold is for. */
  public final Settings settings(@Nullable String positive) {
    Settings settings = Settings.withDefaults();
    if (has("threshold")) {
      if (positive == null) {
        throw new InputException(
            "A threshold is for the score of one class. Say which class is the positive one.");
      }
      settings = settings.withThreshold(positive, number("threshold", 0));
    }
    for (SharedOption option : SharedOption.settings()) {
      settings = has(option.id()) ? option.set(settings, text(option.id(), "")) : settings;
    }
    return settings;
  }

  /**
   * The metrics and tests asked for.
   *
   * @param implied the metrics' names if none is given
   * @param own a metric that is not built in
   */
  public final Request request(List<String> implied, @Nullable Metric own) {
    Request request =
        new Request(
            has("metric") ? list("metric") : implied,
            has("positive") ? label(text("positive", "")) : null,
            number("benchmark"),
            number("margin"),
            text("test"),
            own,
            has("per-group"),
            has("number-groups"),
            List.of());
    for (String amount : List.of("margin", "benchmark", "width", "expected")) {
      if (text(amount, "").contains("%") && request.single().hasUnits()) {
        throw new InputException(
            "The "
                + amount
                + " for "
                + request.single()
                + " is in that metric's own units, so it cannot be a percentage. Give a plain"
                + " number.");
      }
    }
    return request;
  }

  /** Whether the truth is to be read as a number. */
  public final boolean asksForNumbers() {
    return has("numeric")
        || list("metric").stream()
            .anyMatch(
                name ->
                    Catalog.forTruth(true).stream()
                        .anyMatch(metric -> metric.toString().equalsIgnoreCase(name)));
  }

  /** The goal of a plan. */
  public final Goal goal(Request request) {
    List<Hypothesis> hypotheses = request.hypotheses();
    if (hypotheses.size() + (has("width") ? 1 : 0) != 1) {
      throw new InputException(
          "A plan needs exactly one goal: a benchmark, a margin, a test of superiority, or an"
              + " interval width.");
    }
    Goal goal =
        has("width")
            ? Goal.intervalWidth(request.single(), number("width", 0))
            : Goal.toShow(hypotheses.get(0));
    goal = has("power") ? goal.withPower(number("power", 0)) : goal;
    goal = has("expected") ? goal.withExpected(number("expected", 0)) : goal;
    goal = has("group-size") ? goal.withGroupSize(number("group-size", 0)) : goal;
    return has("groups") ? goal.withGroups(whole("groups", 0)) : goal;
  }
}
