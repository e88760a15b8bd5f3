package org.groupeval.tribuo;

import com.oracle.labs.mlrg.olcut.config.ConfigurationData;
import com.oracle.labs.mlrg.olcut.config.ConfigurationManager;
import com.oracle.labs.mlrg.olcut.provenance.ProvenanceUtil;
import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiFunction;
import java.util.logging.Logger;
import java.util.stream.IntStream;
import org.groupeval.internal.front.Parallel;
import org.tribuo.Dataset;
import org.tribuo.Model;
import org.tribuo.Output;
import org.tribuo.Trainer;

/**
 * Trains side by side, and gives the models that training in turn would. A trainer's random numbers
 * follow from how often it, and each trainer inside it, has been called. The first task shows how
 * far one call moves those counts, and every later task gets a copy with the counts that it would
 * have met.
 */
final class TrainerCopies<T extends Output<T>> {
  private final Trainer<T> original;
  private final List<Trainer<?>> parts;
  private final int[] before;
  private final CompletableFuture<Model<T>> first = new CompletableFuture<>();
  private volatile int[] step = {};
  private final AtomicInteger trained = new AtomicInteger();

  /** Trains the model of a numbered task. */
  interface Training<T extends Output<T>> {
    Model<T> train(int number, Dataset<T> data);
  }

  /** A copy did not behave as the original would have. */
  private static final class Unlike extends CancellationException {
    private static final long serialVersionUID = 1L;
  }

  private TrainerCopies(Trainer<T> original) {
    this.original = original;
    parts = parts(original);
    before = counts(parts);
  }

  /**
   * Runs some work on that many threads or, where copies cannot stand in for the trainer, on one.
   */
  static <T extends Output<T>, R> R run(
      Trainer<T> trainer, int threads, BiFunction<Training<T>, Integer, R> work) {
    if (threads == 1) {
      return work.apply((number, data) -> trainer.train(data), 1);
    }
    TrainerCopies<T> copies = new TrainerCopies<>(trainer);
    try {
      R result = work.apply(copies::train, threads);
      setCounts(copies.parts, copies.countsAfter(copies.trained.get()));
      return result;
    } catch (Unlike e) {
      Logger.getLogger(GroupedLabelEvaluator.class.getName())
          .warning(
              "Copies of "
                  + trainer.getClass().getSimpleName()
                  + " might not train as it does, so the folds run one at a time.");
      return work.apply(
          (number, data) -> number == 0 ? Parallel.await(copies.first) : trainer.train(data), 1);
    }
  }

  private Model<T> train(int number, Dataset<T> data) {
    trained.incrementAndGet();
    if (number == 0) {
      try {
        Model<T> model = original.train(data);
        int[] after = counts(parts);
        step = IntStream.range(0, after.length).map(i -> after[i] - before[i]).toArray();
        first.complete(model);
      } catch (RuntimeException | Error e) {
        first.completeExceptionally(e);
      }
      return Parallel.await(first);
    }
    Parallel.await(first);
    Trainer<T> copy = copy(countsAfter(number));
    Model<T> model = copy.train(data);
    if (!Arrays.equals(counts(parts(copy)), countsAfter(number + 1))) {
      throw new Unlike();
    }
    return model;
  }

  private int[] countsAfter(int calls) {
    return IntStream.range(0, before.length).map(i -> before[i] + calls * step[i]).toArray();
  }

  /** Only Tribuo's own trainers are sure to have all their settings in their provenance. */
  @SuppressWarnings("unchecked")
  private synchronized Trainer<T> copy(int[] counts) {
    if (!parts.stream().allMatch(part -> part.getClass().getName().startsWith("org.tribuo."))) {
      throw new Unlike();
    }
    try {
      List<ConfigurationData> configuration =
          ProvenanceUtil.extractConfiguration(original.getProvenance());
      ConfigurationManager manager = new ConfigurationManager();
      manager.addConfiguration(configuration);
      Trainer<T> copy =
          (Trainer<T>) manager.lookup(ProvenanceUtil.computeName(original.getProvenance(), 0));
      setCounts(parts(copy), counts);
      return copy;
    } catch (RuntimeException e) {
      throw (Unlike) new Unlike().initCause(e);
    }
  }

  private static int[] counts(List<Trainer<?>> trainers) {
    return trainers.stream().mapToInt(Trainer::getInvocationCount).toArray();
  }

  private static void setCounts(List<Trainer<?>> trainers, int[] counts) {
    IntStream.range(0, counts.length).forEach(i -> trainers.get(i).setInvocationCount(counts[i]));
  }

  /** The trainer, then those inside it. Tribuo has no getters for them. */
  static List<Trainer<?>> parts(Trainer<?> trainer) {
    List<Trainer<?>> parts = new ArrayList<>(List.of(trainer));
    for (Class<?> type = trainer.getClass(); type != null; type = type.getSuperclass()) {
      for (Field field : type.getDeclaredFields()) {
        if (type.getName().startsWith("org.tribuo.")
            && Trainer.class.isAssignableFrom(field.getType())
            && field.trySetAccessible()) {
          try {
            Optional.ofNullable((Trainer<?>) field.get(trainer))
                .ifPresent(inner -> parts.addAll(parts(inner)));
          } catch (IllegalAccessException e) {
            throw new IllegalStateException(e);
          }
        }
      }
    }
    return parts;
  }
}
