package dev.postil.index.store;

import org.jspecify.annotations.Nullable;

/** A field, a method, a constructor or a record component. */
public final class StoredMember {
  public static final int FIELD = 0;
  public static final int METHOD = 1;
  public static final int COMPONENT = 2;

  private final ByteReader segment;
  private final int start;
  private final int head;
  private final int name;
  private final int descriptor;
  private final int attributesAt;
  private volatile @Nullable StoredAttributes attributes;

  /** Moves {@code in} to the attributes, which are decoded when they are asked for. */
  StoredMember(ByteReader in) {
    segment = in;
    start = in.position;
    head = in.number();
    name = in.number();
    descriptor = in.number();
    attributesAt = in.position;
  }

  /** Moves {@code in} past the whole member. */
  static StoredMember read(ByteReader in) {
    StoredMember member = new StoredMember(in);
    member.attributes = new StoredAttributes(in);
    return member;
  }

  /** Whether two records of one class are the same member. */
  public boolean isSame(StoredMember other) {
    return start == other.start && segment.bytes == other.segment.bytes;
  }

  /** Where the record is in its block. */
  public int start() {
    return start;
  }

  /** The number that starts a member's record. */
  public static int head(int kind, int flags) {
    return flags << 2 | kind;
  }

  /** {@link #FIELD}, {@link #METHOD} or {@link #COMPONENT}. */
  public int kind() {
    return head & 3;
  }

  public int flags() {
    return head >>> 2;
  }

  public String name() {
    return segment.string(name);
  }

  /** Whether it is the method {@code <init>} or {@code <clinit>}. No other name is decoded. */
  public boolean isInitializer(String initializerName) {
    return kind() == METHOD && segment.in(name).startsWith('<') && name().equals(initializerName);
  }

  /** Reads the descriptor without decoding it. */
  public DescriptorShape descriptorShape() {
    ByteReader text = segment.in(descriptor);
    return new DescriptorShape(text.bytes, text.position, text.end, kind() == METHOD);
  }

  /** As {@link StoredAttributes#has}, but decodes no attribute. */
  public boolean has(int parts) {
    return (segment.at(attributesAt).number() & parts) != 0;
  }

  /** As {@link StoredAttributes#signature}, but decodes no other attribute. */
  public @Nullable String signature() {
    ByteReader in = segment.at(attributesAt);
    return (in.number() & StoredAttributeFlags.SIGNATURE) == 0 ? null : in.optionalString();
  }

  public String descriptor() {
    return segment.string(descriptor);
  }

  public StoredAttributes attributes() {
    StoredAttributes known = attributes;
    if (known == null) {
      known = new StoredAttributes(segment.at(attributesAt));
      attributes = known;
    }
    return known;
  }
}
