package io.github.cl450.fuzz;

import static java.nio.file.StandardCopyOption.REPLACE_EXISTING;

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

/** Cue sheets, toc files and descriptors, in a folder with good images. */
final class CueTarget implements Target {
  private static final String TOC =
      """
      CD_ROM_XA // a remark
      TRACK MODE2_RAW
      DATAFILE "disc.bin" 00:07:00
      TRACK MODE2_RAW
      ZERO MODE2_RAW 00:01:00
      DATAFILE "disc.bin" #1411200 00:01:10
      DATAFILE "disc.bin" #1611120
      START 00:02:00
      TRACK AUDIO RW
      PREGAP 00:02:00
      FILE "song.wav" SWAP #44 0 588
      """;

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
    seeds.add(Bytes.of(TOC));
    Files.copy(folder.resolve("disc.bin"), folder.resolve("disc.img"), REPLACE_EXISTING);
    seeds.add(Bytes.of("[CloneCD]\r\nVersion=3\r\n"));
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
