package io.github.cl450.app.script;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.cl450.app.cli.Cl450Command;
import io.github.cl450.app.io.Console;
import io.github.cl450.mpeg.testing.Bytes;
import java.io.BufferedReader;
import java.io.ByteArrayInputStream;
import java.io.InputStreamReader;
import java.io.PipedInputStream;
import java.io.PipedOutputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Scripts as editors save them, and as another program sends them. */
class ScriptInputTest {

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
  void anyUnicodeFormAndLineEndWillDo(String charset) {
    for (String mark : List.of("", "\uFEFF")) {
      byte[] text =
          (mark + "# caf\u00e9\r\nboot\r\tread\u00a0INT \nread CPU_control")
              .getBytes(Charset.forName(charset));
      assertThat(ScriptRun.of(new ByteArrayInputStream(text), "script", "-").lines())
          .containsExactly("INT 0x0000", "CPU_control 0x0001");
    }
  }

  @Test
  @Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
  void standardInputIsAnsweredLineByLine() throws Exception {
    PipedOutputStream questions = new PipedOutputStream();
    PipedInputStream answers = new PipedInputStream();
    Console console =
        new Console(
            new PipedInputStream(questions), new PipedOutputStream(answers), System.err, false);
    Thread script = new Thread(() -> Cl450Command.run(new String[] {"script", "-"}, console));
    script.start();
    BufferedReader reader =
        new BufferedReader(new InputStreamReader(answers, StandardCharsets.UTF_8));
    for (int field = 0; field < 2; field++) {
      questions.write(Bytes.of("fields 1\n"));
      questions.flush();
      assertThat(reader.readLine()).isEqualTo("field " + field + " IDLE blank");
    }
    questions.close();
    script.join();
  }
}
