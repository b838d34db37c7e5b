package dev.postil.index.scan;

import dev.postil.index.archive.ReadBuffers;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Runs read tasks on a few short-lived threads. The thread that submits them helps. */
final class WorkerPool implements AutoCloseable {
  private static final int WORTH_A_THREAD = 32;

  private final ScanOptions options;
  private final List<Thread> threads = new ArrayList<>();
  private final Deque<ReadTask> waiting = new ArrayDeque<>();
  private final WorkerBuffers callersBuffers;
  private int unfinished;
  private long classesFound;
  private long classesRead;
  private boolean closed;
  private boolean interrupted;
  private @Nullable Throwable failure;

  WorkerPool(ScanOptions options) {
    this.options = options;
    callersBuffers = new WorkerBuffers(options);
    // An interrupt closes the channels of some file systems. It is passed on after the scan.
    interrupted = Thread.interrupted();
  }

  synchronized void submit(ReadTask task) {
    waiting.add(task);
    unfinished++;
    classesFound += task.size();
    if ((waiting.size() > 1 || task.size() >= WORTH_A_THREAD)
        && threads.size() < options.threads() - 1) {
      Thread thread =
          new Thread("postil-scan-" + (threads.size() + 1)) {
            @Override
            public void run() {
              work(new WorkerBuffers(options), true);
            }
          };
      thread.setDaemon(true);
      threads.add(thread);
      thread.start();
    }
    notifyAll();
  }

  ReadBuffers callersBuffers() {
    return callersBuffers.buffers();
  }

  /** Runs a task on the thread that submits, at once. */
  void readHere(ReadTask task) {
    task.read(callersBuffers);
  }

  /** Returns when every task submitted so far is done. */
  void drain() {
    work(callersBuffers, false);
    synchronized (this) {
      while (unfinished > 0) {
        await();
      }
      if (failure instanceof Error error) {
        throw error;
      }
      if (failure != null) {
        throw (RuntimeException) failure;
      }
    }
  }

  private void work(WorkerBuffers buffers, boolean waits) {
    for (ReadTask task = take(waits); task != null; task = take(waits)) {
      int size = task.size();
      try {
        task.read(buffers);
        report(size);
        finish(null);
      } catch (RuntimeException | Error e) {
        finish(e);
      }
    }
  }

  private synchronized @Nullable ReadTask take(boolean waits) {
    while (waits && !closed && waiting.isEmpty()) {
      await();
    }
    return closed ? null : waiting.poll();
  }

  private synchronized void report(int classes) {
    classesRead += classes;
    if (options.progress() != null) {
      options.progress().accept(classesRead, classesFound);
    }
  }

  private synchronized void finish(@Nullable Throwable thrown) {
    unfinished--;
    failure = failure != null ? failure : thrown;
    notifyAll();
  }

  @SuppressWarnings("WaitNotInLoop") // Both callers loop.
  private synchronized void await() {
    try {
      wait();
    } catch (InterruptedException e) {
      interrupted = true;
    }
  }

  @Override
  public void close() {
    synchronized (this) {
      closed = true;
      notifyAll();
    }
    for (Thread thread : threads) {
      while (thread.isAlive()) {
        try {
          thread.join();
        } catch (InterruptedException e) {
          interrupted = true;
        }
      }
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
  }
}
