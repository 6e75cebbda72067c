/* Plays an MPEG-1 video elementary stream on the chip, and writes the last field as a PPM file. */
#include <cl450.h>
#include <stdio.h>

enum { WIDTH = 858, ROWS = 262, LINE_GCLK = 2542, END_V = 0x010, UND = 0x100 };
enum { CPU_control = 0x20, CPU_pc = 0x22, HOST_newcmd = 0x56, HOST_raddr = 0x88, HOST_rdata = 0x8C,
       HOST_control = 0x90 };

static void set(cl450 *chip, uint32_t reg, uint16_t value) {
  cl450_write(chip, CL450_REGISTERS + reg, value);
}

/* In an emulator, this and the interrupt handler are the guest's own software. */
static void command(cl450 *chip, uint16_t code, uint16_t argument) {
  set(chip, HOST_raddr, 0);
  set(chip, HOST_rdata, code);
  set(chip, HOST_rdata, argument);
  set(chip, HOST_newcmd, 1);
}

static uint16_t acknowledge(cl450 *chip) {
  set(chip, HOST_control, 0x81);
  set(chip, HOST_raddr, 10);
  uint16_t status = cl450_read(chip, CL450_REGISTERS + HOST_rdata);
  set(chip, HOST_rdata, 0);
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
  set(chip, CPU_pc, 0); /* any microapplication starts, even none */
  set(chip, CPU_control, 1);
  command(chip, 0x0104, END_V | UND); /* SetInterruptMask */
  command(chip, 0x000D, 0);           /* Play */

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
      ended |= (status & END_V) || ((status & UND) && size == 0);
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
