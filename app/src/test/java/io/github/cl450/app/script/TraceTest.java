package io.github.cl450.app.script;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.cl450.mpeg.testing.Bytes;
import io.github.cl450.mpeg.testing.Fixtures;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.HexFormat;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** {@code render --trace} writes a script that gives the same fields. */
class TraceTest {
  @TempDir Path folder;

  @Test
  void theReplayShowsEveryFieldThatWasRendered() throws Exception {
    Path trace = folder.resolve("trace.txt");
    List<String> rendered =
        ScriptRun.command(
                "render",
                Fixtures.path("chip/pal.m1v"),
                "--raster",
                "--color",
                "rgb",
                "--format",
                "md5",
                "-o",
                "-",
                "--trace",
                trace,
                "--fields",
                24)
            .lines();

    // The same script, with a capture at the end of each field.
    StringBuilder script = new StringBuilder();
    int line = 0;
    int field = 0;
    for (String statement : Files.readAllLines(trace)) {
      if (!statement.startsWith("lines ")) {
        script.append(statement).append(';');
        continue;
      }
      for (int left = Integer.parseInt(statement.substring(6)); left > 0; left--) {
        script.append("lines 1;");
        if (++line == 312 + field % 2) {
          script.append("capture ").append(field++).append(".ppm;");
          line = 0;
        }
      }
    }
    assertThat(ScriptRun.script(folder, script.toString()).lines())
        .hasSize(24)
        .noneMatch(text -> text.startsWith("warn"));

    assertThat(Set.copyOf(rendered).size()).isGreaterThan(8);
    for (int i = 0; i < 24; i++) {
      byte[] pixels = Bytes.from(Files.readAllBytes(folder.resolve(i + ".ppm")), 15);
      assertThat(rendered.get(i))
          .contains(HexFormat.of().formatHex(MessageDigest.getInstance("MD5").digest(pixels)));
    }
  }
}
