package dev.postil.check.endpoints;

import dev.postil.index.check.engine.Answer;
import dev.postil.index.model.ClassNode;
import dev.postil.index.model.MemberNode;

/**
 * A handler method of a Spring MVC or WebFlux controller.
 *
 * @param controller the class of the bean, which may inherit the method
 * @param served whether requests reach it. A yes names the controller as a bean.
 */
public record Endpoint(ClassNode controller, MemberNode method, Answer served) {}
