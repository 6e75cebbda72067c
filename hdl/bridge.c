/* Gives each cl450 module of a simulation a chip of libcl450. */
#include "bridge.h"

#include <cl450.h>
#include <cl450_names.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

/* The widest border and active region come to 2,047 pixels. The last two repeat from there on. */
enum { LINE = 2050, MAX_RULES = 128, UPPER = 2, LOWER = 1, CMEM_WORDS = 16 };

struct socket {
  cl450 *chip;
  uint32_t line[LINE];
  int broken_rules;
  const char *told[MAX_RULES];
  char text[4096]; /* lines that the module has yet to print */
  size_t printed;
};

/* They last as long as the simulation. */
static struct socket **sockets;
static int socket_count;

static void add_line(struct socket *socket, const char *name, const char *text) {
  size_t used = strlen(socket->text);
  snprintf(socket->text + used, sizeof socket->text - used, "%s: %s (further ones are only counted)\n",
           name, text);
}

/* A rule's name is a constant, so its address tells whether it has been told. */
static void on_rule(void *user, const char *name, const char *text) {
  struct socket *socket = user;
  socket->broken_rules++;
  for (int i = 0; i < MAX_RULES && socket->told[i] != name; i++) {
    if (socket->told[i] == NULL) {
      socket->told[i] = name;
      add_line(socket, name, text);
      return;
    }
  }
}

/* The new chip's number, or -1. */
int cl450_hdl_new(int unused, int dram_kib, int second) {
  (void)unused, (void)second;
  struct socket **more = realloc(sockets, (size_t)(socket_count + 1) * sizeof(struct socket *));
  if (more == NULL) {
    return -1;
  }
  sockets = more;
  struct socket *socket = calloc(1, sizeof *socket);
  cl450 *chip = socket == NULL ? NULL : cl450_new(dram_kib);
  if (chip == NULL) {
    free(socket);
    return -1;
  }
  socket->chip = chip;
  cl450_set_rule_callback(chip, on_rule, socket);
  sockets[socket_count] = socket;
  return socket_count++;
}

/* Defines cl450_hdl_name, whose value is the expression. It gives 0 until the module has its chip. */
#define BRIDGE(name, first, second, expression)                                                    \
  int cl450_hdl_##name(int number, int(first), int(second)) {                                      \
    if (number < 0 || number >= socket_count) {                                                    \
      return 0;                                                                                    \
    }                                                                                              \
    struct socket *socket = sockets[number];                                                       \
    cl450 *chip = socket->chip;                                                                    \
    (void)chip, (void)(first), (void)(second);                                                     \
    return (int)(expression);                                                                      \
  }

/* A byte comes in both halves; the module drives only its lane. */
static int read_lanes(cl450 *chip, uint32_t address, int lanes) {
  return lanes == (UPPER | LOWER) ? cl450_read(chip, address)
                                  : 0x101 * cl450_read_byte(chip, address + (lanes == LOWER));
}

static int write_lanes(cl450 *chip, uint32_t address, int lanes, uint16_t word) {
  if (lanes == (UPPER | LOWER)) {
    cl450_write(chip, address, word);
  } else {
    cl450_write_byte(chip, address + (lanes == LOWER), (uint8_t)(lanes == LOWER ? word : word >> 8));
  }
  return 0;
}

/* From the low bit up: INT, CFLEVEL, DMAREQ, whether one more word fills CMEM, and DRAM_refcnt. */
static int pins(cl450 *chip) {
  int words = cl450_peek(chip, CL450_REGISTERS + CL450_REG_CMEM_status) >> 8;
  return cl450_interrupt_request(chip) | cl450_cflevel(chip) << 1 | cl450_dma_request(chip) << 2 |
         (words == CMEM_WORDS - 1) << 3 | cl450_peek(chip, CL450_REGISTERS + CL450_REG_DRAM_refcnt) << 4;
}

static int start_line(struct socket *socket, bool counted) {
  if (counted) {
    cl450_hsync(socket->chip);
  }
  return cl450_read_line(socket->chip, socket->line, LINE);
}

/* A failure of the library, which only a lack of memory can cause here, is told as a rule is. */
static int count_rules(struct socket *socket) {
  const char *error = cl450_error(socket->chip);
  if (error != NULL) {
    on_rule(socket, "libcl450", error);
  }
  return socket->broken_rules;
}

/* The next letter to print, or 0 at the end. */
static int next_letter(struct socket *socket) {
  int letter = (unsigned char)socket->text[socket->printed++];
  if (letter == 0) {
    socket->text[0] = '\0';
    socket->printed = 0;
  }
  return letter;
}

BRIDGE(reset, a, b, (cl450_reset(chip), 0))
BRIDGE(advance, gclk, sclk, (cl450_sclk(chip, (uint32_t)sclk), cl450_advance(chip, (uint32_t)gclk), 0))
BRIDGE(quiet, a, b, cl450_quiet_gclk(chip))
BRIDGE(read, address, lanes, read_lanes(chip, (uint32_t)address, lanes))
BRIDGE(write, address, bits, write_lanes(chip, (uint32_t)address, bits >> 16, (uint16_t)bits))
BRIDGE(dma_write, word, b, (cl450_dma_write(chip, (uint16_t)word), 0))
BRIDGE(dma_done, a, b, (cl450_dma_done(chip), 0))
BRIDGE(vector, priority, b, cl450_peek_vector(chip, priority))
BRIDGE(acknowledge, priority, b, cl450_interrupt_acknowledge(chip, priority))
BRIDGE(pins, a, b, pins(chip))
BRIDGE(vsync, a, b, (cl450_vsync(chip), 0))
BRIDGE(line, counted, b, start_line(socket, counted != 0))
BRIDGE(pixel, x, b, socket->line[(unsigned)x < LINE ? x : LINE - 2 + (x & 1)])
BRIDGE(rules, a, b, count_rules(socket))
BRIDGE(letter, a, b, next_letter(socket))
