/* A small driver of the chip, for the tests in C. */
#ifndef DRIVER_H
#define DRIVER_H

#include "check.h"
#include "cl450.h"
#include "cl450_names.h"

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
