package dev.postil.check.readers;

import dev.postil.check.beans.Bean;
import dev.postil.check.beans.Beans;
import dev.postil.check.model.Application;
import dev.postil.check.path.ClassPath;
import dev.postil.check.path.Names;
import dev.postil.check.path.Types;
import dev.postil.check.path.Use;
import dev.postil.index.check.engine.Answer;
import dev.postil.index.model.ClassNode;
import dev.postil.index.model.MemberNode;
import java.lang.reflect.Modifier;
import java.util.List;
import java.util.stream.Stream;

/** Whether Feign or Spring's HTTP interfaces make a client of an annotated interface. */
final class HttpClients {
  private static final String S = "org.springframework.";
  static final String FEIGN_CLIENT = S + "cloud.openfeign.FeignClient";

  private HttpClients() {}

  static Answer feignClient(Use use, Application app) {
    return Answer.best(
        Beans.of(app).having(use.owner()).stream()
            .filter(
                bean ->
                    bean.kind() == Bean.Kind.INTERFACE
                        && app.classPath().isOn(bean.type(), FEIGN_CLIENT))
            .map(Bean::described),
        Answer.no(Names.of(use.owner()) + " is no Feign client that a scan finds"));
  }

  /**
   * Whether Feign reads an annotation on a client. With a contract of the application's choice,
   * Feign may not read Spring's annotations.
   */
  static Answer ofFeign(Use use, Application app) {
    MemberNode method = use.member();
    Answer client =
        method != null && method.is(Modifier.ABSTRACT) ? feignClient(use, app) : Answer.no("");
    return !client.isNo()
            && app.classPath().uses(Beans.BEAN).stream()
                .anyMatch(bean -> Types.isA(Types.typeOf(bean.element()), "feign.Contract"))
        ? Answer.unknown("the application gives Feign a contract of its own")
        : client.ifYes(it -> "describes a request with it, which Feign sends for " + it);
  }

  static Answer ofHttpClient(Use use, Application app) {
    ClassPath path = app.classPath();
    List<String> interfaces =
        Stream.concat(Stream.of(use.owner()), path.subtypes(use.owner()).stream())
            .map(ClassNode::name)
            .toList();
    Stream<Answer> inCode =
        app.code().calls(S + "web.service.invoker.HttpServiceProxyFactory", "createClient").stream()
            .filter(
                call ->
                    call.arguments().get(0).classLiterals().stream().anyMatch(interfaces::contains))
            .map(
                call ->
                    Beans.of(app)
                        .isBean(call.element().type())
                        .ifYes(
                            it ->
                                "implements the client that "
                                    + Names.of(call.element())
                                    + " asks for"));
    Stream<Answer> imported =
        path.uses(S + "web.service.registry.ImportHttpServices").stream()
            .filter(each -> each.strings("value", "types").stream().anyMatch(interfaces::contains))
            .map(
                each ->
                    Beans.of(app)
                        .isBean(each.owner())
                        .ifYes(
                            it ->
                                "implements the client that "
                                    + Names.of(each.owner())
                                    + " imports"));
    return Answer.best(
        Stream.concat(inCode, imported),
        Answer.unknown("Postil sees no client made of " + Names.of(use.owner())));
  }
}
