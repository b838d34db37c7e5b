package dev.postil.index.paths;

import java.util.Arrays;
import java.util.SplittableRandom;

/** Seeded damage of the kinds that trip readers: flipped bits, extreme numbers, and moved runs. */
public final class Mutations {
  private static final byte[] EXTREMES = {0, 1, 0x7F, (byte) 0x80, (byte) 0xFF};

  private Mutations() {}

  public static byte[] of(byte[] original, int seed) {
    SplittableRandom random = new SplittableRandom(seed);
    byte[] bytes = original.clone();
    for (int left = 1 + random.nextInt(3); left > 0 && bytes.length > 0; left--) {
      int at = random.nextInt(bytes.length);
      int run = Math.min(1 + random.nextInt(4), bytes.length - at);
      switch (random.nextInt(16)) {
        case 0 -> bytes = Arrays.copyOf(bytes, at);
        case 1, 2, 3 -> Arrays.fill(bytes, at, at + run, EXTREMES[random.nextInt(EXTREMES.length)]);
        case 4, 5, 6 ->
            System.arraycopy(bytes, random.nextInt(bytes.length - run + 1), bytes, at, run);
        case 7, 8, 9 -> bytes[at] = (byte) (bytes[at] + random.nextInt(-2, 3));
        case 10, 11 -> bytes[at] = (byte) random.nextInt(64);
        default -> bytes[at] = (byte) (bytes[at] ^ (1 << random.nextInt(8)));
      }
    }
    return bytes;
  }
}
