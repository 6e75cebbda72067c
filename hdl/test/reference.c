/* The digests that fields.sv must print, from the library alone: reference CLIP FIELDS [+pal] [+ycbcr] */
#include <string.h>

#include "driver.h"

int main(int argc, char **argv) {
  static uint32_t field[864 * 312];
  CHECK(argc >= 3);
  bool pal = false;
  bool ycbcr = false;
  for (int i = 3; i < argc; i++) {
    pal |= strcmp(argv[i], "+pal") == 0;
    ycbcr |= strcmp(argv[i], "+ycbcr") == 0;
  }
  int width = pal ? 864 : 858;
  int rows = pal ? 312 : 262;
  struct bytes clip = load(argv[1]);
  cl450 *chip = cl450_new(512);
  cl450_set_field_buffer(chip, field, width, rows);
  boot(chip);
  command(chip, CL450_CMD_SetVideoFormat, pal ? CL450_FORMAT_PAL : CL450_FORMAT_NTSC);
  command(chip, CL450_CMD_SetColorMode, ycbcr ? CL450_COLOR_YCBCR : CL450_COLOR_RGB);
  command(chip, CL450_CMD_Play, 0);
  size_t position = 0;
  for (long left = strtol(argv[2], NULL, 10); left > 0; left--) {
    play_field(chip, clip, &position, rows);
    uint32_t digest = 0;
    for (int i = 0; i < width * rows; i++) {
      digest = 31 * digest + field[i];
    }
    printf("field %08x\n", (unsigned)digest);
  }
  CHECK(cl450_error(chip) == NULL);
  cl450_free(chip);
  free(clip.data);
  return 0;
}
