package dev.postil.benchmarks.jobs;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Iterator;
import java.util.List;
import java.util.zip.DataFormatException;
import java.util.zip.Inflater;

/**
 * The least that a scan of one package must do: read the directory of each jar on the class path,
 * and inflate that package's classes, on two threads. It finds nothing.
 */
final class PackageScanLowerBound extends Thread {
  private final Iterator<String> jars;
  private final byte[] prefix;
  private final Inflater inflater = new Inflater(true);
  private final byte[] inflated = new byte[1 << 20];
  private ByteBuffer directory = ByteBuffer.allocate(1 << 16);
  private byte[] packed = new byte[1 << 16];

  private PackageScanLowerBound(Iterator<String> jars, byte[] prefix) {
    this.jars = jars;
    this.prefix = prefix;
  }

  static List<String> scan(String name) throws InterruptedException {
    Iterator<String> jars =
        List.of(System.getProperty("java.class.path").split(File.pathSeparator, -1)).iterator();
    byte[] prefix = name.replace('.', '/').concat("/").getBytes(UTF_8);
    PackageScanLowerBound other = new PackageScanLowerBound(jars, prefix);
    other.start();
    new PackageScanLowerBound(jars, prefix).readJars();
    other.join();
    return List.of();
  }

  @Override
  public void run() {
    readJars();
  }

  private void readJars() {
    while (true) {
      String jar;
      synchronized (jars) {
        if (!jars.hasNext()) {
          return;
        }
        jar = jars.next();
      }
      if (jar.endsWith(".jar")) {
        try (RandomAccessFile file = new RandomAccessFile(jar, "r")) {
          read(file);
        } catch (IOException | DataFormatException e) {
          throw new IllegalStateException(jar, e);
        }
      }
    }
  }

  private void read(RandomAccessFile file) throws IOException, DataFormatException {
    int tail = (int) Math.min(file.length(), 1 << 10);
    fill(file, file.length() - tail, tail);
    int end = tail - 22;
    while (directory.getInt(end) != 0x06054b50) {
      end--;
    }
    int length = directory.getInt(end + 12);
    fill(file, directory.getInt(end + 16), length);
    for (int at = 0; at < length; ) {
      at += readEntry(file, at);
    }
  }

  private void fill(RandomAccessFile file, long position, int length) throws IOException {
    directory =
        (directory.capacity() < length ? ByteBuffer.allocate(length) : directory)
            .order(ByteOrder.LITTLE_ENDIAN);
    file.seek(position);
    file.readFully(directory.array(), 0, length);
  }

  private int readEntry(RandomAccessFile file, int at) throws IOException, DataFormatException {
    byte[] bytes = directory.array();
    int name = u2(bytes, at + 28);
    int matched = 0;
    while (matched < prefix.length
        && matched < name
        && bytes[at + 46 + matched] == prefix[matched]) {
      matched++;
    }
    if (matched == prefix.length && bytes[at + 45 + name] == 's' && u2(bytes, at + 10) != 0) {
      int length = 1024 + directory.getInt(at + 20);
      packed = packed.length < length ? new byte[length] : packed;
      file.seek(directory.getInt(at + 42));
      int start = file.read(packed, 0, length) < 30 ? 0 : 30 + u2(packed, 26) + u2(packed, 28);
      inflater.reset();
      inflater.setInput(packed, start, length - start);
      inflater.inflate(inflated);
    }
    return 46 + name + u2(bytes, at + 30) + u2(bytes, at + 32);
  }

  private static int u2(byte[] bytes, int at) {
    return (bytes[at] & 0xFF) | (bytes[at + 1] & 0xFF) << 8;
  }
}
