package io.github.cl450.fuzz;

import io.github.cl450.mpeg.MpegException;
import io.github.cl450.mpeg.MpegFile;
import io.github.cl450.mpeg.testing.Bytes;
import io.github.cl450.mpeg.testing.VideoCdWriter;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Cue sheets, in a folder with good images. */
final class CueTarget implements Target {
  private final Path sheet;
  private final List<byte[]> seeds = new ArrayList<>();

  CueTarget(Path folder) throws IOException {
    VideoCdWriter disc = Samples.disc();
    seeds.add(
        Files.readAllBytes(disc.writeCueWithFilePerTrack(folder, VideoCdWriter.MODE_2_BYTES)));
    sheet = disc.writeCue(folder, VideoCdWriter.RAW_BYTES);
    String text = Files.readString(sheet);
    String embellished =
        "\uFEFFREM a remark\r\nTITLE \"A film\"\r\n"
            + text.replace("disc.bin", "C:\\Films\\DISC.BIN")
            + "POSTGAP 00:02:00\nTRACK 03 AUDIO\nPREGAP 00:02:00\nINDEX 01 00:10:00\n";
    seeds.add(Bytes.of(text));
    seeds.add(embellished.getBytes(StandardCharsets.UTF_8));
    seeds.add(embellished.getBytes(StandardCharsets.UTF_16LE));
  }

  @Override
  public List<byte[]> seeds() {
    return seeds;
  }

  @Override
  public boolean run(byte[] input) throws IOException {
    try (MpegFile file = MpegFile.open(Files.write(sheet, input))) {
      for (Path read : file.files()) {
        Target.checkSame(
            sheet.toRealPath().resolveSibling(""),
            read.toRealPath().resolveSibling(""),
            "a file's folder");
      }
      DiscTarget.visit(file, input);
      return true;
    } catch (MpegException refused) {
      return false;
    }
  }
}
