/* Runs the programs that Java recorded, and demands its results: replay KERNELS FILE... */
#include <inttypes.h>
#include <string.h>

#include "driver.h"

enum op {
  NEW, READ, WRITE, READ_BYTE, WRITE_BYTE, WRITE_CMEM, DMA_WRITE, DMA_DONE, INTACK, RESET, ADVANCE,
  SCLK, VSYNC, HSYNC, VOE, READ_LINE, FIELD_BUFFER, FIELD, PICTURE, PEEK, PEEK_HMEM, SAVE,
  RESTORE_SAVED, RESTORE, NEW_MODULE, AUDIO, FIELD_OUTPUT, ODD_FIELD, LOOK_AHEAD
};

struct step {
  enum op op;
  uint64_t first, second;
  struct bytes bytes;
};

/* Calls the function of that name on whichever the host has, a module or a chip. */
#define ASK(name) (host->module ? cl450_cd32_##name(host->module) : cl450_##name(host->chip))
#define DO(name, ...)                                                                              \
  (host->module ? cl450_cd32_##name(host->module, __VA_ARGS__)                                     \
                : cl450_##name(host->chip, __VA_ARGS__))

struct host {
  cl450 *chip;
  cl450_cd32 *module;
  void *field;
  size_t elements, element_size;
  struct bytes saved;
  uint64_t rules;
  bool asserted;
};

static uint64_t number(const uint8_t **at) {
  uint64_t value = 0;
  for (int shift = 0;; shift += 7) {
    uint8_t byte = *(*at)++;
    value |= (uint64_t)(byte & 0x7F) << shift;
    if (byte < 0x80) {
      return value;
    }
  }
}

static void on_rule(void *user, const char *name, const char *text) {
  struct host *host = user;
  host->rules = mix_bytes(host->rules, (const uint8_t *)name, strlen(name));
  host->rules = mix_bytes(host->rules, (const uint8_t *)text, strlen(text));
}

static void on_interrupt(void *user, bool asserted) {
  struct host *host = user;
  CHECK(asserted != host->asserted);
  host->asserted = asserted;
}

static uint64_t start(struct host *host) {
  DO(set_rule_callback, on_rule, host);
  DO(set_interrupt_callback, on_interrupt, host);
  host->saved.data = malloc(ASK(max_snapshot_size));
  return ASK(max_snapshot_size);
}

static uint64_t line(struct host *host, int count) {
  uint32_t *pixels = calloc((size_t)count + 1, sizeof *pixels);
  CHECK(DO(read_line, pixels, count));
  uint64_t digest = digest_of(pixels, (size_t)count);
  free(pixels);
  return digest;
}

static void new_field(struct host *host, size_t elements, size_t element_size) {
  free(host->field);
  host->elements = elements;
  host->element_size = element_size;
  host->field = calloc(elements, element_size);
}

static void set_field_buffer(struct host *host, int width, int rows) {
  new_field(host, (size_t)width * (size_t)rows, sizeof(uint32_t));
  DO(set_field_buffer, host->field, width, rows);
}

static void set_field_output(struct host *host, uint32_t layout, int rows) {
  cl450_pixel_format format = (cl450_pixel_format)(layout >> 24);
  size_t width = layout & 0xFFFF;
  size_t stride = (format == CL450_RGBA_BYTES ? 4 * width : width) + (layout >> 16 & 0xFF);
  new_field(host, stride * (size_t)rows, (size_t)4 >> format);
  DO(set_field_output, host->field, (int)width, rows, stride * host->element_size, format);
}

static uint64_t field(const struct host *host) {
  if (host->element_size != sizeof(uint16_t)) {
    return host->element_size == 1 ? mix_bytes(0, host->field, host->elements)
                                   : digest_of(host->field, host->elements);
  }
  uint64_t digest = 0;
  for (size_t i = 0; i < host->elements; i++) {
    digest = mix(digest, ((const uint16_t *)host->field)[i]);
  }
  return digest;
}

static uint64_t odd_field(struct host *host, bool odd) {
  uint64_t result = 2 * (uint64_t)ASK(border_color) + ASK(is_odd_field);
  DO(set_odd_field, odd);
  return result;
}

static uint64_t picture(struct host *host) {
  cl450_window w;
  cl450_picture p;
  CHECK(DO(output_window, &w));
  uint64_t digest = mix(mix(mix(mix(0, w.left), w.top), w.width), w.height);
  if (!DO(shown_picture, &p)) {
    return digest;
  }
  digest = mix(mix(digest, p.x_offset), p.y_offset);
  const uint8_t *planes[] = {p.y, p.cb, p.cr};
  for (int plane = 0; plane < 3; plane++) {
    int half = plane > 0;
    for (ptrdiff_t row = 0; row < (p.height + half) >> half; row++) {
      digest = mix_bytes(digest, planes[plane] + row * p.stride, (p.width + half) >> half);
    }
  }
  return digest;
}

static uint64_t audio(cl450_cd32 *module, size_t most) {
  int16_t *stereo = calloc(2 * most + 1, sizeof *stereo);
  size_t pairs = cl450_cd32_read_audio(module, stereo, most);
  uint64_t digest = mix(0, cl450_cd32_sample_rate(module));
  digest = mix(mix(digest, cl450_cd32_dropped_audio(module)), pairs);
  digest = mix(digest, cl450_cd32_waiting_audio(module));
  for (size_t i = 0; i < 2 * pairs; i++) {
    digest = mix(digest, (uint16_t)stereo[i]);
  }
  free(stereo);
  return digest;
}

static uint64_t save(struct host *host, struct bytes java) {
  struct bytes *saved = &host->saved;
  saved->size = DO(save_snapshot, saved->data, ASK(max_snapshot_size));
  CHECK(saved->data != NULL && (java.size == 0 || java.size == saved->size));
  CHECK(memcmp(java.data, saved->data, java.size) == 0);
  return mix_bytes(0, saved->data, saved->size);
}

static uint64_t restore(struct host *host, struct bytes snapshot) {
  bool restored = DO(restore_snapshot, snapshot.data, snapshot.size);
  CHECK(restored == (ASK(error) == NULL));
  return restored;
}

static uint64_t restore_saved(struct host *host, size_t at, uint64_t checksum_and_change) {
  CHECK(at < host->saved.size);
  struct bytes copy = {malloc(host->saved.size), host->saved.size};
  memcpy(copy.data, host->saved.data, copy.size);
  copy.data[at] ^= (uint8_t)checksum_and_change;
  for (size_t i = 1; i <= 4; i++) {
    copy.data[copy.size - i] = (uint8_t)(checksum_and_change >> 8 * i);
  }
  uint64_t restored = restore(host, copy);
  free(copy.data);
  return restored;
}

static uint64_t run(struct host *host, const struct step *step) {
  cl450 *chip = host->chip;
  uint32_t address = (uint32_t)step->first;
  switch (step->op) {
  case NEW: host->chip = cl450_new((int)address); return start(host);
  case NEW_MODULE: host->module = cl450_cd32_new(); return start(host);
  case AUDIO: return audio(host->module, address);
  case READ: return DO(read, address);
  case WRITE: DO(write, address, (uint16_t)step->second); break;
  case READ_BYTE: return DO(read_byte, address);
  case WRITE_BYTE: DO(write_byte, address, (uint8_t)step->second); break;
  case WRITE_CMEM: return cl450_write_cmem(chip, step->bytes.data, step->bytes.size);
  case DMA_WRITE: cl450_dma_write(chip, (uint16_t)address); break;
  case DMA_DONE: cl450_dma_done(chip); break;
  case INTACK: return (uint64_t)cl450_interrupt_acknowledge(chip, (int)address);
  case LOOK_AHEAD:
    return (uint64_t)cl450_quiet_gclk(chip) << 16 | (uint16_t)cl450_peek_vector(chip, (int)address);
  case RESET: ASK(reset); break;
  case ADVANCE: DO(advance, step->first); break;
  case SCLK: cl450_sclk(chip, step->first); break;
  case VSYNC: ASK(vsync); break;
  case ODD_FIELD: return odd_field(host, address != 0);
  case HSYNC: ASK(hsync); break;
  case VOE: cl450_set_video_output_enable(chip, address != 0); break;
  case READ_LINE: return line(host, (int)address);
  case FIELD_BUFFER: set_field_buffer(host, (int)address, (int)step->second); break;
  case FIELD_OUTPUT: set_field_output(host, address, (int)step->second); break;
  case FIELD: return field(host);
  case PICTURE: return picture(host);
  case PEEK: return DO(peek, address);
  case PEEK_HMEM: return DO(peek_hmem, (int)address);
  case SAVE: return save(host, step->bytes);
  case RESTORE_SAVED: return restore_saved(host, address, step->second);
  case RESTORE: return restore(host, step->bytes);
  }
  return 0;
}

static uint64_t pins(const struct host *host) {
  CHECK(ASK(interrupt_request) == host->asserted);
  if (host->module != NULL) {
    return host->asserted | cl450_cd32_shows_video(host->module) << 1;
  }
  return host->asserted | cl450_cflevel(host->chip) << 1 | cl450_dma_request(host->chip) << 2;
}

static const char *error_of(const struct host *host) { return ASK(error); }

/* Gives the number of steps, or 0 at the first that differs. */
static long replay(const char *path) {
  struct bytes program = load(path);
  struct host host = {0};
  long steps = 0;
  bool same = true;
  for (const uint8_t *at = program.data; same && at < program.data + program.size; steps++) {
    struct step step;
    step.op = (enum op)number(&at);
    step.first = number(&at);
    step.second = number(&at);
    step.bytes.size = (size_t)number(&at);
    step.bytes.data = (uint8_t *)at;
    at += step.bytes.size;
    host.rules = 0;
    uint64_t got[3];
    got[0] = run(&host, &step);
    got[1] = pins(&host);
    got[2] = host.rules;
    const char *error = error_of(&host);
    for (int i = 0; i < 3; i++) {
      uint64_t java = number(&at);
      if (same && (got[i] != java || error != NULL)) {
        static const char *const names[] = {"result", "pins", "rules"};
        fprintf(stderr, "%s: step %ld, op %d: %s %" PRIx64 " in C and %" PRIx64 " in Java. %s\n",
                path, steps, step.op, names[i], got[i], java, error == NULL ? "" : error);
        same = false;
      }
    }
  }
  cl450_free(host.chip);
  cl450_cd32_free(host.module);
  free(host.field);
  free(host.saved.data);
  free(program.data);
  return same ? steps : 0;
}

int main(int argc, char **argv) {
  CHECK(argc > 2 && strcmp(cl450_kernels(), argv[1]) == 0);
  long steps = 0;
  int failed = 0;
  for (int i = 2; i < argc; i++) {
    long done = replay(argv[i]);
    steps += done;
    failed += done == 0;
  }
  printf("%s: %d of %d programs gave Java's results, in %ld steps\n", cl450_kernels(),
         argc - 2 - failed, argc - 2, steps);
  return failed > 0;
}
