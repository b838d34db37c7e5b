package dev.postil.index.paths;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.base.Ascii;
import dev.postil.index.Problem;
import dev.postil.index.archive.ArchiveEntry;
import dev.postil.index.archive.EntryReader;
import dev.postil.index.archive.ReadBuffers;
import dev.postil.index.archive.ZipArchive;
import dev.postil.index.error.InputLimits;
import dev.postil.index.testing.Jars;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;

class ZipReaderTest extends Scratch {
  @Test
  void realJarsReadAsWithZipFile() throws IOException {
    assertAgrees(Jars.locationOf(Ascii.class));
    assertAgrees(Jars.locationOf(Test.class));
  }

  @Test
  void randomArchivesReadAsWithZipFile() throws IOException {
    Random random = new Random(1);
    int[] sizes = {0, 1, 100, 65535, 65536, 65537, 262144, 600_000};
    for (int round = 0; round < 6; round++) {
      Path file = dir.resolve("random.zip");
      try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(file))) {
        out.setComment("PK\5\6 in a comment".repeat(round * 700));
        for (int i = 0; i < 12; i++) {
          byte[] content = new byte[sizes[random.nextInt(sizes.length)]];
          if (random.nextBoolean()) {
            random.nextBytes(content);
          }
          ZipEntry entry = new ZipEntry("é€/" + "n".repeat(random.nextInt(3) * 9000) + i);
          entry.setComment("c".repeat(random.nextInt(3) * 9000));
          entry.setLastModifiedTime(FileTime.fromMillis(random.nextInt(1 << 30)));
          out.setLevel(random.nextInt(3));
          out.putNextEntry(entry);
          out.write(content);
        }
      }
      assertAgrees(file);
    }
  }

  @Test
  void zip64RecordsReadAsWithZipFile() throws IOException {
    assertAgrees(file("wide.zip", RawZip.deflated(Shop.classes()).zip64().bytes()));
    RawZip many = new RawZip().zip64();
    for (int i = 0; i < 66_000; i++) {
      many.store("e" + i, new byte[] {(byte) i});
    }
    assertAgrees(many.write(dir.resolve("many.zip")));
    assertAgrees(file("empty.zip", new RawZip().bytes()));
  }

  private static void assertAgrees(Path file) throws IOException {
    List<Problem> faults = new ArrayList<>();
    ZipArchive zip = ZipArchive.open(file, "zip", null, new ReadBuffers(), faults);
    assertThat(faults).isEmpty();
    try (ZipFile jdk = new ZipFile(file.toFile());
        EntryReader reader = zip.reader(new ReadBuffers())) {
      assertThat(zip.entries().stream().map(ArchiveEntry::name).toList())
          .isEqualTo(
              jdk.stream().filter(each -> !each.isDirectory()).map(ZipEntry::getName).toList());
      for (ArchiveEntry entry : zip.entries()) {
        int length = reader.read(entry, InputLimits.ENTRY_BYTES);
        try (InputStream in = jdk.getInputStream(jdk.getEntry(entry.name()))) {
          assertThat(Arrays.copyOf(reader.buffer(), length)).isEqualTo(in.readAllBytes());
        }
      }
    }
  }
}
