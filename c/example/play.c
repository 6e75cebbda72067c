/* Plays an MPEG-1 video elementary stream on the chip, and writes the last field as a PPM file. */
#include <cl450.h>
#include <cl450_names.h>
#include <stdio.h>

enum { WIDTH = 858, ROWS = 262, LINE_GCLK = 2542 };

static void set(cl450 *chip, uint32_t reg, uint16_t value) {
  cl450_write(chip, CL450_REGISTERS + reg, value);
}

/* In an emulator, this and the interrupt handler are the guest's own software. */
static void command(cl450 *chip, uint16_t code, uint16_t argument) {
  set(chip, CL450_REG_HOST_raddr, 0);
  set(chip, CL450_REG_HOST_rdata, code);
  set(chip, CL450_REG_HOST_rdata, argument);
  set(chip, CL450_REG_HOST_newcmd, CL450_HOST_newcmd_Cmd);
}

static uint16_t acknowledge(cl450 *chip) {
  set(chip, CL450_REG_HOST_control, CL450_HOST_control_Int);
  set(chip, CL450_REG_HOST_raddr, CL450_HMEM_INTERRUPT_STATUS);
  uint16_t status = cl450_read(chip, CL450_REGISTERS + CL450_REG_HOST_rdata);
  set(chip, CL450_REG_HOST_rdata, 0);
  return status;
}

int main(int argc, char **argv) {
  static uint32_t field[ROWS * WIDTH];
  FILE *in = argc == 3 ? fopen(argv[1], "rb") : NULL;
  cl450 *chip = cl450_new(512);
  if (in == NULL || chip == NULL) {
    fputs("usage: play CLIP.m1v FIELD.ppm, with a clip that can be read\n", stderr);
    return 1;
  }
  cl450_set_field_buffer(chip, field, WIDTH, ROWS);
  set(chip, CL450_REG_CPU_pc, 0); /* any microapplication starts, even none */
  set(chip, CL450_REG_CPU_control, CL450_CPU_control_CEn);
  command(chip, CL450_CMD_SetInterruptMask, CL450_INT_END_V | CL450_INT_UND);
  command(chip, CL450_CMD_Play, 0);

  uint8_t bytes[2048];
  size_t size = 0;
  size_t sent = 0;
  for (bool ended = false; !ended;) {
    cl450_vsync(chip);
    for (int line = 0; line < ROWS; line++) {
      if (sent == size) {
        size = fread(bytes, 1, sizeof bytes, in);
        sent = 0;
        if (size % 2 == 1) {
          bytes[size++] = 0;
        }
      }
      sent += cl450_write_cmem(chip, bytes + sent, size - sent);
      cl450_hsync(chip);
      cl450_advance(chip, LINE_GCLK);
      uint16_t status = cl450_interrupt_request(chip) ? acknowledge(chip) : 0;
      ended |= (status & CL450_INT_END_V) || ((status & CL450_INT_UND) && size == 0);
    }
  }
  cl450_free(chip);
  fclose(in);

  FILE *out = fopen(argv[2], "wb");
  bool written = out != NULL && fprintf(out, "P6\n%d %d\n255\n", WIDTH, ROWS) > 0;
  for (int i = 0; written && i < 3 * ROWS * WIDTH; i++) {
    written = putc((uint8_t)(field[i / 3] >> 8 * (i % 3)), out) != EOF; /* red is the low byte */
  }
  if (!written || fclose(out) != 0) {
    perror(argv[2]);
    return 1;
  }
  return 0;
}
