package io.github.cl450.fuzz;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import io.github.cl450.mpeg.testing.Bytes;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Runs the targets without the fuzzer. */
@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class ReplayTest {
  @TempDir Path folder;

  @ParameterizedTest
  @MethodSource("io.github.cl450.fuzz.Targets#names")
  void seedsAreAcceptedAndFindingsStayMended(String name) throws IOException {
    Target target = Targets.create(name, folder);
    List<byte[]> seeds = target.seeds();
    assertThat(seeds).isNotEmpty();
    for (int i = 0; i < seeds.size(); i++) {
      assertThat(target.run(seeds.get(i))).as("%s accepts its seed %d", name, i).isTrue();
    }
    for (Path finding : Targets.findings(name)) {
      byte[] input = Files.readAllBytes(finding);
      assertThatCode(() -> target.run(input)).as("%s", finding).doesNotThrowAnyException();
    }
  }

  @Test
  void scriptsStayShortAndInTheirFolder() throws IOException {
    Target target = Targets.create("script", folder.resolve("home"));
    String script = "fields 0x7FFFFFFF\nlines \"2000000000\"\nsave ../../../outside\n";
    assertThat(target.run(Bytes.of(script))).isTrue();
    assertThat(folder.resolve("outside")).doesNotExist();
  }
}
