package dev.postil.integration.container;

import dev.postil.check.advice.Advisors;
import dev.postil.check.advice.Aspects;
import dev.postil.check.beans.Bean;
import dev.postil.check.beans.Beans;
import dev.postil.check.model.Application;
import dev.postil.check.path.Types;
import dev.postil.index.check.engine.Answer;
import dev.postil.index.check.framework.SpringFeature.Trait;
import dev.postil.index.model.ClassNode;
import dev.postil.index.model.MemberNode;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/**
 * The answers of the models that the running container refutes, and those that are no yes or no.
 */
final class Comparison {
  final List<String> wrong = new ArrayList<>();

  /** The reason of each question whose answer is unknown or has a condition. */
  final Map<String, String> undecided = new TreeMap<>();

  private Comparison() {}

  private void hold(String question, Answer answer, boolean real) {
    if (real ? answer.isNo() : answer.isCertain()) {
      wrong.add(question + " is " + real + ", but the model says " + answer);
    } else if (!answer.isNo() && !answer.isCertain()) {
      undecided.putIfAbsent(question, answer.reason());
    }
  }

  /** Asks of each own class whether it is a bean, and holds each certain bean of a library too. */
  static Comparison ofBeans(Trial trial) {
    Comparison result = new Comparison();
    Beans beans = Beans.of(trial.model());
    Set<String> classes = trial.seen("BEAN");
    Set<String> types = trial.seen("TYPE");
    for (ClassNode type : trial.model().classPath().own()) {
      if (Types.isConcrete(type)) {
        result.hold(type.name(), beans.isBeanItself(type), classes.contains(type.name()));
      }
      result.hold(type.name(), beans.isBean(type), types.contains(type.name()));
    }
    for (Bean bean : all(beans)) {
      if (bean.presence().isCertain() && !trial.model().classPath().isOwn(bean.type())) {
        result.hold(bean.type().name(), bean.described(), types.contains(bean.type().name()));
      }
    }
    return result;
  }

  private static List<Bean> all(Beans beans) {
    return beans.containers().stream().flatMap(each -> each.beans().stream()).toList();
  }

  /** Asks for the proxy of each own bean, and for the advice on each method that was observed. */
  static Comparison ofAdvice(Trial trial) {
    Comparison result = new Comparison();
    Application app = trial.model();
    Advisors advisors = Advisors.of(app);
    Set<String> classes = trial.seen("BEAN");
    Map<String, Bean> beans = new HashMap<>();
    for (Bean bean : all(Beans.of(app))) {
      String name = bean.type().name();
      if (app.classPath().isOwn(bean.type()) && classes.contains(name)) {
        beans.put(name, bean);
        boolean byInterface = trial.seen("INTERFACE-PROXY").contains(name);
        boolean proxied = byInterface || trial.seen("CLASS-PROXY").contains(name);
        if (proxied || advisors.hasProxy(bean).isYes()) {
          result.hold(name + " has a proxy", advisors.hasProxy(bean), proxied);
        }
        if (byInterface && advisors.hasClassProxy(bean)) {
          result.wrong.add(name + " has a JDK proxy, but the model says that it has not");
        }
      }
    }
    for (String line : trial.run().linesAfter("ADVICE ")) {
      List<String> words = List.of(line.split(" "));
      Bean bean = beans.get(words.get(0));
      MemberNode method =
          Types.methods(bean.type()).stream()
              .filter(each -> each.name().equals(words.get(1)))
              .findFirst()
              .orElseThrow();
      List<String> real = words.subList(2, words.size());
      Map<String, Answer> modelled = adviceOn(app, bean, method);
      real.forEach(kind -> modelled.putIfAbsent(kind, Answer.no("")));
      modelled.forEach(
          (kind, answer) ->
              result.hold(
                  kind + " on " + words.get(0) + "#" + method.name(), answer, real.contains(kind)));
    }
    return result;
  }

  /** By the names that the observer gives the kinds of advice. */
  private static Map<String, Answer> adviceOn(Application app, Bean bean, MemberNode method) {
    Advisors advisors = Advisors.of(app);
    Map<String, Answer> kinds = new TreeMap<>();
    for (Advisors.Advice advice : advisors.on(bean.type(), method)) {
      boolean visible =
          method.is(Modifier.PUBLIC)
              || !app.spring().advisesPublicOnly(advice.feature(), bean.type());
      if (visible && !advice.feature().has(Trait.ASPECT)) {
        kinds.merge(kindOf(advice), advisors.isOn(advice, bean), Answer::or);
      }
    }
    for (Aspects.Advice advice : Aspects.of(app).all()) {
      kinds.put(advice.method().name(), advisors.applies(advice, bean, method));
    }
    return kinds;
  }

  private static String kindOf(Advisors.Advice advice) {
    String annotation = advice.annotation().name();
    if (advice.isTransactional()) {
      return advice.propagation();
    }
    if (annotation.startsWith("org.springframework.cache.")) {
      return "CacheInterceptor";
    }
    return annotation.endsWith(".Async") ? "AnnotationAsyncExecutionInterceptor" : "Security";
  }
}
