package app;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.scheduling.annotation.Async;
import org.springframework.stereotype.Component;
import org.springframework.transaction.annotation.Propagation;
import org.springframework.transaction.annotation.Transactional;
import org.springframework.transaction.event.TransactionPhase;
import org.springframework.transaction.event.TransactionalEventListener;
import org.springframework.transaction.support.TransactionTemplate;

@Component
public class Receipts {
  @Autowired private Entries entries;
  @Autowired private Audit audit;
  @Autowired private JdbcTemplate jdbc;
  @Autowired private TransactionTemplate template;

  @TransactionalEventListener
  public void direct(Ordered event) { entries.save(new Entry("direct")); }

  @TransactionalEventListener
  public void joining(Ordered event) { audit.record("joining"); }

  @TransactionalEventListener(phase = TransactionPhase.AFTER_COMPLETION)
  public void completed(Ordered event) { List.of("completed").forEach(name -> entries.save(new Entry(name))); }

  @TransactionalEventListener
  public void templated(Ordered event) { template.execute(status -> entries.save(new Entry("templated"))); }

  @TransactionalEventListener
  public void helped(Ordered event) { run(() -> entries.save(new Entry("helped"))); }

  private static void run(Runnable step) { step.run(); }

  @TransactionalEventListener
  public void changed(Ordered event) { entries.findById("seed").orElseThrow().rename("changed"); }

  @TransactionalEventListener
  @Transactional(propagation = Propagation.REQUIRES_NEW)
  public void fresh(Ordered event) { entries.save(new Entry("fresh")); }

  @TransactionalEventListener
  public void apart(Ordered event) { audit.recordApart("apart"); }

  @TransactionalEventListener(phase = TransactionPhase.BEFORE_COMMIT)
  public void before(Ordered event) { entries.save(new Entry("before")); }

  @TransactionalEventListener
  public void threaded(Ordered event) { CompletableFuture.runAsync(() -> entries.save(new Entry("threaded"))).join(); }

  @TransactionalEventListener
  public void plainSql(Ordered event) { jdbc.update("insert into entry (id, name) values ('sql', 'plainSql')"); }

  @Async
  @TransactionalEventListener
  public void later(Ordered event) {
    entries.save(new Entry("later"));
    DONE.countDown();
  }

  public static final CountDownLatch DONE = new CountDownLatch(1);
}
