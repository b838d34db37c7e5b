package dev.postil.check.code;

import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Which instructions of a method can run after which, by their offsets. */
final class ControlFlow {
  /** The offsets after which the next one can run. */
  private final BitSet fallsThrough = new BitSet();

  private final Map<Integer, BitSet> jumps = new HashMap<>();

  void add(int from, int to) {
    if (to == from + 1) {
      fallsThrough.set(from);
    } else {
      jumps.computeIfAbsent(from, absent -> new BitSet()).set(to);
    }
  }

  /** The offsets that some path from a start reaches without passing another. */
  BitSet reachableFrom(int start, int avoided) {
    BitSet seen = new BitSet();
    Deque<Integer> pending = new ArrayDeque<>(List.of(start));
    for (Integer next = pending.poll(); next != null; next = pending.poll()) {
      IntStream.concat(
              fallsThrough.get(next) ? IntStream.of(next + 1) : IntStream.empty(),
              jumps.containsKey(next) ? jumps.get(next).stream() : IntStream.empty())
          .filter(to -> to != avoided && !seen.get(to))
          .forEach(
              to -> {
                seen.set(to);
                pending.add(to);
              });
    }
    return seen;
  }
}
