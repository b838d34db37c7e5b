package dev.postil;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import java.lang.reflect.AccessibleObject;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.InaccessibleObjectException;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

@SuppressWarnings("deprecation") // Only isAccessible tells the flag.
class AccessTest {
  private record Secret(int value) {}

  @Test
  void opensFieldsMethodsAndConstructors() throws Exception {
    List<AccessibleObject> members =
        List.of(
            Secret.class.getDeclaredField("value"),
            Secret.class.getDeclaredMethod("value"),
            Secret.class.getDeclaredConstructor(int.class),
            String.class.getMethod("length"));
    assertThat(Access.open(members))
        .allMatch(AccessibleObject::isAccessible)
        .usingElementComparator((a, b) -> a == b ? 0 : 1)
        .containsExactlyElementsOf(members);
  }

  @Test
  void opensNoneAndNamesEachThatIsClosed() throws Exception {
    Field open = Secret.class.getDeclaredField("value");
    Field field = ArrayList.class.getDeclaredField("size");
    Constructor<Void> constructor = Void.class.getDeclaredConstructor();
    assertThatExceptionOfType(InaccessibleObjectException.class)
        .isThrownBy(() -> Access.open(List.of(open, field, constructor)))
        .withMessage(
            """
            No member was made accessible, because these are closed to Postil:
              private int java.util.ArrayList.size needs --add-opens java.base/java.util=ALL-UNNAMED
              private java.lang.Void() needs --add-opens java.base/java.lang=ALL-UNNAMED\
            """);
    assertThat(open.isAccessible()).isFalse();
  }

  @Test
  void aFailureLeavesAnOpenMemberOpen() throws Exception {
    Field open = Secret.class.getDeclaredField("value");
    open.setAccessible(true);
    Method closed = Object.class.getDeclaredMethod("clone");
    assertThatExceptionOfType(InaccessibleObjectException.class)
        .isThrownBy(() -> Access.open(List.of(open, closed)));
    assertThat(open.isAccessible()).isTrue();
  }
}
