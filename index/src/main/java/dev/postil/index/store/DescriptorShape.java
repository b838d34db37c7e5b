package dev.postil.index.store;

/**
 * What placing an annotation needs of a member's descriptor (JVMS 4.3): how many parameters it has,
 * and which types may be nested, since their names have a dollar sign.
 */
public final class DescriptorShape {
  private final int parameterCount;

  /** A bit for each parameter. Those past the 64th share bits, which only costs them time. */
  private final long nestedParameters;

  private final boolean nestedResult;

  DescriptorShape(byte[] bytes, int start, int end, boolean ofMethod) {
    int count = 0;
    long nested = 0;
    int at = ofMethod ? start + 1 : start;
    for (; ofMethod && at < end && bytes[at] != ')'; at++, count++) {
      while (at < end - 1 && bytes[at] == '[') {
        at++;
      }
      if (bytes[at] == 'L') {
        for (; at < end && bytes[at] != ';'; at++) {
          nested |= bytes[at] == '$' ? 1L << count : 0;
        }
      } else if (bytes[at] < 0) {
        // A malformed descriptor: a letter of several bytes is one parameter, as when decoded.
        while (at + 1 < end && (bytes[at + 1] & 0xC0) == 0x80) {
          at++;
        }
      }
    }
    while (at < end && bytes[at] != '$') {
      at++;
    }
    parameterCount = count;
    nestedParameters = nested;
    nestedResult = at < end;
  }

  public int parameterCount() {
    return parameterCount;
  }

  public boolean mayBeNested(int parameter) {
    return (nestedParameters & 1L << parameter) != 0;
  }

  /** For a method's result, or a field's type. */
  public boolean mayBeNested() {
    return nestedResult;
  }
}
