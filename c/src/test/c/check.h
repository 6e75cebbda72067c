/* What the tests in C share. */
#ifndef CHECK_H
#define CHECK_H

#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>

#include "cl450.h"
#include "cl450_names.h"

#define CHECK(condition) check((condition), #condition, __FILE__, __LINE__)

static inline void check(bool holds, const char *text, const char *file, int line) {
  if (!holds) {
    fprintf(stderr, "%s:%d: %s does not hold\n", file, line, text);
    _Exit(1);
  }
}

struct bytes {
  uint8_t *data;
  size_t size;
};

static inline struct bytes load(const char *path) {
  FILE *file = fopen(path, "rb");
  CHECK(file != NULL && fseek(file, 0, SEEK_END) == 0);
  struct bytes bytes = {NULL, (size_t)ftell(file)};
  bytes.data = malloc(bytes.size + 1);
  CHECK(bytes.data != NULL && fseek(file, 0, SEEK_SET) == 0);
  CHECK(fread(bytes.data, 1, bytes.size, file) == bytes.size && fclose(file) == 0);
  return bytes;
}

static inline uint64_t mix(uint64_t digest, uint64_t value) {
  return (digest ^ value) * 0x100000001B3U + 1;
}

static inline uint64_t mix_bytes(uint64_t digest, const uint8_t *bytes, size_t count) {
  for (size_t i = 0; i < count; i++) {
    digest = mix(digest, bytes[i]);
  }
  return digest;
}

static inline uint64_t digest_of(const uint32_t *values, size_t count) {
  uint64_t digest = 0;
  for (size_t i = 0; i < count; i++) {
    digest = mix(digest, values[i]);
  }
  return digest;
}

/* ---- A small driver ---- */

enum {
  CPU_CONTROL = CL450_REGISTERS + CL450_REG_CPU_control,
  CPU_PC = CL450_REGISTERS + CL450_REG_CPU_pc,
  HOST_NEWCMD = CL450_REGISTERS + CL450_REG_HOST_newcmd,
  HOST_RADDR = CL450_REGISTERS + CL450_REG_HOST_raddr,
  HOST_RDATA = CL450_REGISTERS + CL450_REG_HOST_rdata,
  HOST_CONTROL = CL450_REGISTERS + CL450_REG_HOST_control,
};

static inline void command(cl450 *chip, uint16_t code, uint16_t argument) {
  cl450_write(chip, HOST_RADDR, 0);
  cl450_write(chip, HOST_RDATA, code);
  cl450_write(chip, HOST_RDATA, argument);
  cl450_write(chip, HOST_NEWCMD, 1);
}

static inline void boot(cl450 *chip) {
  cl450_write(chip, CPU_PC, 0);
  cl450_write(chip, CPU_CONTROL, 1);
}

/* Runs a field, and feeds the stream round and round. */
static inline void play_field(cl450 *chip, struct bytes stream, size_t *position, int lines) {
  cl450_vsync(chip);
  for (int line = 0; line < lines; line++) {
    cl450_hsync(chip);
    cl450_advance(chip, lines > 300 ? 2564 : 2547);
    if (line % 8 == 0) {
      *position += cl450_write_cmem(chip, stream.data + *position, stream.size - *position);
      *position = stream.size - *position < 2 ? 0 : *position;
    }
  }
}

#endif
