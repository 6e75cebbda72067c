package io.github.cl450.mpeg.testing;

import static java.nio.ByteOrder.LITTLE_ENDIAN;
import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/**
 * Wraps system streams into a Video CD, in each form that discs are kept in. Streams are cut into
 * sectors of 2324 bytes, the last filled up with zeros. EDC and ECC are left zero.
 */
public final class VideoCdWriter {
  public static final int USER_BYTES = 2324;
  public static final int RAW_BYTES = 2352;
  public static final int MODE_2_BYTES = 2336;

  private static final int GAP = 150;
  private static final int FRONT_MARGIN = 30;
  private static final int REAR_MARGIN = 45;
  private static final int FIRST_SEGMENT = 225;
  private static final int SEGMENT_SECTORS = 150;
  private static final int DATA = 0x08;
  private static final int FORM_2 = 0x20;
  private static final int REAL_TIME_FORM_2 = 0x60;

  private record File(String name, int first, int count) {}

  /** The raw sectors of a disc, and where its files are. */
  private record Placed(List<byte[]> sectors, List<File> movies, List<File> items) {
    int tracks() {
      return movies.size() + 1;
    }

    /** Tracks count from 0 here. */
    int start(int track) {
      return track == 0 ? 0 : movies.get(track - 1).first;
    }

    int gap(int track) {
      return track == tracks() ? sectors.size() : Math.max(0, start(track) - GAP);
    }

    byte[] bytes(int first, int end, int sectorSize) {
      ByteArrayOutputStream out = new ByteArrayOutputStream();
      sectors.subList(first, end).forEach(s -> out.write(s, RAW_BYTES - sectorSize, sectorSize));
      return out.toByteArray();
    }
  }

  private final List<byte[]> movies = new ArrayList<>();
  private final List<int[]> entryPoints = new ArrayList<>();
  private final List<byte[]> items = new ArrayList<>();
  private int version = 2;

  /** Makes it a Video CD 1.1 rather than 2.0. */
  public VideoCdWriter version11() {
    version = 1;
    return this;
  }

  /** Adds a track, with entry points at its start and at these sectors of its stream. */
  public VideoCdWriter movie(byte[] stream, int... entrySectors) {
    movies.add(stream);
    entryPoints.add(entrySectors);
    return this;
  }

  /** Adds a segment item: a still if its video is in stream 0xE1 or 0xE2. */
  public VideoCdWriter segmentItem(byte[] stream) {
    items.add(stream);
    return this;
  }

  /** The whole disc, in sectors of 2352 or 2336 bytes. */
  public byte[] image(int sectorSize) {
    Placed disc = layOut();
    return disc.bytes(0, disc.sectors.size(), sectorSize);
  }

  /** Writes disc.cue and disc.bin, and gives the former. */
  public Path writeCue(Path folder, int sectorSize) throws IOException {
    Placed disc = layOut();
    StringBuilder cue = new StringBuilder("FILE \"disc.bin\" BINARY\n");
    for (int track = 0; track < disc.tracks(); track++) {
      cue.append(cueTrack(disc, track, sectorSize, 0));
    }
    Files.write(folder.resolve("disc.bin"), image(sectorSize));
    return Files.writeString(folder.resolve("disc.cue"), cue);
  }

  /** Writes disc.cue with track1.bin, track2.bin and so on, and gives the cue sheet. */
  public Path writeCueWithFilePerTrack(Path folder, int sectorSize) throws IOException {
    Placed disc = layOut();
    StringBuilder cue = new StringBuilder();
    for (int track = 0; track < disc.tracks(); track++) {
      String name = "track" + (track + 1) + ".bin";
      Files.write(
          folder.resolve(name), disc.bytes(disc.gap(track), disc.gap(track + 1), sectorSize));
      cue.append("FILE \"" + name + "\" BINARY\n");
      cue.append(cueTrack(disc, track, sectorSize, disc.gap(track)));
    }
    return Files.writeString(folder.resolve("disc.cue"), cue);
  }

  /** A Nero image of version 1 or 2: disc at once with raw sectors, or track by track. */
  public byte[] nrg(int nrgVersion, boolean discAtOnce) {
    Placed disc = layOut();
    int size = discAtOnce ? RAW_BYTES : MODE_2_BYTES;
    int width = 32 * nrgVersion;
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    BitWriter table = new BitWriter();
    if (discAtOnce) {
      zeros(table, 20).bits(1, 8).bits(disc.tracks(), 8);
    }
    for (int track = 0; track < disc.tracks(); track++) {
      byte[] data = disc.bytes(disc.start(track), disc.gap(track + 1), size);
      if (discAtOnce) {
        zeros(table, 12).bits(size, 16).bits(0x06000001, 32).bits(out.size(), width);
        out.writeBytes(new byte[GAP * size]);
        table.bits(out.size(), width).bits(out.size() + data.length, width);
      } else {
        table.bits(out.size(), width).bits(data.length, width).bits(3, 32);
        table.bits(out.size() / size, 32).bits(0, width);
      }
      out.writeBytes(data);
    }
    String id = discAtOnce ? nrgVersion == 1 ? "DAOI" : "DAOX" : nrgVersion == 1 ? "ETNF" : "ETN2";
    int chunks = out.size();
    out.writeBytes(ascii(id));
    out.writeBytes(new BitWriter().bits(table.toBytes().length, 32).toBytes());
    out.writeBytes(table.toBytes());
    out.writeBytes(ascii("END!\0\0\0\0" + (nrgVersion == 1 ? "NERO" : "NER5")));
    out.writeBytes(new BitWriter().bits(chunks, width).toBytes());
    return out.toByteArray();
  }

  /** The nth movie, from 1, as Windows copies it. */
  public byte[] riffCdxa(int movie) {
    Placed disc = layOut();
    return riff(disc, disc.movies.get(movie - 1));
  }

  /** Writes the disc's files, its streams as RIFF/CDXA or bare, and gives the folder. */
  public Path writeFolder(Path folder, boolean riff) throws IOException {
    Placed disc = layOut();
    Path vcd = Files.createDirectories(folder.resolve("VCD"));
    Files.write(vcd.resolve("INFO.VCD"), info(disc.items));
    Files.write(vcd.resolve("ENTRIES.VCD"), entries(disc.movies));
    for (int i = 0; i < movies.size(); i++) {
      File file = disc.movies.get(i);
      Path path = Files.createDirectories(folder.resolve("MPEGAV")).resolve(file.name);
      Files.write(path, riff ? riff(disc, file) : movies.get(i));
    }
    for (int i = 0; i < items.size(); i++) {
      File file = disc.items.get(i);
      Path path = Files.createDirectories(folder.resolve("SEGMENT")).resolve(file.name);
      Files.write(path, riff ? riff(disc, file) : items.get(i));
    }
    return folder;
  }

  private Placed layOut() {
    Placed disc = new Placed(new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
    List<byte[]> sectors = disc.sectors;
    addEmpty(sectors, FIRST_SEGMENT, DATA);
    for (byte[] item : items) {
      int first = sectors.size();
      addStream(sectors, item);
      addEmpty(sectors, Math.floorMod(first - sectors.size(), SEGMENT_SECTORS), FORM_2);
      String name =
          String.format(Locale.ROOT, "ITEM%04d.DAT", (first - FIRST_SEGMENT) / SEGMENT_SECTORS + 1);
      disc.items.add(new File(name, first, sectors.size() - first));
    }
    addEmpty(sectors, Math.max(0, 300 - sectors.size()), DATA);
    for (byte[] movie : movies) {
      addEmpty(sectors, GAP, FORM_2);
      int first = sectors.size();
      addEmpty(sectors, FRONT_MARGIN, REAL_TIME_FORM_2);
      addStream(sectors, movie);
      addEmpty(sectors, REAR_MARGIN, REAL_TIME_FORM_2);
      String name = String.format(Locale.ROOT, "AVSEQ%02d.DAT", disc.movies.size() + 1);
      disc.movies.add(new File(name, first, sectors.size() - first));
    }
    ByteBuffer descriptor = ByteBuffer.allocate(2048).put(ascii("\1CD001\1"));
    descriptor.put(156, directory(List.of(new File("\0", 18, 1))), 0, 34);
    put(sectors, 16, descriptor.array());
    put(sectors, 18, directory(List.of(new File("MPEGAV", 19, 1), new File("SEGMENT", 20, 1))));
    put(sectors, 19, directory(disc.movies));
    put(sectors, 20, directory(disc.items));
    put(sectors, 150, info(disc.items));
    put(sectors, 151, entries(disc.movies));
    return disc;
  }

  private byte[] info(List<File> files) {
    ByteBuffer info = ByteBuffer.allocate(2048).put(ascii("VIDEO_CD"));
    info.put((byte) version).put((byte) (2 - version)).put(48, address(FIRST_SEGMENT));
    info.position(56);
    for (File item : files) {
      for (int sector = 0; sector < item.count; sector += SEGMENT_SECTORS) {
        info.put((byte) (sector == 0 ? 0 : 0x20));
      }
    }
    return info.putShort(54, (short) (info.position() - 56)).array();
  }

  private byte[] entries(List<File> files) {
    ByteBuffer table = ByteBuffer.allocate(2048).put(ascii("ENTRYVCD")).position(12);
    for (int i = 0; i < files.size(); i++) {
      table.put(bcd(i + 2)).put(address(files.get(i).first));
      for (int sector : entryPoints.get(i)) {
        table.put(bcd(i + 2)).put(address(files.get(i).first + FRONT_MARGIN + sector));
      }
    }
    return table.putShort(10, (short) ((table.position() - 12) / 4)).array();
  }

  private static byte[] directory(List<File> files) {
    ByteBuffer sector = ByteBuffer.allocate(2048).order(LITTLE_ENDIAN);
    int at = 0;
    for (File file : files) {
      byte[] name = ascii(file.name.contains(".") ? file.name + ";1" : file.name);
      int length = (34 + name.length) & ~1;
      sector.put(at, (byte) length).putInt(at + 2, file.first).putInt(at + 10, file.count * 2048);
      sector.put(at + 32, (byte) name.length).put(at + 33, name);
      at += length;
    }
    return sector.array();
  }

  private static byte[] riff(Placed disc, File file) {
    byte[] data = disc.bytes(file.first, file.first + file.count, RAW_BYTES);
    ByteBuffer riff = ByteBuffer.allocate(44 + data.length).order(LITTLE_ENDIAN);
    riff.put(ascii("RIFF")).putInt(36 + data.length).put(ascii("CDXAfmt ")).putInt(16);
    return riff.position(36).put(ascii("data")).putInt(data.length).put(data).array();
  }

  private static String cueTrack(Placed disc, int track, int sectorSize, int fileStart) {
    return String.format(Locale.ROOT, "  TRACK %02d MODE2/%d\n", track + 1, sectorSize)
        + (track == 0 ? "" : "    INDEX 00 " + time(disc.gap(track) - fileStart))
        + ("    INDEX 01 " + time(disc.start(track) - fileStart));
  }

  private static void addStream(List<byte[]> sectors, byte[] stream) {
    for (int at = 0; at < stream.length; at += USER_BYTES) {
      addEmpty(sectors, 1, REAL_TIME_FORM_2);
      put(sectors, sectors.size() - 1, Arrays.copyOfRange(stream, at, at + USER_BYTES));
    }
  }

  private static void addEmpty(List<byte[]> sectors, int count, int submode) {
    for (int i = 0; i < count; i++) {
      byte[] sector = SectorWriter.header(sectors.size());
      sector[18] = (byte) submode;
      sector[22] = (byte) submode;
      sectors.add(sector);
    }
  }

  private static void put(List<byte[]> sectors, int index, byte[] userData) {
    System.arraycopy(userData, 0, sectors.get(index), 24, userData.length);
  }

  /** The BCD minutes, seconds and frames of a logical sector. */
  public static byte[] address(int sector) {
    int frames = sector + GAP;
    return new byte[] {bcd(frames / 4500), bcd(frames / 75 % 60), bcd(frames % 75)};
  }

  private static String time(int frames) {
    return String.format(
        Locale.ROOT, "%02d:%02d:%02d\n", frames / 4500, frames / 75 % 60, frames % 75);
  }

  private static byte bcd(int number) {
    return (byte) (number / 10 * 16 + number % 10);
  }

  private static BitWriter zeros(BitWriter to, int bytes) {
    return to.bits(0, 8 * bytes);
  }

  private static byte[] ascii(String text) {
    return text.getBytes(US_ASCII);
  }
}
