package io.github.cl450.app.player.engine.sound;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import java.lang.reflect.Proxy;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import javax.sound.sampled.SourceDataLine;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Real threads, over a Java Sound line whose driver fails in one way or another. */
@Timeout(60)
class FaultyDeviceTest {
  private static final int RATE = 48_000;
  private static final int BUFFER_BYTES = RATE;

  private final CountDownLatch mended = new CountDownLatch(1);
  private final List<String> notices = new CopyOnWriteArrayList<>();
  private final List<Short> heard = new CopyOnWriteArrayList<>();
  private final AtomicInteger openings = new AtomicInteger();
  private final AtomicInteger writes = new AtomicInteger();
  private volatile long wallUs;
  private short sample;

  @AfterEach
  void letTheThreadsGo() {
    mended.countDown();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "write hangs",
        "available hangs",
        "start hangs",
        "takes nothing",
        "stands",
        "write throws"
      })
  void aLineThatStopsLeavesTheWallClockInCharge(String fault) throws InterruptedException {
    Speakers speakers = speakers(fault, 60_000);
    try (AudioLine line = speakers.open(RATE)) {
      feedUntil(line, () -> speakers.fault() != null);
      assertThat(notices).anyMatch(notice -> notice.contains("stopped taking data"));
      assertThat(line.queuedFrames()).isZero();
      assertThat(line.freeFrames()).isGreaterThan(RATE);
      line.flush();
      if (fault.endsWith("throws")) {
        feedUntil(line, () -> notices.stream().anyMatch(notice -> notice.contains("unplugged")));
      } else {
        mended.countDown();
        feedUntil(line, () -> speakers.fault() == null);
      }
    }
  }

  @Test
  void aLineThatTakesALittleAtATimeGetsEverySampleInOrder() throws Exception {
    try (AudioLine line = speakers("nibbles", 60_000).open(RATE)) {
      feedUntil(line, () -> heard.size() >= 4000);
    }
    assertThat(heard.stream().limit(4000).map(Short::intValue))
        .isEqualTo(IntStream.range(0, 4000).boxed().toList());
  }

  /** If what waits for such a device passed for its queue, the clock would race after the rest. */
  @Test
  void aDeviceThatSwallowsSoundHasNoQueueButCanStall() throws Exception {
    Speakers speakers = speakers("swallows one chunk", 60_000);
    try (AudioLine line = speakers.open(RATE)) {
      for (int i = 0; i < 3; i++) {
        line.write(new short[2 * AudioLine.CHUNK_FRAMES], AudioLine.CHUNK_FRAMES);
      }
      feedUntil(AudioLine.SILENT, () -> writes.get() == 2);
      assertThat(line.queuedFrames()).isZero();
      feedUntil(line, () -> speakers.fault() != null);
    }
  }

  @Test
  void aLineThatDoesNotCloseIsNamedAndCostsOnlySoManyThreads() {
    Speakers device = speakers("close hangs", 3000);
    for (int i = 0; i < Speakers.MAX_STUCK_LINES; i++) {
      device.open(RATE).close();
    }
    assertThat(device.open(RATE)).isSameAs(AudioLine.SILENT);
    assertThat(notices)
        .containsOnly(
            "the sound device does not close",
            "the sound device does not answer; playing silently");
    assertThat(openings).hasValue(Speakers.MAX_STUCK_LINES);
  }

  @Test
  void aDeviceThatDoesNotOpenGivesSilence() {
    Speakers speakers = speakers("open hangs", 50);
    assertThat(speakers.open(RATE)).isSameAs(AudioLine.SILENT);
    assertThat(notices).containsExactly("the sound device does not answer; playing silently");
  }

  /** Writes rising samples as the master clock would, on a clock that runs fast. */
  private void feedUntil(AudioLine line, BooleanSupplier done) throws InterruptedException {
    short[] samples = new short[2 * AudioLine.CHUNK_FRAMES];
    while (!done.getAsBoolean()) {
      long nowUs = wallUs;
      wallUs = nowUs + 10_000;
      if (line.queuedFrames() < RATE / 5 && line.freeFrames() >= AudioLine.CHUNK_FRAMES) {
        for (int i = 0; i < samples.length; i++) {
          samples[i] = sample++;
        }
        line.write(samples, AudioLine.CHUNK_FRAMES);
      }
      Thread.sleep(1);
    }
  }

  private Speakers speakers(String fault, long patienceMs) {
    SourceDataLine line =
        (SourceDataLine)
            Proxy.newProxyInstance(
                getClass().getClassLoader(),
                new Class<?>[] {SourceDataLine.class},
                (proxy, method, arguments) -> drive(fault, method.getName(), arguments));
    return new Speakers(
        rate -> {
          openings.incrementAndGet();
          drive(fault, "open", null);
          return new JavaSoundLine(line);
        },
        () -> wallUs,
        notices::add,
        Speakers::ownThread,
        patienceMs);
  }

  /** A driver that sounds at once whatever it is given, but for its fault. */
  private Object drive(String fault, String method, Object[] arguments) {
    if (fault.equals(method + " throws")) {
      throw new IllegalStateException("unplugged");
    }
    boolean laterWrite = method.equals("write") && writes.incrementAndGet() > 1;
    if (fault.equals(method + " hangs") || (fault.equals("swallows one chunk") && laterWrite)) {
      assertThatCode(mended::await).doesNotThrowAnyException();
    }
    String now = mended.getCount() > 0 ? fault : "";
    return switch (method) {
      case "getBufferSize" -> BUFFER_BYTES;
      case "available" -> now.equals("stands") ? 0 : BUFFER_BYTES;
      case "write" ->
          now.equals("nibbles")
              ? nibble((byte[]) arguments[0], (int) arguments[1], (int) arguments[2])
              : now.equals("takes nothing") ? 0 : (int) arguments[2];
      default -> null;
    };
  }

  private int nibble(byte[] bytes, int offset, int length) {
    int taken = Math.min(length, 600);
    for (int at = offset; at < offset + taken; at += 2) {
      heard.add((short) ((bytes[at] & 0xFF) | (bytes[at + 1] << 8)));
    }
    return taken;
  }
}
