package org.groupeval.internal.front;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.groupeval.InputException;

/**
 * Runs numbered tasks side by side. Results, and the failure that is reported, are those of one
 * thread.
 */
public final class Parallel {
  private Parallel() {}

  /** The threads that a user asked for, where 0 means one for each core. */
  public static int threads(int asked) {
    if (asked < 0) {
      throw new InputException(
          "The number of threads must be 1 or more, or 0 for one on each core, but is "
              + asked
              + ".");
    }
    return asked == 0 ? Runtime.getRuntime().availableProcessors() : asked;
  }

  static <T> List<T> map(int count, int threads, IntFunction<T> work) {
    List<T> results = new ArrayList<>();
    each(count, threads, work, results::add);
    return results;
  }

  /**
   * Hands the results over in order, on the caller's thread. An interrupt or a failure interrupts
   * the other tasks, and no thread outlives the call.
   */
  public static <T> void each(int count, int threads, IntFunction<T> work, Consumer<T> done) {
    if (Math.min(threads, count) <= 1) {
      for (int i = 0; i < count; i++) {
        if (Thread.currentThread().isInterrupted()) {
          throw stopped();
        }
        done.accept(work.apply(i));
      }
      return;
    }
    List<Thread> workers = new CopyOnWriteArrayList<>();
    ExecutorService pool =
        Executors.newFixedThreadPool(
            Math.min(threads, count),
            task -> {
              Thread worker = new Thread(task, "groupeval fold");
              worker.setDaemon(true);
              workers.add(worker);
              return worker;
            });
    try {
      List<Future<T>> futures =
          IntStream.range(0, count).mapToObj(i -> pool.submit(() -> work.apply(i))).toList();
      futures.forEach(future -> done.accept(await(future)));
    } finally {
      pool.shutdownNow();
      workers.forEach(Parallel::join);
    }
  }

  /** A task's result, or its own exception. */
  public static <T> T await(Future<T> future) {
    try {
      return future.get();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw stopped();
    } catch (ExecutionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e.getCause() instanceof RuntimeException own
          ? own
          : new IllegalStateException(e.getCause());
    }
  }

  private static void join(Thread worker) {
    boolean interrupted = Thread.interrupted();
    while (worker.isAlive()) {
      try {
        worker.join();
      } catch (InterruptedException again) {
        interrupted = true;
      }
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
  }

  private static CancellationException stopped() {
    return new CancellationException("Stopped.");
  }
}
