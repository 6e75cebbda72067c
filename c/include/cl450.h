/*
 * libcl450: the C-Cube CL450 MPEG-1 video decoder, at its pins. C99 and C++.
 *
 * The chip has no clock of its own. You forward the guest's bus cycles, and for each scan line
 * pulse HSYNC and let time pass:
 *
 *     cl450 *chip = cl450_new(512);
 *     cl450_set_field_buffer(chip, pixels, 858, 262);
 *     for (;;) {
 *       cl450_vsync(chip);
 *       for (int line = 0; line < 262; line++) {
 *         cl450_hsync(chip);
 *         cl450_advance(chip, 2542);
 *         run_the_guest();  // which calls cl450_read and cl450_write
 *       }
 *       show(pixels);
 *     }
 *
 * The same calls always give the same results, on any machine, and the same as the Java class
 * io.github.cl450.chip.Cl450, from which this library is generated.
 *
 * cl450_names.h has the registers, commands and interrupts by name.
 *
 * Threads. Chips share nothing. Any thread may call, but only one at a time for each chip. For a
 * target without POSIX threads or signals, compile the library with CL450_NO_THREADS defined; then
 * only one thread at a time may call it at all.
 *
 * The process. The library starts no thread, installs no signal handler, prints nothing and never
 * exits. A chip takes its memory from calloc: about 2 MB for a Video CD, and always less than
 * 16 MB.
 *
 * Failure. No bus cycle or sync pulse is an error, whatever the guest does. A call that does fail,
 * for a bad argument, a damaged snapshot or a lack of memory, gives 0, false or NULL and leaves its
 * reason for cl450_error. A NULL chip makes any call fail. If memory runs out in the middle of the
 * chip's own work, every call fails until cl450_restore_snapshot succeeds.
 *
 * Licensed under the Apache License 2.0.
 */
#ifndef CL450_H
#define CL450_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#ifdef __cplusplus
extern "C" {
#endif

/* This header's version. The number is for comparing: 1.2.3 is 10203. */
#define CL450_VERSION "0.1.0"
#define CL450_VERSION_MAJOR 0
#define CL450_VERSION_MINOR 1
#define CL450_VERSION_PATCH 0
#define CL450_VERSION_NUMBER (CL450_VERSION_MAJOR * 10000 + CL450_VERSION_MINOR * 100 + CL450_VERSION_PATCH)

/* Whoever compiles the library as a shared one defines CL450_BUILDING_SHARED. Its users need not. */
#if defined(CL450_API)
#elif !defined(CL450_BUILDING_SHARED)
#define CL450_API
#elif defined(_WIN32)
#define CL450_API __declspec(dllexport)
#else
#define CL450_API __attribute__((visibility("default")))
#endif

#define CL450_GCLK_HZ 40000000

/* Byte addresses in the chip's 2 MiB space; higher bits are not connected. DRAM begins at 0. */
#define CL450_REGISTERS 0x100000
#define CL450_CMEM 0x180000

/* What cl450_interrupt_acknowledge gives when the chip does not answer. */
#define CL450_NO_VECTOR (-1)

/* The library's version, such as "1.2.3". */
CL450_API const char *cl450_version(void);

/* The kernels in use: "AVX2", "SSE2", "NEON", "WebAssembly SIMD" or "plain". All give the same
 * results. The fastest that the CPU can run is chosen, unless the library was compiled with
 * CL450_NO_AVX2 or CL450_PLAIN_KERNELS defined. */
CL450_API const char *cl450_kernels(void);

/* ---- A chip's life ---- */

typedef struct cl450 cl450;

/* A chip just reset, with 512 or 1024 KiB of DRAM. NULL for another size, or without memory. */
CL450_API cl450 *cl450_new(int dram_kib);

/* Frees all that the chip has. NULL is allowed. */
CL450_API void cl450_free(cl450 *chip);

/* The reason for the latest failure since the last time that you asked, or NULL if there was none.
 * The text is valid until the chip's next call. */
CL450_API const char *cl450_error(cl450 *chip);

/* A pulse on RESET. DRAM and the border's colour outlast it. */
CL450_API void cl450_reset(cl450 *chip);

/* ---- The host bus ----
 * Whatever needs no emulated time is done when a write returns: start-up, the acceptance of a
 * command, Reset, and the drain of CMEM. So a guest may poll while no time passes. */

/* Word cycles. The address's lowest bit is ignored. CMEM and reserved registers read 0. */
CL450_API uint16_t cl450_read(cl450 *chip, uint32_t address);
CL450_API void cl450_write(cl450 *chip, uint32_t address, uint16_t value);

/* Byte cycles: an even address is a word's upper half. Only DRAM is meant to take them. A register
 * gives its half to a read and ignores a write, and either breaks a rule. */
CL450_API uint8_t cl450_read_byte(cl450 *chip, uint32_t address);
CL450_API void cl450_write_byte(cl450 *chip, uint32_t address, uint8_t value);

/* A burst of word writes to CMEM, from bytes in the stream's order. It stops before a word would be
 * lost, and gives the number of bytes taken, which is even. */
CL450_API size_t cl450_write_cmem(cl450 *chip, const void *bytes, size_t size);

/* CFLEVEL: whether CMEM has the room chosen in CMEM_dmactrl. */
CL450_API bool cl450_cflevel(cl450 *chip);

/* DMAREQ; a cycle with DMAACK and DTC; a pulse on DONE. On the bus, DONE comes during the last word's
 * cycle. Write that word first: one that follows DONE is lost, and breaks a rule. */
CL450_API bool cl450_dma_request(cl450 *chip);
CL450_API void cl450_dma_write(cl450 *chip, uint16_t value);
CL450_API void cl450_dma_done(cl450 *chip);

/* Whether INT is asserted. */
CL450_API bool cl450_interrupt_request(cl450 *chip);

/* An INTACK cycle with this level on A[3:1]. Gives the vector, or CL450_NO_VECTOR unless VIE is set
 * and the level is the chip's, and on failure. */
CL450_API int cl450_interrupt_acknowledge(cl450 *chip, int priority);

/* What that cycle would give, with no effect. On the bus the vector comes as the cycle begins, and
 * INT is released as it ends. */
CL450_API int cl450_peek_vector(cl450 *chip, int priority);

/* ---- Time ---- */

/* Lets so many periods of GCLK pass. How time is cut into calls changes nothing. */
CL450_API void cl450_advance(cl450 *chip, uint64_t gclk);

/* A number of periods, at least 1. Unless you use a pin meanwhile, INT, CFLEVEL and DMAREQ stay as they
 * are until that many have passed. So a host that counts single clocks need not ask at each. */
CL450_API int32_t cl450_quiet_gclk(cl450 *chip);

/* Pulses SCLK, which drives the SCR counter while the CS bit of HOST_scr2 is 0. */
CL450_API void cl450_sclk(cl450 *chip, uint64_t pulses);

/* Starts a field. Fields are even and odd by turns, and each needs 256 lines or more. */
CL450_API void cl450_vsync(cl450 *chip);

/* The parity of the field that the last VSYNC started; the next has the other. No pin tells it, so
 * set it after each VSYNC if you know it. A still's first picture is in the even fields. */
CL450_API bool cl450_is_odd_field(cl450 *chip);
CL450_API void cl450_set_odd_field(cl450 *chip, bool odd);

/* Starts a line; the first after VSYNC is line 0. */
CL450_API void cl450_hsync(cl450 *chip);

/* ---- Video ----
 * A pixel is PD[23:0] for a period of VCLK, 13.5 MHz. In RGB mode that is 0x00BBGGRR, with black at
 * 16 and white at 235. The first of a line is the one from which leftBorder counts. */

/* Has each line written to its row of your memory, which then holds a whole field at each VSYNC:
 * 858 x 262 for NTSC, 864 x 312 for PAL, or any other size. The chip uses it until the next such
 * call; NULL is for none. A row that would stay the same is not written again, so set the buffer
 * again after drawing into it. Sizes below 1 fail, and leave the chip without a buffer. */
CL450_API void cl450_set_field_buffer(cl450 *chip, uint32_t *pixels, int width, int rows);

typedef enum cl450_pixel_format {
  CL450_XRGB8888,  /* a uint32_t, 0xFFRRGGBB */
  CL450_RGB565,    /* a uint16_t */
  CL450_RGBA_BYTES /* red, green, blue, 255, in that order in memory */
} cl450_pixel_format;

/* Takes the field buffer's place, with pixels that are ready for a texture: black is 0 and white is
 * full, in either colour mode. The pitch is the bytes from one row to the next; those past a row's
 * end are left alone. For the first two formats, the address and the pitch are multiples of a
 * pixel's size. All else is as for the field buffer, and NULL removes either. */
CL450_API void cl450_set_field_output(cl450 *chip, void *pixels, int width, int rows, size_t pitch,
                                      cl450_pixel_format format);

/* Takes so many pixels of the line that the last HSYNC started. */
CL450_API bool cl450_read_line(cl450 *chip, uint32_t *pixels, int count);

/* Sets VOE, which is asserted to begin with. Without it, no pixel is written anywhere. */
CL450_API void cl450_set_video_output_enable(cl450 *chip, bool asserted);

/* Where the picture lies in a field. It has two of these pixels for each of its own in a row. */
typedef struct cl450_window {
  int left, top, width, height;
} cl450_window;

CL450_API bool cl450_output_window(cl450 *chip, cl450_window *window);

/* A picture as it was decoded, in 4:2:0 YCbCr: for hosts that scale for themselves. */
typedef struct cl450_picture {
  const uint8_t *y, *cb, *cr; /* the chip's memory, valid until you next use a pin or restore */
  int stride;                 /* from one row to the next, in all three planes */
  int width, height;          /* of y; cb and cr have half of each, rounded up */
  int x_offset, y_offset;     /* the sample of y at the output window's top left */
} cl450_picture;

/* The picture in the output window. Gives false, with no error, if that is blank. */
CL450_API bool cl450_shown_picture(cl450 *chip, cl450_picture *picture);

/* The colour around that picture, and of a blank window, as a pixel of CL450_XRGB8888. */
CL450_API uint32_t cl450_border_color(cl450 *chip);

/* ---- Callbacks ----
 * Each comes on the thread of the call that causes it. NULL removes one. */

/* INT has changed. It is called as the last thing that a call does, and may use the chip freely. */
typedef void cl450_interrupt_callback(void *user, bool asserted);
CL450_API void cl450_set_interrupt_callback(cl450 *chip, cl450_interrupt_callback *callback,
                                            void *user);

/* The guest did what the manual forbids or calls indeterminate. The rule has a name, such as
 * "CMEM_OVERFLOW", and a text that says what the chip does about it. Both are constants, so their
 * addresses tell rules apart: real drivers break some in every poll, and a log should show each
 * once. It is called in the middle of the chip's work and must return. Of this chip it may use only
 * the peeks and the other functions that only look; anything else fails. */
typedef void cl450_rule_callback(void *user, const char *name, const char *text);
CL450_API void cl450_set_rule_callback(cl450 *chip, cl450_rule_callback *callback, void *user);

/* ---- Debugging ---- */

/* What cl450_read would give, with no side effect and no rule broken. */
CL450_API uint16_t cl450_peek(cl450 *chip, uint32_t address);

/* A word of HMEM, 0 to 15, likewise. */
CL450_API uint16_t cl450_peek_hmem(cl450 *chip, int index);

/* ---- Snapshots ----
 * They have the same bytes as Java's, and every later release restores them. The callbacks and the
 * field buffer are no part of one. Each thing in one has a fixed place, so from one picture to the
 * next little more than that picture differs. */

/* Gives the snapshot's size, and writes it only if it fits. NULL asks for the size alone. */
CL450_API size_t cl450_save_snapshot(cl450 *chip, void *into, size_t room);

/* A size that no snapshot of this chip exceeds, whatever it is fed. */
CL450_API size_t cl450_max_snapshot_size(cl450 *chip);

/* Bytes after the snapshot's end are ignored, so a block of the largest size can be passed whole.
 * Fails, with the chip untouched, if the snapshot is damaged, from a later release, or of a chip
 * with another size of DRAM. */
CL450_API bool cl450_restore_snapshot(cl450 *chip, const void *from, size_t size);

/* ---- The Amiga CD32's FMV module ----
 * A CL450, an L64111 audio decoder and the board between them. A function without a comment does
 * what the chip's of that name does, and all that is said above of threads, memory, failure and
 * callbacks holds for a module too. */

typedef struct cl450_cd32 cl450_cd32;

CL450_API cl450_cd32 *cl450_cd32_new(void);
CL450_API void cl450_cd32_free(cl450_cd32 *module);
CL450_API const char *cl450_cd32_error(cl450_cd32 *module);

/* The Amiga's reset: of both chips and the control word. Sound that waits is thrown away. */
CL450_API void cl450_cd32_reset(cl450_cd32 *module);

/* Offsets count from the card's base, within its 1 MiB. Autoconfiguration and the ROM are yours:
 * the first 256 KiB read 0 here. An even offset is a word's upper half. */
CL450_API uint16_t cl450_cd32_read(cl450_cd32 *module, uint32_t offset);
CL450_API void cl450_cd32_write(cl450_cd32 *module, uint32_t offset, uint16_t value);
CL450_API uint8_t cl450_cd32_read_byte(cl450_cd32 *module, uint32_t offset);
CL450_API void cl450_cd32_write_byte(cl450_cd32 *module, uint32_t offset, uint8_t value);

/* Whether either chip asks for the card's level 2 interrupt. */
CL450_API bool cl450_cd32_interrupt_request(cl450_cd32 *module);

/* Call it at least once a line: Commodore's driver needs the audio interrupts on time to 1 ms. */
CL450_API void cl450_cd32_advance(cl450_cd32 *module, uint64_t gclk);
CL450_API void cl450_cd32_vsync(cl450_cd32 *module);
CL450_API void cl450_cd32_hsync(cl450_cd32 *module);
CL450_API bool cl450_cd32_is_odd_field(cl450_cd32 *module);
CL450_API void cl450_cd32_set_odd_field(cl450_cd32 *module, bool odd);

/* Whether the guest has switched the CL450's video in. Pixels are written either way. */
CL450_API bool cl450_cd32_shows_video(cl450_cd32 *module);

CL450_API void cl450_cd32_set_field_buffer(cl450_cd32 *module, uint32_t *pixels, int width,
                                           int rows);
CL450_API void cl450_cd32_set_field_output(cl450_cd32 *module, void *pixels, int width, int rows,
                                           size_t pitch, cl450_pixel_format format);
CL450_API bool cl450_cd32_read_line(cl450_cd32 *module, uint32_t *pixels, int count);
CL450_API bool cl450_cd32_output_window(cl450_cd32 *module, cl450_window *window);
CL450_API bool cl450_cd32_shown_picture(cl450_cd32 *module, cl450_picture *picture);
CL450_API uint32_t cl450_cd32_border_color(cl450_cd32 *module);

/* The rate in Hz of the sound being played; 44100 before there is any. */
CL450_API int cl450_cd32_sample_rate(cl450_cd32 *module);

/* Takes up to so many pairs, left first, of the sound that has been played, and gives their number.
 * There is none while the L64111 is stopped or has no frame; while it is muted, the samples are 0.
 * Mono comes in both channels. */
CL450_API size_t cl450_cd32_read_audio(cl450_cd32 *module, int16_t *stereo, size_t pairs);

/* How many pairs wait to be taken. Beyond the most, the oldest are dropped, and counted. */
#define CL450_CD32_MAX_WAITING_PAIRS 65536
CL450_API size_t cl450_cd32_waiting_audio(cl450_cd32 *module);
CL450_API uint64_t cl450_cd32_dropped_audio(cl450_cd32 *module);

CL450_API void cl450_cd32_set_interrupt_callback(cl450_cd32 *module,
                                                 cl450_interrupt_callback *callback, void *user);
CL450_API void cl450_cd32_set_rule_callback(cl450_cd32 *module, cl450_rule_callback *callback,
                                            void *user);
CL450_API uint16_t cl450_cd32_peek(cl450_cd32 *module, uint32_t offset);
CL450_API uint16_t cl450_cd32_peek_hmem(cl450_cd32 *module, int index);

/* One snapshot holds both chips, the board and the sound not yet taken. */
CL450_API size_t cl450_cd32_save_snapshot(cl450_cd32 *module, void *into, size_t room);
CL450_API size_t cl450_cd32_max_snapshot_size(cl450_cd32 *module);
CL450_API bool cl450_cd32_restore_snapshot(cl450_cd32 *module, const void *from, size_t size);

#ifdef __cplusplus
}
#endif

#endif
