package dev.postil.index.scan;

import dev.postil.index.archive.ReadBuffers;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Runs read tasks on a few short-lived threads, and on the thread that called the scan.
 *
 * <p>That caller may hold any lock, or be initialising a class, so it must never wait for a worker
 * that runs the application's code. The progress listener and foreign file systems are therefore
 * called by the caller alone, and {@link WorkerClassLoading} covers the class loader.
 */
final class WorkerPool implements AutoCloseable {
  /** A single task with fewer classes than this takes less time than starting a thread. */
  private static final int CLASSES_WORTH_A_THREAD = 32;

  /** How long {@link #close} waits for workers that may be stuck until the caller returns. */
  private static final long STUCK_AFTER_NANOS = 500_000_000;

  private final ScanOptions options;
  private final int maxWorkers;
  private final WorkerBuffers callersBuffers;

  // Only the caller uses these.
  private final List<Worker> workers = new ArrayList<>();
  private long classesFound;
  private long classesRead;
  private boolean callerWasInterrupted;

  // The lock of this pool guards these.
  private final Deque<ReadTask> waiting = new ArrayDeque<>();
  private final Deque<Integer> unreportedTaskSizes = new ArrayDeque<>();
  private int unfinished;
  private boolean closed;
  private @Nullable Throwable failure;

  WorkerPool(ScanOptions options) {
    this.options = options;
    maxWorkers =
        options.threads() > 1 && WorkerClassLoading.maySucceed() ? options.threads() - 1 : 0;
    callersBuffers = new WorkerBuffers(options);
    // An interrupt closes the channels of some file systems. It is passed on after the scan.
    callerWasInterrupted = Thread.interrupted();
  }

  private final class Worker extends Thread {
    /** Until this is set, the thread takes no task, and may be waiting for a lock of the caller. */
    volatile boolean canLoadClasses;

    Worker(int number) {
      super("postil-scan-" + number);
      setDaemon(true);
    }

    @Override
    public void run() {
      canLoadClasses = WorkerClassLoading.succeeds();
      if (canLoadClasses) {
        WorkerBuffers buffers = new WorkerBuffers(options);
        for (ReadTask task = awaitTask(); task != null; task = awaitTask()) {
          execute(task, buffers);
        }
      }
    }
  }

  void submit(ReadTask task) {
    classesFound += task.size();
    if (task.usesForeignFileSystem()) {
      synchronized (this) {
        unfinished++;
      }
      execute(task, callersBuffers);
    } else if (enqueue(task) && workers.size() < maxWorkers) {
      Worker worker = new Worker(workers.size() + 1);
      workers.add(worker);
      worker.start();
    }
    reportProgress();
  }

  /** Queues a task, and returns whether there is enough work for another thread. */
  private synchronized boolean enqueue(ReadTask task) {
    waiting.add(task);
    unfinished++;
    notifyAll();
    return waiting.size() > 1 || task.size() >= CLASSES_WORTH_A_THREAD;
  }

  ReadBuffers callersBuffers() {
    return callersBuffers.buffers();
  }

  /** Runs a task at once on the calling thread. It does not count as progress. */
  void readNow(ReadTask task) {
    task.read(callersBuffers);
  }

  /** Helps with the tasks submitted so far, and returns when all are done. */
  void drain() {
    for (ReadTask task = pollTask(); task != null; task = pollTask()) {
      execute(task, callersBuffers);
      reportProgress();
    }
    while (awaitProgress()) {
      reportProgress();
    }
  }

  private void execute(ReadTask task, WorkerBuffers buffers) {
    int size = task.size();
    try {
      task.read(buffers);
      finish(size, null);
    } catch (RuntimeException | Error e) {
      finish(size, e);
    }
  }

  private synchronized void finish(int size, @Nullable Throwable thrown) {
    unfinished--;
    failure = failure != null ? failure : thrown;
    notifyAll();
    unreportedTaskSizes.add(size);
  }

  private synchronized @Nullable ReadTask pollTask() {
    return waiting.poll();
  }

  /** Waits for a task; null once the pool is closed, or this worker is interrupted. */
  private synchronized @Nullable ReadTask awaitTask() {
    try {
      while (!closed && waiting.isEmpty()) {
        wait();
      }
    } catch (InterruptedException e) {
      return null; // The caller does what is left.
    }
    return closed ? null : waiting.poll();
  }

  /** Waits until a finished task is to be reported. Returns false if all are done and reported. */
  private synchronized boolean awaitProgress() {
    while (unfinished > 0 && unreportedTaskSizes.isEmpty()) {
      try {
        wait();
      } catch (InterruptedException e) {
        callerWasInterrupted = true;
      }
    }
    if (failure instanceof Error error) {
      throw error;
    }
    if (failure != null) {
      throw (RuntimeException) failure;
    }
    return !unreportedTaskSizes.isEmpty();
  }

  private synchronized @Nullable Integer pollFinishedSize() {
    return unreportedTaskSizes.poll();
  }

  private void reportProgress() {
    BiConsumer<Long, Long> listener = options.progress();
    for (Integer size = pollFinishedSize(); size != null; size = pollFinishedSize()) {
      classesRead += size;
      if (listener != null) {
        listener.accept(classesRead, classesFound);
      }
    }
  }

  /** Ends the workers. One that is stuck in the class loader ends when the caller lets it. */
  @Override
  public void close() {
    synchronized (this) {
      closed = true;
      notifyAll();
    }
    long start = System.nanoTime();
    for (Worker worker : workers) {
      while (worker.isAlive()
          && (worker.canLoadClasses || System.nanoTime() - start < STUCK_AFTER_NANOS)) {
        try {
          worker.join(10);
        } catch (InterruptedException e) {
          callerWasInterrupted = true;
        }
      }
    }
    if (callerWasInterrupted) {
      Thread.currentThread().interrupt();
    }
  }
}
