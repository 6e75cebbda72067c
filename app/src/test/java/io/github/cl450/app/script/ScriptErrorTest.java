package io.github.cl450.app.script;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A wrong statement ends the run with one line that names the place and the cause. */
class ScriptErrorTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      jump 3                       | 'jump' is not a statement
      write INT                    | the form is: write TARGET VALUE
      reset now                    | the form is: reset
      cmd Play 1 2 3 4 5           | the form is: cmd
      timing secam                 | 'secam' is neither ntsc nor pal
      fields -1                    | '-1' is not a number
      write CMEM 0x10000           | not a number from 0 to 65535
      read hmem[16]                | not a number from 0 to 15
      read 0x200000                | not a number from 0 to 2097151
      intack 8                     | not a number from 0 to 7
      read HOST_nothing            | 'HOST_nothing' is not a register
      read CMEM                    | CMEM can only be written
      write INT 1                  | INT is an output pin
      expect HOST_control 0        | expected HOST_control to be 0x0000, but it is 0x0081
      expect HOST_control 0 0x80   | under mask 0x0080
      cmd Rewind                   | 'Rewind' is not a macro command
      cmd Play                     | boot it first
      write CMEM_control 0x40;boot | the Rst bit
      feed "clip.m1v               | a quotation mark is not closed
      feed missing.m1v             | missing.m1v
      feed .                       | not a file that can be read
      feed clip.m1v 999999         | it has only
      boot clip.m1v                | not a microapplication
      restore clip.m1v             | not a snapshot
      capture a.png                | no field has ended yet
      fields 1;capture a.gif       | must end in .png or .ppm
      save missing/s.snap          | s.snap
      save test.txt                | test.txt
      feed clip.m1v;save clip.m1v  | clip.m1v
      """)
  void isReported(String statements, String cause) throws IOException {
    ScriptRun run = ScriptRun.script(folder, "read INT;;" + statements + ";read CFLEVEL");
    assertThat(run.status()).isEqualTo(1);
    assertThat(run.err())
        .hasLineCount(1)
        .contains("test.txt, line " + (2 + statements.split(";", -1).length) + ":", cause);
    assertThat(run.out()).startsWith("INT 0x0000").doesNotContain("CFLEVEL");
  }

  @Test
  void whatIsNoScriptIsRefused() throws IOException {
    assertThat(ScriptRun.script(folder, "x".repeat(9000)).err()).contains("longer than 8192");
    assertThat(ScriptRun.command("script", folder.resolve("clip.m1v")).err())
        .contains("binary data");
    assertThat(ScriptRun.command("script", folder.resolve("none.txt")).status()).isEqualTo(1);
    assertThat(ScriptRun.command("script").status()).isEqualTo(2);
  }
}
