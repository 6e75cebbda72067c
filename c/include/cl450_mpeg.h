/*
 * libcl450_mpeg: MPEG-1 video, and MPEG audio of all three layers. C99 and C++.
 *
 * This plays a film:
 *
 *     cl450_mpeg *film = cl450_mpeg_open_file("film.mpg");
 *     cl450_mpeg_picture picture;
 *     int16_t samples[2 * 1024];
 *     cl450_mpeg_start_pcm(film, 48000, 2, CL450_MPEG_CLOCK);
 *     while (cl450_mpeg_next_picture(film, &picture)) {
 *       while (cl450_mpeg_pcm_time_us(film) < picture.time_us) {
 *         int count = cl450_mpeg_read_pcm(film, samples, 1024);
 *         if (count == 0) break;
 *         play(samples, count);  // which waits for the sound device
 *       }
 *       show(&picture);
 *     }
 *     if (cl450_mpeg_error(film)) puts(cl450_mpeg_error(film));
 *     cl450_mpeg_close(film);
 *
 * The input is recognised by its content: an elementary, system, program or transport stream, an
 * MP3 file, a Video CD's .DAT file, or a bare image of a Video CD or CD-i. Cue sheets, folders and
 * CHD images are refused by name, and menus are not followed; the Java library has those.
 *
 * Pictures, samples, times and messages are those of the Java class io.github.cl450.mpeg.MpegReader,
 * from which this library is generated. Times are microseconds from the start of the track.
 *
 * Threads. Decoders share nothing. Any thread may call, but only one at a time for each decoder.
 * For a target without POSIX threads or signals, compile the library with CL450_NO_THREADS defined;
 * then only one thread at a time may call it at all.
 *
 * The process. The library starts no thread, installs no signal handler, prints nothing and never
 * exits. A decoder takes its memory from calloc. For a Video CD's pictures that is less than 6 MiB
 * however long the film is, or 16 MiB from a pipe. Larger pictures add about 8 bytes a pixel, and
 * time stamps that keep jumping up to 16 MiB.
 *
 * Failure. Damage is concealed and marked, and is no failure. A call that does fail gives false, 0,
 * -1 or NULL, and leaves its reason for cl450_mpeg_error. The decoder can be used further, unless
 * it did not open or memory ran out. A NULL decoder makes any call fail.
 *
 * Licensed under the Apache License 2.0.
 */
#ifndef CL450_MPEG_H
#define CL450_MPEG_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#ifdef __cplusplus
extern "C" {
#endif

/* Whoever compiles the library as a shared one defines CL450_BUILDING_SHARED. Its users need not. */
#if defined(CL450_MPEG_API)
#elif !defined(CL450_BUILDING_SHARED)
#define CL450_MPEG_API
#elif defined(_WIN32)
#define CL450_MPEG_API __declspec(dllexport)
#else
#define CL450_MPEG_API __attribute__((visibility("default")))
#endif

/* The library's version, such as "1.2.3". */
CL450_MPEG_API const char *cl450_mpeg_version(void);

/* The kernels in use: "AVX2", "SSE2", "NEON", "WebAssembly SIMD" or "plain". All give the same
 * pictures. */
CL450_MPEG_API const char *cl450_mpeg_kernels(void);

/* ---- Opening ----
 * Each gives a decoder at the start of the first track, and NULL only without memory. If the input
 * is refused, cl450_mpeg_error says why, every other call fails, and the decoder must be closed. */

typedef struct cl450_mpeg cl450_mpeg;

/* The bytes are not copied, and must stay until the decoder is closed. */
CL450_MPEG_API cl450_mpeg *cl450_mpeg_open_memory(const void *bytes, size_t size);

/* A FIFO or a device is read as a pipe. */
CL450_MPEG_API cl450_mpeg *cl450_mpeg_open_file(const char *path);

/* Gives up to size bytes, and their number: 0 at the end, and less for a failure. It may wait. */
typedef ptrdiff_t cl450_mpeg_read_callback(void *user, void *into, size_t size);

/* Goes to a byte, counted from the start, and tells whether it could. */
typedef bool cl450_mpeg_seek_callback(void *user, int64_t position);

/* With seek NULL the input is a pipe, and size is ignored. A pipe has no duration and seeks only
 * forwards. Its latest 8 MiB are kept, so read its pictures and its sound within that of each other,
 * or choose CL450_MPEG_NONE for one of them. A callback may not call its own decoder. */
CL450_MPEG_API cl450_mpeg *cl450_mpeg_open_callbacks(cl450_mpeg_read_callback *read_bytes,
                                                     cl450_mpeg_seek_callback *seek, int64_t size,
                                                     void *user);

/* For a live stream, in a program that cannot wait; it takes no discs. After each push, call both
 * cl450_mpeg_next_picture and cl450_mpeg_next_audio until they give false, and memory will not grow.
 * Besides those it offers cl450_mpeg_to_rgb and cl450_mpeg_warning, and cl450_mpeg_choose before the
 * first push. */
CL450_MPEG_API cl450_mpeg *cl450_mpeg_open_push(void);

/* Copies in the next bytes. It fails if the first ones show that the stream is something else. */
CL450_MPEG_API bool cl450_mpeg_push(cl450_mpeg *decoder, const void *bytes, size_t size);

/* Says that no more bytes follow, which lets the last pictures and sound out. */
CL450_MPEG_API bool cl450_mpeg_push_end(cl450_mpeg *decoder);

/* Why the decoder did not open; else the reason for the latest failure, or NULL if there was none.
 * Once you have asked, the next call of another function forgets a failure. */
CL450_MPEG_API const char *cl450_mpeg_error(cl450_mpeg *decoder);

/* Frees all that the decoder has, and closes a file that it opened. NULL is allowed. */
CL450_MPEG_API void cl450_mpeg_close(cl450_mpeg *decoder);

/* ---- Pictures ---- */

typedef struct cl450_mpeg_format {
  int width, height;
  int rate_numerator, rate_denominator; /* pictures a second */
  double pixel_aspect;                  /* a pixel's width over its height, to six places */
} cl450_mpeg_format;

/* YCbCr 4:2:0 in the studio range of BT.601. Cb and Cr have half the size, rounded up. */
typedef struct cl450_mpeg_picture {
  const uint8_t *y, *cb, *cr;
  int y_stride, chroma_stride;
  int width, height;
  int64_t time_us, duration_us;
  char type;                /* 'I', 'P', 'B' or 'D' */
  const char *damage;       /* why a part had to be filled in, or NULL */
  cl450_mpeg_format format; /* which may change from one picture to the next */
} cl450_mpeg_picture;

/* Decodes the next picture in display order; false at the end, with no video, or for a failure.
 * What the picture points to is valid until the next picture, seek or choice is asked for. */
CL450_MPEG_API bool cl450_mpeg_next_picture(cl450_mpeg *decoder, cl450_mpeg_picture *picture);

typedef enum cl450_mpeg_pixels {
  CL450_MPEG_XRGB8888,  /* a uint32_t, 0xFFRRGGBB */
  CL450_MPEG_RGB565,    /* a uint16_t, with red in the highest bits */
  CL450_MPEG_RGBA_BYTES /* red, green, blue and 255, in that order in memory */
} cl450_mpeg_pixels;

/* Converts the latest picture to full-range RGB. The pitch is the bytes from one row to the next,
 * and size those of the whole buffer. If the picture does not fit, it fails and writes nothing. */
CL450_MPEG_API bool cl450_mpeg_to_rgb(cl450_mpeg *decoder, cl450_mpeg_pixels format, void *pixels,
                                      size_t pitch, size_t size);

/* ---- Sound ----
 * Pictures and sound are read independently: take either or both, at any pace. */

typedef struct cl450_mpeg_audio {
  const int16_t *samples; /* interleaved, left first */
  int count;              /* in each channel, at most 1152 */
  int channels, rate;
  int64_t time_us;
  bool concealed; /* the frame was damaged, and this is a fade to silence */
} cl450_mpeg_audio;

/* Decodes the next frame as it is; false at the end, with no audio, or for a failure. The samples
 * are valid until sound is next asked for, or another choice is made. */
CL450_MPEG_API bool cl450_mpeg_next_audio(cl450_mpeg *decoder, cl450_mpeg_audio *audio);

/* What is done where the stream's time stamps leave a gap in the sound, or make it overlap. */
typedef enum cl450_mpeg_timing {
  CL450_MPEG_TIME_LINE, /* gaps up to the track's end become silence, and overlaps are cut */
  CL450_MPEG_CLOCK,     /* the same for a player: jitter moves the time, and silence never ends */
  CL450_MPEG_END_TO_END /* nothing: every sample is given once */
} cl450_mpeg_timing;

/* Starts to give the sound as one run of samples at a fixed rate, in 1 or 2 channels, in place of
 * cl450_mpeg_next_audio. It begins at the last seek, or at 0, and follows later seeks. */
CL450_MPEG_API bool cl450_mpeg_start_pcm(cl450_mpeg *decoder, int rate, int channels,
                                         cl450_mpeg_timing timing);

/* Writes count samples of each channel, interleaved, and gives that number; less at the end. */
CL450_MPEG_API int cl450_mpeg_read_pcm(cl450_mpeg *decoder, int16_t *samples, int count);

/* The time of the next sample that cl450_mpeg_read_pcm gives. */
CL450_MPEG_API int64_t cl450_mpeg_pcm_time_us(cl450_mpeg *decoder);

/* ---- Time ----
 * These read the track's headers as far as they need, once, and decode nothing. */

/* The time at which the longest stream ends; -1 for a pipe. */
CL450_MPEG_API int64_t cl450_mpeg_duration_us(cl450_mpeg *decoder);

/* The time of a disc's chapter, from 0; -1 if there is no such chapter. */
CL450_MPEG_API int64_t cl450_mpeg_chapter_us(cl450_mpeg *decoder, int index);

/* Goes to the picture nearest to a time, and to the sound at that time. What follows is exactly
 * what reading from the start gives. The work is left to the next picture or sound. */
CL450_MPEG_API bool cl450_mpeg_seek(cl450_mpeg *decoder, int64_t time_us);

/* Goes to the last I-picture at or before a time, so that no picture is decoded in vain. Gives the
 * time reached, where the sound goes too. Past some 25,000 I-pictures and half seconds of sound, which
 * is more than a Video CD has, not all are remembered, and it may stop at an earlier one. */
CL450_MPEG_API int64_t cl450_mpeg_seek_quickly(cl450_mpeg *decoder, int64_t time_us);

/* ---- Tracks, streams and warnings ----
 * An index counts from 0, and one past the last gives false or NULL without an error. A text is
 * valid until the next call of a function in this part. */

/* What the input is, for people: "MPEG-1 system stream". */
CL450_MPEG_API const char *cl450_mpeg_description(cl450_mpeg *decoder);

typedef struct cl450_mpeg_track {
  const char *name; /* on a disc, such as "AVSEQ01"; else empty */
  bool still;       /* a disc's stills come after its movies */
  bool seekable;
  int64_t size; /* in bytes; -1 for a pipe that has not ended */
} cl450_mpeg_track;

/* Only a disc has more than one. */
CL450_MPEG_API bool cl450_mpeg_get_track(cl450_mpeg *decoder, int index, cl450_mpeg_track *track);

typedef enum cl450_mpeg_kind { CL450_MPEG_VIDEO, CL450_MPEG_AUDIO, CL450_MPEG_DATA } cl450_mpeg_kind;

typedef struct cl450_mpeg_stream {
  int id; /* such as 0xE0 or 0xC0; in a transport stream, the PID */
  cl450_mpeg_kind kind;
  const char *codec; /* for people: "MPEG audio Layer II", "H.264" */
  bool decodable, chosen;
  int rate, channels;       /* of decodable audio, as it begins; else 0 */
  cl450_mpeg_format format; /* of decodable video, likewise */
} cl450_mpeg_stream;

/* The streams that begin in the track's first three seconds; after cl450_mpeg_duration_us, all. */
CL450_MPEG_API bool cl450_mpeg_get_stream(cl450_mpeg *decoder, int index, cl450_mpeg_stream *stream);

typedef struct cl450_mpeg_summary {
  int id;
  int64_t bytes, bit_rate;
  int64_t frames; /* the pictures or audio frames that decoding gives */
  int64_t i_pictures, p_pictures, b_pictures, d_pictures;
  int64_t start_us, end_us;
} cl450_mpeg_summary;

/* Sums up each stream of the whole track. It reads all the headers, once, and uses up a pipe. */
CL450_MPEG_API bool cl450_mpeg_get_summary(cl450_mpeg *decoder, int index, cl450_mpeg_summary *summary);

/* In place of a stream's id: the first that can be decoded, or none at all. */
#define CL450_MPEG_FIRST 0
#define CL450_MPEG_NONE (-1)

/* One channel alone is given as mono, for karaoke and two-language discs. */
typedef enum cl450_mpeg_channel { CL450_MPEG_BOTH, CL450_MPEG_LEFT, CL450_MPEG_RIGHT } cl450_mpeg_channel;

/* All zeros is what a decoder starts with. */
typedef struct cl450_mpeg_choice {
  int track;
  int video, audio; /* ids; one that is not there gives nothing */
  cl450_mpeg_channel channel;
  bool keep_padding; /* keeps the encoder's delay and padding of an MP3 file */
} cl450_mpeg_choice;

/* Starts anew at time 0, and ends any cl450_mpeg_start_pcm. For a pipe, choose before reading. */
CL450_MPEG_API bool cl450_mpeg_choose(cl450_mpeg *decoder, const cl450_mpeg_choice *choice);

/* A line for each thing that is amiss so far, such as sound in another codec or lost sectors. */
CL450_MPEG_API const char *cl450_mpeg_warning(cl450_mpeg *decoder, int index);

#ifdef __cplusplus
}
#endif

#endif
