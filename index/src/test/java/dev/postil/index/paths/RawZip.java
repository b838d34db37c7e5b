package dev.postil.index.paths;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.CRC32;
import java.util.zip.Deflater;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.ZipEntry;

/** Writes zip files field by field, so that they can be unusual or wrong. */
final class RawZip {
  /** An entry as its headers tell it. */
  static final class Item {
    byte[] name;
    byte[] packed;
    long size;
    int crc;
    int method;
    int flags;
    private int offset;
  }

  private final List<Item> items = new ArrayList<>();
  private final Map<String, Item> aliases = new LinkedHashMap<>();
  private boolean zip64;

  static RawZip stored(Map<String, byte[]> entries) {
    RawZip zip = new RawZip();
    entries.forEach(zip::store);
    return zip;
  }

  static RawZip deflated(Map<String, byte[]> entries) {
    RawZip zip = new RawZip();
    entries.forEach(zip::deflate);
    return zip;
  }

  Item store(String name, byte[] content) {
    Item item = new Item();
    item.name = name.getBytes(UTF_8);
    item.packed = content;
    item.size = content.length;
    CRC32 crc = new CRC32();
    crc.update(content);
    item.crc = (int) crc.getValue();
    items.add(item);
    return item;
  }

  Item deflate(String name, byte[] content) {
    Item item = store(name, content);
    Deflater deflater = new Deflater(Deflater.BEST_SPEED, true);
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (DeflaterOutputStream out = new DeflaterOutputStream(packed, deflater)) {
      out.write(content);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } finally {
      deflater.end();
    }
    item.packed = packed.toByteArray();
    item.method = ZipEntry.DEFLATED;
    return item;
  }

  /** An entry that inflates to this many MiB of zeros: one flushed block, repeated. */
  Item zeros(String name, int mebibytes) {
    Deflater deflater = new Deflater(Deflater.BEST_COMPRESSION, true);
    deflater.setInput(new byte[1 << 20]);
    byte[] block = new byte[1 << 14];
    int length = deflater.deflate(block, 0, block.length, Deflater.FULL_FLUSH);
    deflater.end();
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    for (int i = 0; i < mebibytes; i++) {
      packed.write(block, 0, length);
    }
    packed.writeBytes(new byte[] {3, 0});
    Item item = store(name, packed.toByteArray());
    item.method = ZipEntry.DEFLATED;
    item.size = (long) mebibytes << 20;
    return item;
  }

  /** Lists the bytes of an entry again, under another name. */
  void alias(String name, Item item) {
    aliases.put(name, item);
  }

  /** Puts every size and offset into the zip64 records. */
  RawZip zip64() {
    zip64 = true;
    return this;
  }

  Path write(Path file) throws IOException {
    return Files.write(file, bytes());
  }

  byte[] bytes() {
    return bytesAfter(new byte[0]);
  }

  /** Offsets count from the start of the prefix, as after {@code zip -A}. */
  byte[] bytesAfter(byte[] prefix) {
    int room =
        items.stream().mapToInt(item -> item.packed.length + 2 * item.name.length + 140).sum();
    ByteBuffer out =
        ByteBuffer.allocate(prefix.length + room + 128 * (aliases.size() + 1))
            .order(ByteOrder.LITTLE_ENDIAN);
    out.put(prefix);
    for (Item item : items) {
      item.offset = out.position();
      head(out.putInt(0x04034b50), item, item.name, 20).put(item.name);
      if (zip64) {
        out.putInt(16 << 16 | 1).putLong(item.size).putLong(item.packed.length);
      }
      out.put(item.packed);
    }
    int start = out.position();
    items.forEach(item -> list(out, item, item.name));
    aliases.forEach((name, item) -> list(out, item, name.getBytes(UTF_8)));
    int end = out.position();
    int count = items.size() + aliases.size();
    if (zip64) {
      out.putInt(0x06064b50).putLong(44).putInt(45 << 16 | 45).putLong(0);
      out.putLong(count).putLong(count).putLong(end - start).putLong(start);
      out.putInt(0x07064b50).putInt(0).putLong(end).putInt(1);
    }
    out.putInt(0x06054b50).putInt(0).putInt(narrow(count << 16 | count));
    out.putInt(narrow(end - start)).putInt(narrow(start)).putShort((short) 0);
    return Arrays.copyOf(out.array(), out.position());
  }

  private void list(ByteBuffer out, Item item, byte[] name) {
    head(out.putInt(0x02014b50).putShort((short) 45), item, name, 28);
    out.put(new byte[10]).putInt(narrow(item.offset)).put(name);
    if (zip64) {
      out.putInt(24 << 16 | 1).putLong(item.size).putLong(item.packed.length).putLong(item.offset);
    }
  }

  private ByteBuffer head(ByteBuffer out, Item item, byte[] name, int extra) {
    out.putShort((short) 45).putShort((short) item.flags).putShort((short) item.method);
    out.putInt(0x00210000)
        .putInt(item.crc)
        .putInt(narrow(item.packed.length))
        .putInt(narrow(item.size));
    return out.putShort((short) name.length).putShort((short) (zip64 ? extra : 0));
  }

  private int narrow(long value) {
    return zip64 ? -1 : (int) value;
  }
}
