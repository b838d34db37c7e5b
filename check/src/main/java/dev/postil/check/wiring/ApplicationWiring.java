package dev.postil.check.wiring;

import dev.postil.check.code.Code;
import dev.postil.check.code.Instruction;
import dev.postil.check.code.Instruction.Kind;
import dev.postil.check.model.Application;
import dev.postil.check.path.ClassPath;
import dev.postil.index.check.framework.Wiring;
import dev.postil.index.model.ClassNode;
import dev.postil.index.model.ElementNode;
import dev.postil.index.model.MemberNode;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** The {@link Wiring} that an application's code and XML show. */
public final class ApplicationWiring implements Wiring {
  private static final String GUICE = "com.google.inject.binder.";

  private final Application app;
  private final ClassPath path;
  private final Code code;
  private final LibraryCode libraries;

  private ApplicationWiring(Application app) {
    this.app = app;
    this.path = app.classPath();
    this.code = app.code();
    this.libraries = new LibraryCode(path, code);
  }

  /** With a saved index on the path, there is no more to see than that holds. */
  public static Wiring of(Application app) {
    return app.model(
        Wiring.class,
        each -> each.classPath().files().areAllAtHand() ? new ApplicationWiring(each) : STORED);
  }

  @Override
  public List<ClassNode> naming(String type) {
    return path.references().to(type, any -> true).toList();
  }

  @Override
  public boolean mayLookUpAnnotations(ClassNode namer) {
    return libraries.mayLookUpAnnotations(namer);
  }

  @Override
  public boolean mayReachBean(ClassNode namer, ClassNode bean) {
    return libraries.mayReachBean(namer, bean);
  }

  @Override
  public boolean isNamedInXml(String annotation) {
    return XmlWiring.of(app).names(annotation);
  }

  @Override
  public boolean isCalledByXml(MemberNode member) {
    return XmlWiring.of(app).calls(member);
  }

  @Override
  public List<ElementNode> callers(MemberNode member) {
    Stream<Instruction> calls =
        member.name().equals("<init>")
            ? code.creations(member.type()).stream()
                .filter(each -> each.descriptor().equals(member.descriptor()))
            : code.callers(member).stream();
    return calls.map(Instruction::element).distinct().toList();
  }

  @Override
  public boolean isScopedByModule(ClassNode type) {
    return code.inClassesNaming(type.name())
        .filter(call -> call.kind() == Kind.CALL && call.owner().startsWith(GUICE))
        .filter(call -> Set.of("in", "asEagerSingleton", "toInstance").contains(call.name()))
        .anyMatch(call -> binds(call, type, new HashSet<>()));
  }

  /** Whether a call, or one before it in its chain, is given a class or an object of it. */
  private static boolean binds(Instruction call, ClassNode type, Set<Instruction> seen) {
    return seen.add(call)
        && (call.arguments().stream()
                .anyMatch(
                    value ->
                        value.classLiterals().contains(type.name())
                            || call.body().typesOf(value).contains(type))
            || call.receiver().sources().stream().anyMatch(before -> binds(before, type, seen)));
  }

  @Override
  public Set<ClassNode> testsRunByHand() {
    return new TestsRunByHand(path, code).find();
  }

  @Override
  public boolean definesVariable(String name) {
    return Stream.of("setVariable", "setVariables")
        .flatMap(
            method ->
                code.calls("org.springframework.expression.EvaluationContext", method).stream())
        .filter(call -> !path.isTest(call.element().type()))
        .anyMatch(call -> path.references().any(name, call.element().type()::equals));
  }
}
