/* Decodes a file's pictures to nothing, or its sound if it has none, for bench/compare: decode FILE. */
#include "check.h"
#include "cl450_mpeg.h"

int main(int argc, char **argv) {
  CHECK(argc == 2);
  cl450_mpeg *film = cl450_mpeg_open_file(argv[1]);
  long pictures = 0;
  long blocks = 0;
  for (cl450_mpeg_picture picture; cl450_mpeg_next_picture(film, &picture);) {
    pictures++;
  }
  for (cl450_mpeg_audio audio; pictures == 0 && cl450_mpeg_next_audio(film, &audio);) {
    blocks++;
  }
  CHECK(cl450_mpeg_error(film) == NULL && pictures + blocks > 0);
  cl450_mpeg_close(film);
  return 0;
}
