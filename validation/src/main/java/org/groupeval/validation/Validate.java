package org.groupeval.validation;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.groupeval.InputException;
import org.groupeval.internal.text.Choices;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/**
 * The entry point of {@code bin/validate}. Each command prints Markdown tables, and exits with 1 if
 * a check fails.
 */
@Command(
    name = "validate",
    mixinStandardHelpOptions = true,
    description = "Simulations and benchmarks of groupeval.")
public final class Validate {
  @Option(
      names = "--seed",
      scope = CommandLine.ScopeType.INHERIT,
      description = "Fixes the results. Default: 1.")
  long seed = 1;

  @Option(
      names = "--replicates",
      scope = CommandLine.ScopeType.INHERIT,
      description = "For each design. Default: 2000.")
  int replicates = 2000;

  @Option(
      names = "--threads",
      scope = CommandLine.ScopeType.INHERIT,
      description = "Default: all cores.")
  int threads = Runtime.getRuntime().availableProcessors();

  private final Findings findings = new Findings(System.out);

  /** Runs a command. */
  public static void main(String[] args) {
    System.exit(
        new CommandLine(new Validate())
            .setExecutionExceptionHandler(
                (error, line, parsed) -> {
                  if (!(error instanceof InputException)) {
                    throw error;
                  }
                  line.getErr().println("validate: " + error.getMessage());
                  return 2;
                })
            .execute(args));
  }

  private Simulator simulator() {
    if (replicates < 1 || threads < 1) {
      throw new InputException("--replicates and --threads must be 1 or more.");
    }
    return new Simulator(seed, replicates, threads);
  }

  private static Path root() {
    return Path.of(System.getProperty("groupeval.root", "."));
  }

  @Command(
      description = "Rerun the paper's coverage and power tables.",
      mixinStandardHelpOptions = true)
  int paper(
      @Option(
              names = "--published",
              paramLabel = "DIR",
              description = "The published tables. Default: ../shared/published, if it is there.")
          @Nullable Path published) {
    Path folder = published == null ? root().resolve("../shared/published") : published;
    new PaperStudy(simulator(), findings)
        .run(published != null || Files.isDirectory(folder) ? folder : null);
    return findings.exitCode();
  }

  @Command(
      description = "Measure coverage, width, type I error and power of every method.",
      mixinStandardHelpOptions = true)
  int calibration(
      @Option(
              names = "--only",
              split = ",",
              paramLabel = "PART",
              description = "coverage, paired, extensions or cross-validation.")
          @Nullable List<String> only,
      @Option(
              names = "--chart",
              paramLabel = "FILE",
              description = "Save the coverage chart as a PNG file.")
          @Nullable Path chart) {
    Map<String, Runnable> parts = new LinkedHashMap<>();
    parts.put("coverage", () -> new CoverageStudy(simulator(), findings).run(chart));
    parts.put("paired", () -> new PairedStudy(simulator(), findings).run());
    parts.put("extensions", () -> new ExtensionStudy(simulator(), findings).run());
    parts.put("cross-validation", () -> new CrossValidationStudy(simulator(), findings).run());
    return runParts(parts, only);
  }

  @Command(
      description = "Measure the power of studies of the planned size.",
      mixinStandardHelpOptions = true)
  int planning() {
    new PlanningStudy(simulator(), findings).run();
    return findings.exitCode();
  }

  @Command(description = "Time groupeval beside its baselines.", mixinStandardHelpOptions = true)
  int speed(
      @Option(
              names = "--only",
              split = ",",
              paramLabel = "PART",
              description = "files, auc, tribuo or weka.")
          @Nullable List<String> only) {
    Map<String, Runnable> parts = new LinkedHashMap<>();
    SpeedTable table = new SpeedTable(findings);
    parts.put("files", () -> new FileSpeed(root(), table).run());
    parts.put("auc", () -> LibrarySpeed.auc(table));
    parts.put("tribuo", () -> LibrarySpeed.tribuo(table));
    parts.put("weka", () -> new WekaSpeed(root(), table).run());
    return runParts(parts, only);
  }

  private int runParts(Map<String, Runnable> parts, @Nullable List<String> only) {
    List<String> names = List.copyOf(parts.keySet());
    (only == null ? names : only)
        .stream()
            .map(name -> List.copyOf(parts.values()).get(Choices.index("part", name, names)))
            .toList()
            .forEach(Runnable::run);
    return findings.exitCode();
  }
}
