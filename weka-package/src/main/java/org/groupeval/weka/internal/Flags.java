package org.groupeval.weka.internal;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.groupeval.InputException;
import org.groupeval.internal.text.Choices;
import org.groupeval.internal.text.Numbers;
import org.groupeval.internal.text.Text;
import org.jspecify.annotations.Nullable;
import weka.core.Option;

/** Weka-style command-line flags, with errors that name the flag. */
public final class Flags {
  private final Map<String, List<String>> given = new HashMap<>();
  private final List<String> rest;

  /** A flag for {@link #usage}; one with no {@code value} is a switch. */
  public static Option flag(String name, String value, String description) {
    return new Option(
        description, name, value.isEmpty() ? 0 : 1, ("-" + name + " " + value).strip());
  }

  /** Reads the words up to "--". */
  public Flags(List<Option> known, List<String> words) {
    int at = 0;
    while (at < words.size() && !words.get(at).equals("--")) {
      String word = words.get(at++);
      if (word.isEmpty()) {
        continue;
      }
      Option option =
          known.stream()
              .filter(each -> word.equals("-" + each.name()))
              .findFirst()
              .orElseThrow(() -> unknown(word, known));
      if (option.numArguments() > 0 && at == words.size()) {
        throw new InputException(word + " needs a value: " + option.synopsis() + ".");
      }
      given
          .computeIfAbsent(option.name(), name -> new ArrayList<>())
          .add(option.numArguments() > 0 ? words.get(at++) : "");
    }
    rest = words.subList(Math.min(words.size(), at + 1), words.size());
  }

  private InputException unknown(String word, List<Option> known) {
    List<String> names = known.stream().map(each -> "-" + each.name()).toList();
    return has("W") && word.length() <= 2
        ? new InputException(
            "There is no option "
                + Text.quote(word)
                + ". If it is the classifier's, put it inside quotes with its name, as in -W"
                + " \"weka.classifiers.trees.J48 -M 5\".")
        : Choices.unknown("option", word, names);
  }

  /** The help text. */
  public static String usage(String introduction, List<Option> known) {
    return Text.wrap(introduction)
        + "\n"
        + known.stream()
            .map(option -> option.synopsis() + "\n" + Text.wrap("    ", option.description()))
            .collect(Collectors.joining());
  }

  /**
   * Runs a command as {@code weka.Run} starts it: prints the result, or one message with exit code
   * 2.
   */
  public static void main(
      String[] words, Supplier<String> usage, Function<List<String>, String> command) {
    try {
      boolean help = words.length == 0 || List.of("-h", "-help", "--help").contains(words[0]);
      System.out.writeBytes(
          (help ? usage.get() : command.apply(List.of(words))).getBytes(StandardCharsets.UTF_8));
      System.out.flush();
    } catch (InputException e) {
      fail(String.valueOf(e.getMessage()));
    } catch (OutOfMemoryError e) {
      fail(
          "The work does not fit in Java's memory. Give it more, as in 'java -Xmx4g' or"
              + " JAVA_OPTS=-Xmx4g.");
    }
  }

  private static void fail(String message) {
    System.err.println("groupeval: " + message);
    // Weka's Simple CLI runs commands on another thread, inside the GUI, which must live on.
    if (Thread.currentThread().getName().equals("main")) {
      System.exit(2);
    }
  }

  /** The words after "--". */
  public List<String> rest() {
    return rest;
  }

  /** Whether a flag was given. */
  public boolean has(String name) {
    return given.containsKey(name);
  }

  /** Every value of a repeatable flag. */
  public List<String> all(String name) {
    return given.getOrDefault(name, List.of());
  }

  /** A flag's value, or null. */
  public @Nullable String text(String name) {
    if (all(name).size() > 1) {
      throw new InputException("-" + name + " is given more than once. Give it once.");
    }
    return has(name) ? all(name).get(0) : null;
  }

  /** A flag's value, or a default. */
  public String text(String name, String otherwise) {
    return Objects.requireNonNullElse(text(name), otherwise);
  }

  /** A flag's file, or null. */
  public @Nullable Path path(String name) {
    return has(name)
        ? Work.attempt("-" + name + " is no file name", () -> Path.of(text(name, "")))
        : null;
  }

  /** A flag's number, with a decimal point or comma, or null. */
  public @Nullable Double number(String name) {
    String text = text(name);
    return text == null ? null : Numbers.typed(name, text);
  }

  /** A flag's number, or a default. */
  public double number(String name, double otherwise) {
    return Objects.requireNonNullElse(number(name), otherwise);
  }

  /** A flag's whole number, or a default. */
  public int whole(String name, int otherwise) {
    double number = number(name, otherwise);
    if (number != (int) number) {
      throw new InputException(
          "The value of "
              + name
              + " must be a whole number, but is "
              + Numbers.plain(number)
              + ".");
    }
    return (int) number;
  }

  /** Refuses more than one of these flags. */
  public void atMostOne(String... names) {
    List<String> found = Arrays.stream(names).filter(this::has).map(name -> "-" + name).toList();
    if (found.size() > 1) {
      throw new InputException(
          Text.list(found, names.length) + " do not go together. Give one of them.");
    }
  }
}
