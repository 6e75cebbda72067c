/* Converts a film: convert [--track N | --still N] [--video ID] [--audio ID] INPUT VIDEO.y4m [SOUND.wav].
 * An output of - is left out, and one with another extension gets bare planes or samples. The input
 * - is standard input. */
#include <cl450_mpeg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static ptrdiff_t read_input(void *file, void *into, size_t size) {
  size_t count = fread(into, 1, size, file);
  return ferror((FILE *)file) ? -1 : (ptrdiff_t)count;
}

static bool ends_with(const char *name, const char *ending) {
  return strlen(name) >= strlen(ending) && strcmp(name + strlen(name) - strlen(ending), ending) == 0;
}

static void write_plane(FILE *out, const uint8_t *row, int stride, int width, int height) {
  for (int y = 0; y < height; y++, row += stride) {
    fwrite(row, 1, (size_t)width, out);
  }
}

static void write_number(FILE *out, uint32_t value, int bytes) {
  for (int i = 0; i < bytes; i++) {
    putc((int)(value >> 8 * i & 0xFF), out);
  }
}

/* A length of all ones stands for "to the end". */
static void write_wav_header(FILE *out, uint32_t rate, uint32_t channels, uint64_t bytes) {
  bool fits = bytes < UINT32_MAX - 36;
  fputs("RIFF", out);
  write_number(out, fits ? (uint32_t)bytes + 36 : UINT32_MAX, 4);
  fputs("WAVEfmt ", out);
  write_number(out, 16, 4);
  write_number(out, 1 | channels << 16, 4);
  write_number(out, rate, 4);
  write_number(out, 2 * channels * rate, 4);
  write_number(out, 2 * channels | 16 << 16, 4);
  fputs("data", out);
  write_number(out, fits ? (uint32_t)bytes : UINT32_MAX, 4);
}

struct sound {
  FILE *out;
  int rate, channels;
  uint64_t bytes;
};

/* At the rate and channels with which it begins. */
static void start_sound(cl450_mpeg *film, struct sound *sound, cl450_mpeg_timing timing) {
  cl450_mpeg_duration_us(film); /* which finds streams that begin late */
  cl450_mpeg_stream stream;
  for (int i = 0; cl450_mpeg_get_stream(film, i, &stream); i++) {
    if (stream.chosen && stream.kind == CL450_MPEG_AUDIO) {
      sound->rate = stream.rate;
      sound->channels = stream.channels;
      cl450_mpeg_start_pcm(film, stream.rate, stream.channels, timing);
    }
  }
}

static void write_sound_until(cl450_mpeg *film, struct sound *sound, int64_t time_us) {
  int16_t samples[2 * 1024];
  while (sound->rate > 0 && cl450_mpeg_pcm_time_us(film) < time_us) {
    int count = cl450_mpeg_read_pcm(film, samples, 1024) * sound->channels;
    if (count == 0) {
      return;
    }
    for (int i = 0; i < count; i++) {
      write_number(sound->out, (uint16_t)samples[i], 2);
    }
    sound->bytes += 2 * (uint64_t)count;
  }
}

/* Pictures and sound go side by side, so that a pipe will do. Gives why it stopped early, or NULL. */
static const char *convert(cl450_mpeg *film, FILE *video, bool y4m, struct sound *sound) {
  cl450_mpeg_format first = {0};
  long pictures = 0;
  long damaged = 0;
  for (cl450_mpeg_picture p; video != NULL && cl450_mpeg_next_picture(film, &p); pictures++) {
    if (y4m && pictures == 0) {
      first = p.format;
      fprintf(video, "YUV4MPEG2 W%d H%d F%d:%d Ip A%d:10000 C420jpeg\n", p.width, p.height,
              first.rate_numerator, first.rate_denominator, (int)(first.pixel_aspect * 10000 + 0.5));
    }
    if (y4m && (p.width != first.width || p.height != first.height)) {
      return "the picture size changes, and y4m has only one; write a .yuv file";
    }
    fputs(y4m ? "FRAME\n" : "", video);
    write_plane(video, p.y, p.y_stride, p.width, p.height);
    write_plane(video, p.cb, p.chroma_stride, (p.width + 1) / 2, (p.height + 1) / 2);
    write_plane(video, p.cr, p.chroma_stride, (p.width + 1) / 2, (p.height + 1) / 2);
    damaged += p.damage != NULL;
    write_sound_until(film, sound, p.time_us);
  }
  write_sound_until(film, sound, INT64_MAX);
  for (int i = 0; cl450_mpeg_warning(film, i) != NULL; i++) {
    fprintf(stderr, "convert: warning: %s\n", cl450_mpeg_warning(film, i));
  }
  if (damaged > 0) {
    fprintf(stderr, "convert: warning: %ld of %ld pictures are damaged\n", damaged, pictures);
  }
  return cl450_mpeg_error(film)                ? cl450_mpeg_error(film)
         : video != NULL && pictures == 0      ? "there are no pictures"
         : sound->out != NULL && !sound->bytes ? "there is no sound"
                                               : NULL;
}

static FILE *create(const char *name) {
  FILE *file = strcmp(name, "-") == 0 ? NULL : fopen(name, "wb");
  if (file == NULL && strcmp(name, "-") != 0) {
    perror(name);
    exit(1);
  }
  return file;
}

static bool finish(FILE *file) { return file == NULL || (ferror(file) | fclose(file)) == 0; }

struct options {
  int track, still; /* from 1 */
  int video, audio;
};

/* Where an option's value goes, or NULL if it is none. */
static int *value_of(const char *name, struct options *options) {
  return strcmp(name, "--track") == 0   ? &options->track
         : strcmp(name, "--still") == 0 ? &options->still
         : strcmp(name, "--video") == 0 ? &options->video
         : strcmp(name, "--audio") == 0 ? &options->audio
                                        : NULL;
}

/* A disc's stills come after its movies. */
static int track_index(cl450_mpeg *film, const struct options *options) {
  int movies = 0;
  for (cl450_mpeg_track track; cl450_mpeg_get_track(film, movies, &track) && !track.still;) {
    movies++;
  }
  return (options->still > 0 ? movies + options->still : options->track) - 1;
}

int main(int argc, char **argv) {
  struct options options = {.track = 1};
  for (int *value; argc > 2 && (value = value_of(argv[1], &options)) != NULL; argc -= 2, argv += 2) {
    *value = (int)strtol(argv[2], NULL, 0);
  }
  if (argc != 3 && argc != 4) {
    fputs("usage: convert [--track N | --still N] [--video ID] [--audio ID] INPUT VIDEO.y4m [SOUND.wav]\n", stderr);
    return 2;
  }
  const char *sound_name = argc == 4 ? argv[3] : "-";
  cl450_mpeg *film = strcmp(argv[1], "-") == 0 ? cl450_mpeg_open_callbacks(read_input, NULL, -1, stdin)
                                               : cl450_mpeg_open_file(argv[1]);
  cl450_mpeg_choice choice = {.track = track_index(film, &options),
                              .video = strcmp(argv[2], "-") == 0 ? CL450_MPEG_NONE : options.video,
                              .audio = strcmp(sound_name, "-") == 0 ? CL450_MPEG_NONE : options.audio};
  const char *error = cl450_mpeg_choose(film, &choice) ? NULL : cl450_mpeg_error(film);
  if (error == NULL) {
    FILE *video = create(argv[2]);
    struct sound sound = {create(sound_name), 0, 0, 0};
    if (sound.out != NULL) {
      start_sound(film, &sound, video != NULL ? CL450_MPEG_TIME_LINE : CL450_MPEG_END_TO_END);
    }
    bool wav = sound.out != NULL && ends_with(sound_name, ".wav");
    if (wav) {
      write_wav_header(sound.out, (uint32_t)sound.rate, (uint32_t)sound.channels, UINT32_MAX);
    }
    error = convert(film, video, ends_with(argv[2], ".y4m"), &sound);
    if (wav && fseek(sound.out, 0, SEEK_SET) == 0) {
      write_wav_header(sound.out, (uint32_t)sound.rate, (uint32_t)sound.channels, sound.bytes);
    }
    bool written = finish(video);
    error = finish(sound.out) && written ? error : "an output could not be written";
  }
  if (error != NULL) {
    fprintf(stderr, "convert: %s\n", error);
  }
  cl450_mpeg_close(film);
  return error != NULL;
}
