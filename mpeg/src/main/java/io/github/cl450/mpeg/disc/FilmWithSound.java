package io.github.cl450.mpeg.disc;

import static io.github.cl450.mpeg.disc.sector.SectorFormat.FORM_2_BYTES;

import io.github.cl450.mpeg.Loss;
import io.github.cl450.mpeg.disc.sector.LossLog;
import io.github.cl450.mpeg.disc.sector.Sectors;
import io.github.cl450.mpeg.io.ByteSource;
import io.github.cl450.mpeg.io.ByteSources;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/**
 * A CD-i's film and the sound of other channels, as one stream. Each channel numbers its streams
 * for itself, so one whose number is taken gets the lowest that is free.
 */
final class FilmWithSound implements ByteSource {
  private static final int AUDIO_STREAMS = 32;

  /** A channel of sound, with the new number of each of its streams. */
  private record SoundChannel(Strand strand, List<Integer> numbers) {}

  private final List<SoundChannel> channels = new ArrayList<>();
  private final int[] slots;
  private final ByteSource bytes;

  // The film's own sound stays the default: its first sector moves ahead of any other's.
  private final int movedFrom;
  private final int movedTo;

  /** The strands may have 32 audio streams in all. */
  FilmWithSound(Sectors track, Strand film, List<Strand> sounds, LossLog log) {
    int taken = film.audioStreams();
    int firstOther = Integer.MAX_VALUE;
    for (Strand sound : sounds) {
      int[] numbers = new int[AUDIO_STREAMS];
      for (int stream = 0; stream < AUDIO_STREAMS; stream++) {
        numbers[stream] = stream;
        if ((sound.audioStreams() >>> stream & 1) != 0) {
          numbers[stream] =
              (taken >>> stream & 1) == 0 ? stream : Integer.numberOfTrailingZeros(~taken);
          taken |= 1 << numbers[stream];
        }
      }
      channels.add(new SoundChannel(sound, Arrays.stream(numbers).boxed().toList()));
      firstOther = Math.min(firstOther, sound.firstAudio());
    }
    slots =
        Stream.concat(Stream.of(film), sounds.stream())
            .flatMapToInt(strand -> Arrays.stream(strand.slots()))
            .sorted()
            .toArray();
    bytes = track.userData(slots, log);
    movedTo = Arrays.binarySearch(slots, firstOther);
    movedFrom = Math.max(movedTo, Arrays.binarySearch(slots, film.firstAudio()));
  }

  /** Whether one more channel's streams can be numbered. */
  static boolean hasRoom(Strand film, List<Strand> sounds, Strand more) {
    int streams = Integer.bitCount(film.audioStreams()) + Integer.bitCount(more.audioStreams());
    for (Strand sound : sounds) {
      streams += Integer.bitCount(sound.audioStreams());
    }
    return streams <= AUDIO_STREAMS;
  }

  /** No further than the end of a sector. */
  @Override
  public int read(long position, byte[] into, int offset, int length) throws IOException {
    if (position >= size()) {
      return -1;
    }
    int index = (int) (position / FORM_2_BYTES);
    index =
        index == movedTo ? movedFrom : index > movedTo && index <= movedFrom ? index - 1 : index;
    byte[] sector = ByteSources.readPadded(bytes, (long) index * FORM_2_BYTES, FORM_2_BYTES);
    for (SoundChannel channel : channels) {
      if (channel.strand.has(slots[index])) {
        renumber(sector, channel.numbers);
      }
    }
    int within = (int) (position % FORM_2_BYTES);
    int count = Math.min(length, FORM_2_BYTES - within);
    System.arraycopy(sector, within, into, offset, count);
    return count;
  }

  private static void renumber(byte[] sector, List<Integer> numbers) {
    for (int at = SectorPackets.first(sector); at >= 0; at = SectorPackets.next(sector, at)) {
      int stream = SectorPackets.audioStream(sector, at);
      if (stream >= 0) {
        sector[at + 3] = (byte) (0xC0 | numbers.get(stream));
      }
    }
  }

  @Override
  public List<Loss> losses() {
    return bytes.losses();
  }

  @Override
  public long size() {
    return bytes.size();
  }

  @Override
  public boolean seekable() {
    return true;
  }

  /** The file stays its owner's to close. */
  @Override
  public void close() {}
}
