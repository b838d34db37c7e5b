package dev.postil.check.rules.spring;

import dev.postil.check.advice.Transactions;
import dev.postil.check.beans.Beans;
import dev.postil.check.code.Instruction;
import dev.postil.check.events.Publications;
import dev.postil.check.model.Application;
import dev.postil.check.path.Names;
import dev.postil.check.path.Types;
import dev.postil.check.path.Use;
import dev.postil.index.check.engine.Rule;
import dev.postil.index.check.engine.RuleInfo;
import dev.postil.index.check.engine.Verdict;
import dev.postil.index.model.ClassNode;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;

@RuleInfo(
    id = "listener-without-transaction",
    summary = "The event is never published in a transaction")
final class ListenerWithoutTransaction implements Rule<Application> {
  private static final String S = "org.springframework.";
  private static final String CAUSE =
      "The listener is never called: its event is published only outside a transaction, and Spring then drops it. Publish it in a transaction, set fallbackExecution = true, or use @EventListener.";

  @Override
  public void judge(Application app, List<Verdict> verdicts) {
    for (Use use : app.classPath().uses(Publications.TRANSACTIONAL_LISTENER)) {
      if (use.flag("fallbackExecution") || Beans.of(app).having(use.owner()).isEmpty()) {
        continue;
      }
      Set<Transactions.State> states = EnumSet.noneOf(Transactions.State.class);
      List<Instruction> calls = new ArrayList<>();
      for (ClassNode event : Publications.of(app).eventsOf(use)) {
        Publications.Found found = Publications.of(app).find(event);
        if (isOfStartUp(event)) {
          states.add(Transactions.State.WITHOUT);
        } else {
          calls.addAll(found.calls());
          found.calls().forEach(call -> states.addAll(Transactions.of(app).at(call)));
          if (!found.isWhole()) {
            states.add(Transactions.State.UNKNOWN);
          }
        }
      }
      String detail = calls.isEmpty() ? "" : "published in " + Names.of(calls.get(0).element());
      if (states.contains(Transactions.State.WITH)) {
        continue;
      }
      if (states.isEmpty() || states.contains(Transactions.State.UNKNOWN)) {
        verdicts.add(
            use.unknown("Postil cannot tell whether its event is published in a transaction"));
      } else if (states.contains(Transactions.State.NO_CALLER)) {
        verdicts.add(
            use.unknown(
                "its event is published in a transaction only if a caller that is not on the path has one"));
      } else {
        verdicts.add(use.dead(CAUSE).withDetail(detail));
      }
    }
  }

  private static boolean isOfStartUp(ClassNode event) {
    return event.name().startsWith(S)
        && Types.isA(
            event,
            S + "boot.context.event.SpringApplicationEvent",
            S + "context.event.ContextRefreshedEvent",
            S + "context.event.ContextClosedEvent",
            S + "boot.web.context.WebServerInitializedEvent",
            S + "boot.web.server.context.WebServerInitializedEvent");
  }
}
