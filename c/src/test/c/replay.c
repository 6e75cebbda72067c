/* Runs the programs that Java recorded, and demands its results: replay FILE... */
#include <inttypes.h>
#include <string.h>

#include "check.h"

enum op {
  NEW, READ, WRITE, READ_BYTE, WRITE_BYTE, WRITE_CMEM, DMA_WRITE, DMA_DONE, INTACK, RESET, ADVANCE,
  SCLK, VSYNC, HSYNC, VOE, READ_LINE, FIELD_BUFFER, FIELD, PICTURE, PEEK, PEEK_HMEM, SAVE,
  RESTORE_SAVED, RESTORE
};

struct step {
  enum op op;
  uint64_t first, second;
  struct bytes bytes;
};

struct host {
  cl450 *chip;
  uint32_t *field;
  size_t pixels;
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

static uint64_t start(struct host *host, int dram_kib) {
  host->chip = cl450_new(dram_kib);
  cl450_set_rule_callback(host->chip, on_rule, host);
  cl450_set_interrupt_callback(host->chip, on_interrupt, host);
  host->saved.data = malloc(cl450_max_snapshot_size(host->chip));
  return cl450_max_snapshot_size(host->chip);
}

static uint64_t line(struct host *host, int count) {
  uint32_t *pixels = calloc((size_t)count + 1, sizeof *pixels);
  CHECK(cl450_read_line(host->chip, pixels, count));
  uint64_t digest = digest_of(pixels, (size_t)count);
  free(pixels);
  return digest;
}

static void set_field_buffer(struct host *host, int width, int rows) {
  free(host->field);
  host->pixels = (size_t)width * (size_t)rows;
  host->field = calloc(host->pixels, sizeof *host->field);
  cl450_set_field_buffer(host->chip, host->field, width, rows);
}

static uint64_t picture(struct host *host) {
  cl450_window w;
  cl450_picture p;
  CHECK(cl450_output_window(host->chip, &w));
  uint64_t digest = mix(mix(mix(mix(0, w.left), w.top), w.width), w.height);
  if (!cl450_shown_picture(host->chip, &p)) {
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

static uint64_t save(struct host *host, struct bytes java) {
  struct bytes *saved = &host->saved;
  saved->size = cl450_save_snapshot(host->chip, saved->data, cl450_max_snapshot_size(host->chip));
  CHECK(saved->data != NULL && (java.size == 0 || java.size == saved->size));
  CHECK(memcmp(java.data, saved->data, java.size) == 0);
  return mix_bytes(0, saved->data, saved->size);
}

static uint64_t restore(struct host *host, struct bytes snapshot) {
  bool restored = cl450_restore_snapshot(host->chip, snapshot.data, snapshot.size);
  CHECK(restored == (cl450_error(host->chip) == NULL));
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
  case NEW: return start(host, (int)address);
  case READ: return cl450_read(chip, address);
  case WRITE: cl450_write(chip, address, (uint16_t)step->second); break;
  case READ_BYTE: return cl450_read_byte(chip, address);
  case WRITE_BYTE: cl450_write_byte(chip, address, (uint8_t)step->second); break;
  case WRITE_CMEM: return cl450_write_cmem(chip, step->bytes.data, step->bytes.size);
  case DMA_WRITE: cl450_dma_write(chip, (uint16_t)address); break;
  case DMA_DONE: cl450_dma_done(chip); break;
  case INTACK: return (uint64_t)cl450_interrupt_acknowledge(chip, (int)address);
  case RESET: cl450_reset(chip); break;
  case ADVANCE: cl450_advance(chip, step->first); break;
  case SCLK: cl450_sclk(chip, step->first); break;
  case VSYNC: cl450_vsync(chip); break;
  case HSYNC: cl450_hsync(chip); break;
  case VOE: cl450_set_video_output_enable(chip, address != 0); break;
  case READ_LINE: return line(host, (int)address);
  case FIELD_BUFFER: set_field_buffer(host, (int)address, (int)step->second); break;
  case FIELD: return digest_of(host->field, host->pixels);
  case PICTURE: return picture(host);
  case PEEK: return cl450_peek(chip, address);
  case PEEK_HMEM: return cl450_peek_hmem(chip, (int)address);
  case SAVE: return save(host, step->bytes);
  case RESTORE_SAVED: return restore_saved(host, address, step->second);
  case RESTORE: return restore(host, step->bytes);
  }
  return 0;
}

static uint64_t pins(const struct host *host) {
  CHECK(cl450_interrupt_request(host->chip) == host->asserted);
  return host->asserted | cl450_cflevel(host->chip) << 1 | cl450_dma_request(host->chip) << 2;
}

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
    const char *error = cl450_error(host.chip);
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
  free(host.field);
  free(host.saved.data);
  free(program.data);
  return same ? steps : 0;
}

int main(int argc, char **argv) {
  long steps = 0;
  int failed = 0;
  for (int i = 1; i < argc; i++) {
    long done = replay(argv[i]);
    steps += done;
    failed += done == 0;
  }
  printf("%d of %d programs gave Java's results, in %ld steps\n", argc - 1 - failed, argc - 1, steps);
  return failed > 0 || argc < 2;
}
