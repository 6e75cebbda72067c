package io.github.cl450.fuzz;

import io.github.cl450.app.io.Console;
import io.github.cl450.app.io.Failure;
import io.github.cl450.app.io.OutputFile;
import io.github.cl450.app.script.Script;
import io.github.cl450.chip.DramSize;
import io.github.cl450.chip.TvStandard;
import io.github.cl450.mpeg.testing.Bytes;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Bus scripts, kept within the target's folder and to a few fields. */
final class ScriptTarget implements Target {
  private static final int MAX_LINES = 8 * TvStandard.NTSC.fieldLines();
  private static final int MAX_WRITES = 2;
  private static final Pattern PASS =
      Pattern.compile(
          "(?iu)((fields|lines)[\"\\s\\p{Z}\\x1C-\\x1F]+)([^\"#\\s\\p{Z}\\x1C-\\x1F]+)");
  private static final Pattern WRITE = Pattern.compile("(?iu)save|capture");

  private final Path folder;
  private final byte[] clip = Samples.head("system/clip.m1v", 5000);
  private final Console console =
      new Console(
          InputStream.nullInputStream(), OutputStream.nullOutputStream(), System.err, false);

  ScriptTarget(Path home) throws IOException {
    // Two levels down, so that even a file beside ".." is inside.
    folder = Files.createDirectories(home.toAbsolutePath().resolve("a/b"));
    furnish();
  }

  @Override
  public List<byte[]> seeds() {
    String pins = "reset\nwrite CMEM 0x1B3\ndma 1\ndone\nsclk 90000\nintack 3\nvoe off\nlines 3\n";
    return List.of(
        Bytes.of(
            "boot\ncmd SetInterruptMask 0xFFFF\nfeed clip\ncmd Play\nfields 3 # on\nread INT\n"),
        Bytes.of("boot image\r\ntiming pal\r\nservice off\r\ncmd 0x105 3\r\nread hmem[11]\r\n"),
        Bytes.of("write dram[0x10] 7\nexpect dram[16] 7 0xFF\nread HOST_control\nread 0x100090\n"),
        Bytes.of("feed \"clip\" 4 100\nunfeed\nsave s\nrestore s\n"),
        Bytes.of("fields 1\ncapture f.ppm\n"),
        Bytes.of(pins),
        pins.getBytes(StandardCharsets.UTF_16));
  }

  @Override
  public boolean run(byte[] input) throws IOException {
    byte[] bytes = withoutSeparators(input);
    Charset charset = charset(bytes);
    String text = new String(bytes, charset).replace("\uFEFF", "");
    long writes = WRITE.matcher(text).results().count();
    if (writes > MAX_WRITES) {
      return false;
    }
    String brief = shortened(text);
    // Where it can, the script keeps its own bytes, broken encoding and all.
    byte[] script =
        brief.equals(text) ? bytes : ("\uFEFF" + brief).getBytes(StandardCharsets.UTF_8);
    try (OutputFile out = OutputFile.standard(console)) {
      new Script("script", folder.resolve("script"), DramSize.ONE_BANK, out)
          .run(new ByteArrayInputStream(script), false);
      return true;
    } catch (Failure refused) {
      return false;
    } finally {
      if (writes > 0) {
        furnish();
      }
    }
  }

  /** Takes out, in any encoding, what a name needs to lead to another folder. */
  private static byte[] withoutSeparators(byte[] input) {
    byte[] bytes = input.clone();
    for (int i = 0; i < bytes.length; i++) {
      if (bytes[i] == '/' || bytes[i] == '\\' || bytes[i] == ':') {
        bytes[i] = '_';
      }
    }
    return bytes;
  }

  /** As the script reader tells it. */
  private static Charset charset(byte[] bytes) {
    if (bytes.length < 2) {
      return StandardCharsets.UTF_8;
    }
    if (bytes[0] == 0 || bytes[0] == (byte) 0xFE) {
      return StandardCharsets.UTF_16BE;
    }
    return bytes[0] == (byte) 0xFF || bytes[1] == 0
        ? StandardCharsets.UTF_16LE
        : StandardCharsets.UTF_8;
  }

  /** Cuts the counts of {@code fields} and {@code lines} down to what is left of the budget. */
  private static String shortened(String text) {
    StringBuilder result = new StringBuilder();
    Matcher pass = PASS.matcher(text);
    long left = MAX_LINES;
    int copied = 0;
    // The next search starts within this match, whose count may really be the next keyword.
    for (int from = 0; pass.find(from); from = pass.start(3)) {
      int unit = pass.group(2).length() == "lines".length() ? 1 : TvStandard.NTSC.fieldLines();
      long count = count(pass.group(3));
      if (count > left / unit) {
        count = left / unit;
        result.append(text, copied, pass.start(3)).append(count);
        copied = pass.end(3);
      }
      left -= count * unit;
    }
    return result.append(text, copied, text.length()).toString();
  }

  /** 0 for what the script will refuse. */
  private static long count(String word) {
    boolean hex = word.regionMatches(true, 0, "0x", 0, 2);
    try {
      return Math.max(0, Integer.parseInt(hex ? word.substring(2) : word, hex ? 16 : 10));
    } catch (NumberFormatException notACount) {
      return 0;
    }
  }

  private void furnish() throws IOException {
    try (DirectoryStream<Path> files = Files.newDirectoryStream(folder)) {
      for (Path file : files) {
        Files.delete(file);
      }
    }
    Files.write(folder.resolve("clip"), clip);
    Files.write(folder.resolve("image"), new BinTarget().seeds().get(0));
  }
}
