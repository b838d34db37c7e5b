package dev.postil.benchmarks.jobs;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.zip.DataFormatException;
import java.util.zip.Inflater;

/**
 * The least that any scanner must do: map each jar, inflate each class, and step over its constants
 * and members. It checks nothing and keeps nothing. Argument: a folder of jars.
 */
public final class FullScanLowerBoundJob {
  private FullScanLowerBoundJob() {}

  public static void main(String[] args) throws Exception {
    int members = 0;
    for (int each : Corpus.forEachJar(Path.of(args[0]), FullScanLowerBoundJob::countMembers)) {
      members += each;
    }
    System.out.println(members);
  }

  private static int countMembers(Path jar) throws IOException, DataFormatException {
    ByteBuffer zip;
    try (FileChannel channel = FileChannel.open(jar)) {
      zip =
          channel
              .map(FileChannel.MapMode.READ_ONLY, 0, channel.size())
              .order(ByteOrder.LITTLE_ENDIAN);
    }
    int end = zip.limit() - 22;
    while (zip.getInt(end) != 0x06054b50) {
      end--;
    }
    Inflater inflater = new Inflater(true);
    byte[] file = new byte[1 << 16];
    int members = 0;
    for (int at = zip.getInt(end + 16);
        zip.getInt(at) == 0x02014b50;
        at += 46 + zip.getChar(at + 28) + zip.getChar(at + 30) + zip.getChar(at + 32)) {
      int nameEnd = at + 46 + zip.getChar(at + 28);
      if (zip.get(nameEnd - 6) == '.'
          && zip.getInt(nameEnd - 4) == ('l' | 'a' << 8 | 's' << 16 | 's' << 24)) {
        int size = zip.getInt(at + 24);
        file = size > file.length ? new byte[size] : file;
        int header = zip.getInt(at + 42);
        ByteBuffer packed =
            zip.slice(
                header + 30 + zip.getChar(header + 26) + zip.getChar(header + 28),
                zip.getInt(at + 20));
        if (zip.getChar(at + 10) == 0) {
          packed.get(file, 0, size);
        } else {
          inflater.reset();
          inflater.setInput(packed);
          inflater.inflate(file, 0, size);
        }
        members += walk(file);
      }
    }
    inflater.end();
    return members;
  }

  private static int walk(byte[] file) {
    int at = 10;
    for (int left = u2(file, 8) - 1; left > 0; left--) {
      int tag = file[at];
      at += tag == 1 ? 3 + u2(file, at + 1) : "00055993355550043553333".charAt(tag) - '0';
      left -= tag == 5 || tag == 6 ? 1 : 0;
    }
    at += 8 + 2 * u2(file, at + 6);
    int members = 0;
    for (int table = 0; table < 2; table++) {
      int count = u2(file, at);
      at += 2;
      for (int i = 0; i < count; i++, members++) {
        int attributes = u2(file, at + 6);
        for (at += 8; attributes > 0; attributes--) {
          at += 6 + (u2(file, at + 2) << 16 | u2(file, at + 4));
        }
      }
    }
    return members;
  }

  private static int u2(byte[] file, int at) {
    return (file[at] & 0xFF) << 8 | (file[at + 1] & 0xFF);
  }
}
