package app;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.beans.factory.config.AutowireCapableBeanFactory;
import org.springframework.context.support.GenericApplicationContext;
import org.springframework.stereotype.Component;

@Component
public class Shop {
  private final Part kept = new Part();
  private final List<Ready> steps = new ArrayList<>();
  @Autowired AutowireCapableBeanFactory factory;
  @Autowired GenericApplicationContext context;

  public boolean kept() { return kept.ready(); }

  public boolean listed() {
    steps.add(new Part());
    return steps.stream().allMatch(Ready::ready);
  }

  public boolean supplied() {
    Supplier<Part> parts = Part::new;
    return parts.get().ready();
  }

  public boolean threaded() throws InterruptedException {
    Thread thread = new Thread(new Job());
    thread.start();
    thread.join();
    return Log.SEEN.contains("job text");
  }

  public boolean unstarted() { return new Cache().ready(); }

  public boolean started() {
    Cache cache = new Cache();
    cache.load();
    return cache.ready();
  }

  public boolean unrelated() { return new Part().unrelated(); }

  public boolean fluent() { return new Part().with("text").ready(); }

  public boolean wired() { return wire(new Part()).ready(); }

  public boolean wiredInLoop() {
    List<Part> parts = List.of(new Part());
    parts.forEach(factory::autowireBean);
    return parts.get(0).ready();
  }

  public boolean wiredAfterCopy() {
    Part part = new Part();
    List<Object> all = new ArrayList<>();
    java.util.Collections.addAll(all, part);
    all.forEach(each -> run(() -> factory.autowireBean(each)));
    return part.ready();
  }

  public boolean wiredByFunction() {
    Part part = new Part();
    java.util.Optional.of(part).ifPresent(wirer());
    return part.ready();
  }

  private java.util.function.Consumer<Object> wirer() { return factory::autowireBean; }

  private void run(Runnable task) { task.run(); }

  public boolean registered() {
    context.registerBean("late", Part.class, Part::new);
    return context.getBean("late", Part.class).ready();
  }

  private Part wire(Part part) {
    factory.autowireBean(part);
    return part;
  }
}
