package dev.postil.index.store;

/** A field, a method, a constructor or a record component. */
public final class MemberRecord {
  public static final int FIELD = 0;
  public static final int METHOD = 1;
  public static final int COMPONENT = 2;

  private final Cursor segment;
  private final int head;
  private final int name;
  private final int descriptor;
  private final Attributes attributes;

  MemberRecord(Cursor in) {
    segment = in;
    head = in.number();
    name = in.number();
    descriptor = in.number();
    attributes = new Attributes(in);
  }

  /** The number that starts a member's record. */
  public static int head(int sort, int flags) {
    return flags << 2 | sort;
  }

  /** {@link #FIELD}, {@link #METHOD} or {@link #COMPONENT}. */
  public int sort() {
    return head & 3;
  }

  public int flags() {
    return head >>> 2;
  }

  public String name() {
    return segment.string(name);
  }

  public String descriptor() {
    return segment.string(descriptor);
  }

  public Attributes attributes() {
    return attributes;
  }
}
