package dev.postil.check.path;

import dev.postil.index.check.engine.Verdict;
import dev.postil.index.model.ElementNode;
import dev.postil.index.model.MemberNode;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Names of types, and the short names of elements in messages. */
public final class Names {
  private Names() {}

  /** Each name under {@code jakarta.} and {@code javax.}, such as {@code inject.Inject}. */
  public static List<String> standard(String... names) {
    return Stream.of(names).flatMap(name -> Stream.of("jakarta." + name, "javax." + name)).toList();
  }

  /** Each name after a prefix, such as a package with its final dot. */
  public static List<String> in(String prefix, String... names) {
    return Stream.of(names).map(name -> prefix + name).toList();
  }

  @SafeVarargs
  public static List<String> join(List<String>... lists) {
    List<String> all = new ArrayList<>();
    for (List<String> each : lists) {
      all.addAll(each);
    }
    return List.copyOf(all);
  }

  /** A class without its package, such as {@code Map.Entry}. */
  public static String simple(String binaryName) {
    return Verdict.written(binaryName).substring(1);
  }

  /** {@code Shop}, {@code Shop.price} or {@code Shop.save()}. A parameter counts as its method. */
  public static String of(ElementNode element) {
    if (element instanceof MemberNode member) {
      String owner = simple(member.type().name());
      return member.name().equals("<init>")
          ? "the constructor of " + owner
          : owner + "." + member.name() + (member.isExecutable() ? "()" : "");
    }
    return element.parent() == null ? simple(element.type().name()) : of(element.parent());
  }
}
