package io.github.cl450.mpeg.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.cl450.mpeg.testing.Bytes;
import io.github.cl450.mpeg.testing.Delivery;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.channels.Pipe;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ByteSourcesTest {
  private static final byte[] DATA = Bytes.noise(1, 300_000);

  @TempDir Path folder;

  private Path file() throws IOException {
    return Files.write(folder.resolve("data"), DATA);
  }

  private List<ByteSource> everyKind() throws IOException {
    return List.of(
        ByteSources.of(DATA),
        ByteSources.of(file()),
        ByteSources.onDemand(file()),
        ByteSources.of(FileChannel.open(file())),
        ByteSources.of(new ByteArrayInputStream(DATA)),
        ByteSources.of(Channels.newChannel(new ByteArrayInputStream(DATA))));
  }

  @Test
  void readersOnSeveralThreadsEachGetEveryByte() throws Exception {
    ExecutorService pool = Executors.newFixedThreadPool(4);
    try {
      for (ByteSource source : everyKind()) {
        try (source) {
          Callable<byte[]> reader = () -> Delivery.readAll(source);
          for (Future<byte[]> read : pool.invokeAll(Collections.nCopies(4, reader))) {
            assertThat(read.get()).isEqualTo(DATA);
          }
          assertThat(source.size()).isEqualTo(DATA.length);
        }
      }
    } finally {
      pool.shutdown();
    }
  }

  @Test
  void filesSurviveAReadersInterrupt() throws IOException {
    for (ByteSource source :
        List.of(ByteSources.of(file()), ByteSources.of(FileChannel.open(file())))) {
      try (source) {
        Thread.currentThread().interrupt();
        source.read(0, new byte[10], 0, 10);
        assertThat(Thread.interrupted()).isTrue();
        assertThat(Delivery.readAll(source)).isEqualTo(DATA);
      }
    }
  }

  @Test
  void aChannelCountsFromItsPosition() throws IOException {
    try (ByteSource source = ByteSources.of(FileChannel.open(file()).position(1000))) {
      assertThat(source.seekable()).isTrue();
      assertThat(source.size()).isEqualTo(DATA.length - 1000);
      assertThat(Delivery.readAll(source)).isEqualTo(Bytes.from(DATA, 1000));
    }
  }

  @Test
  void aPipeGivesWhatIsThereWithoutWaitingForMore() throws IOException {
    Pipe pipe = Pipe.open();
    try (Pipe.SinkChannel sink = pipe.sink();
        ByteSource source = ByteSources.of(pipe.source())) {
      sink.write(ByteBuffer.wrap(DATA, 0, 7));
      assertThat(source.read(0, new byte[100], 0, 100)).isEqualTo(7);
      assertThat(source.seekable()).isFalse();
      assertThat(source.size()).isEqualTo(ByteSource.UNKNOWN_SIZE);
    }
  }

  @Test
  void aPipeKeepsOnlyItsWindow() throws IOException {
    byte[] data = Bytes.noise(2, ByteSources.PIPE_WINDOW_BYTES + 100_001);
    ByteSource source = ByteSources.of(new ByteArrayInputStream(data));
    assertThat(Arrays.mismatch(Delivery.readAll(source), data)).isEqualTo(-1);
    assertThat(source.oldest()).isEqualTo(100_001);
    byte[] window = ByteSources.readPadded(source, 100_001, ByteSources.PIPE_WINDOW_BYTES);
    assertThat(Arrays.mismatch(window, Bytes.from(data, 100_001))).isEqualTo(-1);
    assertThatThrownBy(() -> source.read(100_000, window, 0, 1))
        .isInstanceOf(IOException.class)
        .hasMessageContaining("latest 8 MiB");
  }

  @Test
  void aSliceEndsWithItsLengthOrItsSource() throws IOException {
    assertThat(Delivery.readAll(ByteSources.slice(ByteSources.of(DATA), 5, 10)))
        .isEqualTo(Arrays.copyOfRange(DATA, 5, 15));
    assertThat(ByteSources.slice(ByteSources.of(DATA), 5, Long.MAX_VALUE).size())
        .isEqualTo(DATA.length - 5);
  }

  @Test
  void aMissingFileIsReportedAsSuch() {
    assertThatThrownBy(() -> ByteSources.of(folder.resolve("none")))
        .isInstanceOf(NoSuchFileException.class);
  }
}
