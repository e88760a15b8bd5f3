package org.groupeval.weka.internal.options;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.groupeval.InputException;
import org.groupeval.internal.front.GivenOptions;
import org.groupeval.internal.front.SharedOption;
import org.groupeval.internal.text.Choices;
import org.groupeval.internal.text.Text;
import weka.core.Option;

/** Weka-style command-line flags, with errors that name the flag. */
public final class Flags extends GivenOptions {
  private final Map<String, List<String>> given = new HashMap<>();
  private final List<String> rest;

  /** A flag for {@link #usage}; one with no {@code value} is a switch. */
  public static Option flag(String name, String value, String description) {
    return new Option(
        description, name, value.isEmpty() ? 0 : 1, ("-" + name + " " + value).strip());
  }

  /** Shared options as Weka writes them. */
  public static List<Option> flags(List<SharedOption> shared) {
    return shared.stream()
        .map(option -> flag(option.id(), option.value(), option.help().replace("--", "-")))
        .toList();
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

  @Override
  public List<String> all(String name) {
    return given.getOrDefault(name, List.of());
  }

  @Override
  protected String spelt(String name) {
    return "-" + name;
  }
}
