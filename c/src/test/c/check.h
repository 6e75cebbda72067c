/* What the tests in C share. */
#ifndef CHECK_H
#define CHECK_H

#include <stdbool.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>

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

#endif
