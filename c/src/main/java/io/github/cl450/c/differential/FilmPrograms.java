package io.github.cl450.c.differential;

import io.github.cl450.c.differential.RecordedFilm.Opening;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;

/**
 * Records what the Java decoder does with the fixtures and with damaged copies of them: {@code
 * FilmPrograms FIXTURES FOLDER VARIANTS}. Each input goes into the folder with its program.
 */
public final class FilmPrograms {
  private static final Pattern INPUT =
      Pattern.compile(".*\\.(m1v|m2v|mpg|mp2|mp3|vob|ts|m2ts|bin|dat|wav|avi|h264|ac3)(\\.gz)?");
  private static final int MAX_STEPS = 400;
  private static final int RANDOM_STEPS = 60;

  private FilmPrograms() {}

  public static void main(String[] args) throws IOException {
    Path folder = Files.createDirectories(Path.of(args[1]));
    List<Path> fixtures;
    try (Stream<Path> all = Files.walk(Path.of(args[0]))) {
      fixtures = all.filter(path -> INPUT.matcher(path.toString()).matches()).sorted().toList();
    }
    for (Path fixture : fixtures) {
      byte[] intact = load(fixture);
      String stem = Path.of(args[0]).relativize(fixture).toString().replaceAll("\\W", "-");
      for (int variant = 0; variant < Integer.parseInt(args[2]); variant++) {
        Random random = new Random(1_000_003L * stem.hashCode() + 7919L * variant);
        byte[] bytes = variant < 2 ? intact : damaged(intact, random);
        RecordedFilm film = new RecordedFilm(bytes);
        Opening how =
            variant == 0
                ? Opening.MEMORY
                : List.of(Opening.values()).get(random.nextInt(Opening.values().length));
        if (film.open(how, 1 << (4 + random.nextInt(13)))) {
          if (how == Opening.PUSH) {
            push(film, random);
          } else {
            read(film, random, variant == 0);
          }
          film.warnings();
        }
        Files.write(folder.resolve(stem + "-" + variant), bytes);
        Files.writeString(
            folder.resolve(stem + "-" + variant + ".calls"),
            film.text(),
            StandardCharsets.ISO_8859_1);
      }
    }
  }

  private static byte[] load(Path fixture) throws IOException {
    try (InputStream in = Files.newInputStream(fixture)) {
      return (fixture.toString().endsWith(".gz") ? new GZIPInputStream(in) : in).readAllBytes();
    }
  }

  private static byte[] damaged(byte[] intact, Random random) {
    byte[] bytes = intact.clone();
    for (int faults = 1 + random.nextInt(6); faults > 0 && bytes.length > 0; faults--) {
      int at = random.nextInt(bytes.length);
      int end = Math.min(bytes.length, at + (1 << random.nextInt(13)));
      switch (random.nextInt(6)) {
        case 0 -> Arrays.fill(bytes, at, end, (byte) 0);
        case 1 -> bytes = join(bytes, at, end);
        case 2 -> bytes = join(bytes, end, at);
        case 3 ->
            bytes = random.nextBoolean() ? join(bytes, bytes.length, 0) : join(bytes, 0, at / 4);
        default -> {
          for (int i = 0; i < 8; i++) {
            bytes[random.nextInt(bytes.length)] ^= (byte) (1 << random.nextInt(8));
          }
        }
      }
    }
    return bytes;
  }

  /** The bytes before one index, and then those from another. */
  private static byte[] join(byte[] bytes, int upTo, int from) {
    return ByteBuffer.allocate(upTo + bytes.length - from)
        .put(bytes, 0, upTo)
        .put(bytes, from, bytes.length - from)
        .array();
  }

  private static void push(RecordedFilm film, Random random) {
    if (random.nextBoolean()) {
      film.choose(0, -random.nextInt(2), 0, random.nextInt(3), random.nextInt(2));
    }
    for (boolean more = true; more; ) {
      more = film.push(1 + random.nextInt(20_000));
      drain(film, random);
    }
  }

  private static void read(RecordedFilm film, Random random, boolean straight) {
    for (int step = 0; !straight && step < RANDOM_STEPS; step++) {
      switch (random.nextInt(16)) {
        case 0, 1 -> film.seek(random.nextInt(1 << (17 + random.nextInt(6))), random.nextBoolean());
        case 2 -> film.duration();
        case 3 -> film.chapter(random.nextInt(3));
        case 4 -> film.track(random.nextInt(film.tracks().size() + 1));
        case 5 -> choose(film, random);
        case 6 ->
            film.startPcm(
                List.of(8000, 44_100, 48_000).get(random.nextInt(3)),
                1 + random.nextInt(2),
                random.nextInt(3));
        case 7 -> film.rgb(random.nextInt(3));
        case 8 -> film.warnings();
        case 9, 10, 11 -> film.sound(random.nextInt(3000));
        default -> film.picture();
      }
    }
    drain(film, random);
    film.duration();
    for (int index = 0; film.stream(index) != 0; index++) {
      film.summary(index);
    }
  }

  private static void choose(RecordedFilm film, Random random) {
    List<Integer> ids = List.of(0, 0, 0, 0, -1, film.stream(random.nextInt(3)));
    film.choose(
        random.nextInt(film.tracks().size()),
        ids.get(random.nextInt(6)),
        ids.get(random.nextInt(6)),
        random.nextInt(3),
        random.nextInt(2));
  }

  private static void drain(RecordedFilm film, Random random) {
    for (int step = 0; step < MAX_STEPS && film.picture(); step++) {
      if (step % 16 == 0) {
        film.rgb(random.nextInt(3));
      }
    }
    for (int step = 0; step < MAX_STEPS && film.sound(100); step++) {
      // Recording it is all there is to do.
    }
  }
}
