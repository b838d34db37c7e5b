package dev.postil.index.live;

import dev.postil.index.IndexedElement.Kind;
import dev.postil.index.model.ClassNode;
import dev.postil.index.model.MemberNode;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Finds reflection's classes and members for indexed ones. It initialises no class. */
public final class ElementLoader {
  private final ClassLoader loader;

  /** Members come class by class, so only those of the last class are kept. */
  private @Nullable ClassNode lastClass;

  private final Map<String, Member> members = new HashMap<>();

  public ElementLoader(ClassLoader loader) {
    this.loader = loader;
  }

  public Class<?> loadClass(ClassNode type) throws ClassNotFoundException {
    return Class.forName(type.name(), false, loader);
  }

  /** All members that one loader is asked for must be of one kind. */
  public Member loadMember(MemberNode member) throws ReflectiveOperationException {
    if (!member.type().equals(lastClass)) {
      Class<?> type = loadClass(member.type());
      // Only this kind is asked for, since a missing class in any member of a kind fails them all.
      Member[] declared =
          member.kind() == Kind.FIELD
              ? type.getDeclaredFields()
              : member.kind() == Kind.METHOD
                  ? type.getDeclaredMethods()
                  : type.getDeclaredConstructors();
      members.clear();
      for (Member each : declared) {
        members.put(nameAndDescriptor(each), each);
      }
      lastClass = member.type();
    }
    Member found = members.get(member.name() + ":" + member.descriptor());
    if (found == null) {
      String reason =
          "the class that was loaded lacks this member, so it is not the one that was scanned";
      throw member.kind() == Kind.FIELD
          ? new NoSuchFieldException(reason)
          : new NoSuchMethodException(reason);
    }
    return found;
  }

  private static String nameAndDescriptor(Member member) {
    if (member instanceof Field field) {
      return field.getName() + ":" + field.getType().descriptorString();
    }
    StringBuilder text =
        new StringBuilder(member instanceof Method ? member.getName() : "<init>").append(":(");
    for (Class<?> parameter : ((Executable) member).getParameterTypes()) {
      text.append(parameter.descriptorString());
    }
    return text.append(')')
        .append(member instanceof Method method ? method.getReturnType().descriptorString() : "V")
        .toString();
  }
}
