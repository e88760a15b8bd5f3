package org.groupeval.validation;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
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
              description =
                  "coverage, paired, extensions, cross-validation, claims, fresh, further, real,"
                      + " subgroups, numbers, folds or voices.")
          @Nullable List<String> only,
      @Option(
              names = "--chart",
              paramLabel = "FILE",
              description = "Save the coverage chart as a PNG file.")
          @Nullable Path chart,
      @Option(
              names = "--population",
              paramLabel = "FILE:GROUP:TRUTH:CANDIDATE:REFERENCE",
              description =
                  "Real predictions to draw studies from. Repeatable. Default: those in"
                      + " ../shared/data.")
          @Nullable List<String> populations,
      @Option(
              names = "--voices",
              paramLabel = "FILE",
              description = "UCI's Parkinsons Telemonitoring. Default: the one in ../shared/data.")
          @Nullable Path voices) {
    Map<String, Runnable> parts = new LinkedHashMap<>();
    parts.put("coverage", () -> new CoverageStudy(simulator(), findings).run(chart));
    parts.put("paired", () -> new PairedStudy(simulator(), findings).run());
    parts.put("extensions", () -> new ExtensionStudy(simulator(), findings).run());
    parts.put("cross-validation", () -> new CrossValidationStudy(simulator(), findings).run());
    parts.put("claims", () -> claims(1).run("Fixed models", ClaimsDesigns.known()));
    parts.put(
        "fresh",
        () ->
            claims(2)
                .run("Designs that the guarded rule was not chosen on", ClaimsDesigns.fresh()));
    parts.put(
        "further", () -> claims(2).run("Macro AUC and crossed groups", ClaimsDesigns.further()));
    parts.put("real", () -> real(populations));
    parts.put("subgroups", () -> subgroups(populations));
    parts.put("numbers", this::numbers);
    parts.put("folds", () -> claims(2).run("Grouped 10-fold cross-validation", FoldDesigns.all()));
    parts.put(
        "voices",
        () -> voices(voices == null ? root().resolve("../shared/data/parkinsons.csv") : voices));
    return runParts(parts, only);
  }

  /** Slow designs get a share of the replicates. */
  private ClaimsStudy claims(int divisor) {
    return new ClaimsStudy(simulator().with(replicates / divisor), findings);
  }

  private List<Population> populations(@Nullable List<String> given) {
    if (given == null && !Files.isDirectory(predictions())) {
      findings.say("Real populations were skipped: none was given with --population.");
      return List.of();
    }
    return (given != null
            ? given.stream()
            : Stream.of(
                    "har-validation.csv:subject:activity:forest10:forest100",
                    "contraception.csv:district:use:small:full",
                    "sleep.csv:record:stage:DeepSleepNet:SimpleNet",
                    "sleep.csv:record:stage:Tsinalis_et_Al:SeqSleepNet")
                .map(words -> predictions() + "/" + words))
        .map(Population::new)
        .toList();
  }

  private void numbers() {
    boolean real = Files.isDirectory(predictions());
    if (!real) {
      findings.say("Real numbers were skipped: there is no " + predictions() + ".");
    }
    new NumberStudy(simulator().with(replicates / 2), findings)
        .run(
            Stream.concat(
                    NumberDesigns.synthetic().stream(),
                    real ? NumberDesigns.real(predictions()).stream() : Stream.empty())
                .toList());
  }

  private static Path predictions() {
    return root().resolve("../shared/data/predictions");
  }

  private void real(@Nullable List<String> given) {
    List<Trial> trials =
        new ArrayList<>(
            populations(given).stream()
                .flatMap(population -> population.trials("").stream())
                .toList());
    if (!trials.isEmpty()) {
      if (given == null) {
        trials.addAll(
            new Population(
                    predictions() + "/sleep.csv:record:stage:Chambon_et_Al:MixedNeuralNetwork")
                .trials("Fresh: "));
      }
      claims(2).run("Real populations", trials);
    }
  }

  private void subgroups(@Nullable List<String> given) {
    Optional.of(populations(given))
        .filter(found -> !found.isEmpty())
        .ifPresent(new SubgroupStudy(simulator(), findings)::run);
  }

  private void voices(Path file) {
    if (Files.exists(file)) {
      claims(5).run("Real voices", new Voices(file).trials(root()));
    } else {
      findings.say("The real voices were skipped: give the file with --voices.");
    }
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
              description = "files, subgroups, numbers, auc, guarded, tribuo, weka or folds.")
          @Nullable List<String> only) {
    Map<String, Runnable> parts = new LinkedHashMap<>();
    SpeedTable table = new SpeedTable(findings);
    parts.put("files", () -> new FileSpeed(root(), table).run());
    parts.put("subgroups", () -> new FileSpeed(root(), table).subgroups());
    parts.put("numbers", () -> new FileSpeed(root(), table).numbers());
    parts.put("auc", () -> LibrarySpeed.auc(table));
    parts.put("guarded", () -> LibrarySpeed.guarded(table));
    parts.put("tribuo", () -> LibrarySpeed.tribuo(table));
    parts.put("weka", () -> new WekaSpeed(root(), table).run());
    parts.put("folds", () -> new WekaSpeed(root(), table).folds());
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
