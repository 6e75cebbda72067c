package io.github.cl450.app.script;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.cl450.mpeg.testing.Bytes;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What each statement does and prints. */
class StatementTest {
  private static final String PLAY = "boot; cmd SetBorder 0 0 9 9; cmd Play; feed clip.m1v;";

  @TempDir Path folder;

  @Test
  void aRepeatedRuleIsToldThriceAndThenCounted() throws IOException {
    String polls = "read byte[0x100057];".repeat(500);
    assertThat(ScriptRun.script(folder, polls + "read CPU_imem; reset;" + polls).lines())
        .filteredOn(line -> line.startsWith("warn"))
        .extracting(line -> line.substring(line.indexOf("(section")))
        .containsExactly(
            "(section 4.1)",
            "(section 4.1)",
            "(section 4.1); any more of these are only counted",
            "(section 8.1.1)",
            "(section 4.1); 500 times in all",
            "(section 4.1)",
            "(section 4.1)",
            "(section 4.1); any more of these are only counted",
            "(section 4.1); 500 times in all");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      READ host_CONTROL # a comment                         | host_CONTROL 0x0081
      write 0x1000AC 622; read DRAM_refcnt                  | DRAM_refcnt 0x026E
      write hmem[3] 0XaB; read HOST_raddr; read hmem[0x3]   | HOST_raddr 0x0004;hmem[0x3] 0x00AB
      write dram[0x10] 0x1234; read 32; read SEQ_SEM        | 32 0x1234;SEQ_SEM 0x1234
      write byte[7] 0x56; read dram[3]; read byte[6]        | dram[3] 0x0056;byte[6] 0x0000
      write VID_selaux 0x1FF; read VID_control; read VID_regdata | VID_control 0x0018;VID_regdata 0x00FF
      write CMEM 0x1234; read CMEM_data                     | CMEM_data 0x1234
      write HOST_control 0; read INT; reset; read INT       | INT 0x0001;INT 0x0000
      read CFLEVEL; write CMEM_dmactrl 2; read CFLEVEL      | CFLEVEL 0x0000;CFLEVEL 0x0001
      write CMEM_dmactrl 1; dma 7; read DMAREQ; done; read DMAREQ; read CMEM_data | DMAREQ 0x0001;DMAREQ 0x0000;CMEM_data 0x0007
      write HOST_control 0x4000; intack 1; intack 0         | intack none;intack 0x000F
      write HOST_scr2 8; sclk 300; read HOST_scr0           | HOST_scr0 0x012C
      expect HOST_control 0xFF80 0x00F0; boot; read VERSION | VERSION 0x0200
      boot; cmd accessscr 1 2 3; cmd 0x8312 0x8000; read hmem[2] | hmem[2] 0x0002
      lines 261; read INT; lines 1; fields 1                | INT 0x0000;field 0 IDLE blank;field 1 IDLE blank
      timing PAL; lines 311; read INT; lines 1              | INT 0x0000;field 0 IDLE blank
      boot; cmd SetInterruptMask 0x100; cmd Play; lines 8   | int 0:2 UND;int 0:7 UND
      boot; service off; cmd SetInterruptMask 0x100; cmd Play; lines 5; read INT; service on | INT 0x0001;int 0:5 UND
      lines 40; read CPU_imem | warn 0:40 the register is write-only; reads 0 (section 8.1.1);CPU_imem 0x0000
      feed clip.m1v 2 3; lines 1; read CMEM_status; read CMEM_data | CMEM_status 0x0110;CMEM_data 0x01B3
      feed clip.m1v 2 1; lines 1; feed "clip.m1v" 3 1; lines 1; read CMEM_data | CMEM_data 0x01B3
      feed clip.m1v; unfeed; lines 1; read CMEM_status      | CMEM_status 0x0000
      """)
  void prints(String statements, String output) throws IOException {
    assertThat(String.join(";", ScriptRun.script(folder, statements).lines())).isEqualTo(output);
  }

  @Test
  void bootLoadsAFile() throws IOException {
    ByteBuffer image = ByteBuffer.allocate(112).order(ByteOrder.LITTLE_ENDIAN);
    image.putInt(0x0901C3C3).put(14, (byte) 1).position(100);
    Files.write(folder.resolve("my #1.bin"), image.putInt(4).putInt(0x140).putInt(0x0901).array());
    assertThat(ScriptRun.script(folder, "boot \"my #1.bin\"; read dram[0xA0]").lines())
        .containsExactly("dram[0xA0] 0x0109");
  }

  @ParameterizedTest
  @CsvSource({"ntsc,858,262", "pal,864,312"})
  void captureWritesTheWholeFieldInBothFormats(String tv, int width, int height)
      throws IOException {
    ScriptRun.script(
            folder,
            "timing "
                + tv
                + "; boot; cmd SetBorder 100 50 0x01 0x0203; cmd Play; feed clip.m1v; fields 6; lines 9; capture a.png; capture a.PPM")
        .lines();
    BufferedImage png = ImageIO.read(folder.resolve("a.png").toFile());
    ByteArrayOutputStream ppm = new ByteArrayOutputStream();
    ppm.writeBytes(Bytes.of("P6\n" + width + " " + height + "\n255\n"));
    for (int i = 0; i < width * height; i++) {
      int pixel = png.getRGB(i % width, i / width);
      ppm.writeBytes(new byte[] {(byte) (pixel >> 16), (byte) (pixel >> 8), (byte) pixel});
    }
    assertThat(Arrays.mismatch(Files.readAllBytes(folder.resolve("a.PPM")), ppm.toByteArray()))
        .isEqualTo(-1);
    assertThat(
            List.of(
                png.getRGB(99, 50),
                png.getRGB(100, 49),
                png.getRGB(420, 161),
                png.getRGB(419, 162)))
        .containsOnly(0xFF010203);
    assertThat(List.of(png.getRGB(100, 50), png.getRGB(419, 161))).doesNotContain(0xFF010203);
  }

  @Test
  void restoreResumesInAnotherRun() throws IOException {
    List<String> whole =
        ScriptRun.script(
                folder,
                "boot; cmd SetInterruptMask 0x42; cmd Play; feed clip.m1v; fields 9; lines 50; save s.snap; read INT; fields 9; capture a.ppm")
            .lines();
    List<String> resumed =
        ScriptRun.script(folder, "restore s.snap; fields 9; capture b.ppm").lines();
    assertThat(resumed)
        .isEqualTo(whole.subList(whole.indexOf("INT 0x0000") + 1, whole.size()))
        .hasSizeGreaterThan(9);
    assertThat(folder.resolve("b.ppm")).hasSameBinaryContentAs(folder.resolve("a.ppm"));
  }

  @Test
  void voeBlacksOutTheCaptureAndComesBackWithASnapshot() throws IOException {
    ScriptRun.script(
            folder,
            PLAY
                + "fields 6; save on.snap; fields 2; capture on.ppm; voe off; save off.snap; fields 1; capture off.ppm;"
                + "restore on.snap; fields 2; capture on2.ppm; restore off.snap; fields 1; capture off2.ppm")
        .lines();
    assertThat(Bytes.from(Files.readAllBytes(folder.resolve("off.ppm")), 15))
        .isEqualTo(new byte[3 * 858 * 262]);
    assertThat(Files.mismatch(folder.resolve("on.ppm"), folder.resolve("off.ppm"))).isPositive();
    assertThat(folder.resolve("on2.ppm")).hasSameBinaryContentAs(folder.resolve("on.ppm"));
    assertThat(folder.resolve("off2.ppm")).hasSameBinaryContentAs(folder.resolve("off.ppm"));
  }

  @Test
  void oneBankLeavesTheSecondUndriven() throws IOException {
    assertThat(ScriptRun.script(folder, "write 0x80000 5; read 0x80000").lines())
        .containsExactly("0x80000 0x0005");
    assertThat(ScriptRun.command("script", "--one-bank", folder.resolve("test.txt")).lines())
        .containsExactly("0x80000 0xFFFF");
  }
}
