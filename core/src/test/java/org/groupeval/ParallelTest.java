package org.groupeval;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.FutureTask;
import java.util.concurrent.atomic.AtomicInteger;
import org.groupeval.internal.front.Parallel;
import org.junit.jupiter.api.Test;

class ParallelTest {
  private static boolean workersLive() {
    return Thread.getAllStackTraces().keySet().stream()
        .anyMatch(thread -> thread.getName().equals("groupeval fold"));
  }

  @Test
  void tasksRunAtOnceAndComeBackInOrder() {
    CountDownLatch later = new CountDownLatch(1);
    List<Integer> results = new ArrayList<>();
    Parallel.each(
        5,
        2,
        i -> {
          if (i == 0) {
            await(later);
          }
          if (i == 4) {
            later.countDown();
          }
          return i;
        },
        results::add);
    assertThat(results).containsExactly(0, 1, 2, 3, 4);
    assertThat(workersLive()).isFalse();
  }

  private static void await(CountDownLatch latch) {
    try {
      latch.await();
    } catch (InterruptedException e) {
      throw new CancellationException();
    }
  }

  @Test
  void stopEndsEveryThreadAndStartsNoMoreTasks() throws Exception {
    CountDownLatch started = new CountDownLatch(3);
    AtomicInteger begun = new AtomicInteger();
    FutureTask<Void> run =
        new FutureTask<>(
            () ->
                Parallel.each(
                    50,
                    3,
                    i -> {
                      begun.incrementAndGet();
                      started.countDown();
                      await(new CountDownLatch(1));
                      return i;
                    },
                    result -> {}),
            null);
    Thread caller = new Thread(run);
    caller.start();
    started.await();
    caller.interrupt();
    caller.join();
    assertThatThrownBy(run::get).hasCauseInstanceOf(CancellationException.class);
    assertThat(begun).hasValue(3);
    assertThat(workersLive()).isFalse();
  }

  @Test
  void theFirstTasksFailureIsReportedWhicheverFailsFirst() {
    CountDownLatch failed = new CountDownLatch(1);
    assertThatThrownBy(
            () ->
                Parallel.<Integer>each(
                    4,
                    2,
                    i -> {
                      if (i == 0) {
                        await(failed);
                      }
                      failed.countDown();
                      throw new InputException("task " + i);
                    },
                    result -> {}))
        .hasMessage("task 0");
    assertThat(workersLive()).isFalse();
  }
}
