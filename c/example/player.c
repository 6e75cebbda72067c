/* Plays a film with SDL2: player FILE. The arrow keys seek, and Escape ends it. */
#include <SDL.h>
#include <cl450_mpeg.h>

enum { RATE = 48000, PIECE = 1024, BYTES_A_FRAME = 4, STEP_US = 5000000 };

static int fail(const char *reason) {
  fprintf(stderr, "player: %s\n", reason);
  return 1;
}

/* Keeps a tenth of a second queued, and gives the time of what is heard now; -1 for a failure. */
static int64_t feed(cl450_mpeg *film, SDL_AudioDeviceID speakers) {
  int16_t samples[2 * PIECE];
  while (SDL_GetQueuedAudioSize(speakers) < RATE / 10 * BYTES_A_FRAME) {
    if (cl450_mpeg_read_pcm(film, samples, PIECE) < PIECE ||
        SDL_QueueAudio(speakers, samples, sizeof samples) != 0) {
      return -1;
    }
  }
  int64_t queued_us = (int64_t)SDL_GetQueuedAudioSize(speakers) / BYTES_A_FRAME * 1000000 / RATE;
  return SDL_max(0, cl450_mpeg_pcm_time_us(film) - queued_us);
}

static void show(SDL_Window *window, SDL_Renderer *renderer, const cl450_mpeg_picture *p) {
  static SDL_Texture *texture;
  static int width;
  static int height;
  if (p->width != width || p->height != height) {
    int shown_width = (int)(p->width * p->format.pixel_aspect + 0.5);
    width = p->width;
    height = p->height;
    SDL_DestroyTexture(texture);
    texture = SDL_CreateTexture(renderer, SDL_PIXELFORMAT_IYUV, SDL_TEXTUREACCESS_STREAMING, width, height);
    SDL_SetWindowSize(window, 2 * shown_width, 2 * height);
    SDL_RenderSetLogicalSize(renderer, shown_width, height);
  }
  SDL_UpdateYUVTexture(texture, NULL, p->y, p->y_stride, p->cb, p->chroma_stride, p->cr, p->chroma_stride);
  SDL_RenderClear(renderer);
  SDL_RenderCopy(renderer, texture, NULL, NULL);
  SDL_RenderPresent(renderer);
}

int main(int argc, char **argv) {
  if (argc != 2) {
    return fail("usage: player FILE") + 1;
  }
  cl450_mpeg *film = cl450_mpeg_open_file(argv[1]);
  int64_t end_us = cl450_mpeg_duration_us(film);
  /* The clock runs on silence where the film has no sound. */
  if (!cl450_mpeg_start_pcm(film, RATE, 2, CL450_MPEG_CLOCK)) {
    return fail(cl450_mpeg_error(film));
  }
  SDL_AudioSpec format = {.freq = RATE, .format = AUDIO_S16SYS, .channels = 2, .samples = 512};
  SDL_AudioDeviceID speakers = 0;
  SDL_Window *window;
  SDL_Renderer *renderer;
  if (SDL_Init(SDL_INIT_VIDEO | SDL_INIT_AUDIO) != 0 ||
      SDL_CreateWindowAndRenderer(352, 288, SDL_WINDOW_RESIZABLE, &window, &renderer) != 0 ||
      (speakers = SDL_OpenAudioDevice(NULL, 0, &format, NULL, 0)) == 0) {
    return fail(SDL_GetError());
  }
  SDL_SetWindowTitle(window, argv[1]);
  SDL_SetYUVConversionMode(SDL_YUV_CONVERSION_BT601);
  SDL_PauseAudioDevice(speakers, 0);

  cl450_mpeg_picture picture;
  bool waiting = cl450_mpeg_next_picture(film, &picture);
  for (int64_t now_us; (now_us = feed(film, speakers)) >= 0 && (waiting || now_us < end_us);) {
    SDL_Event event = {0};
    SDL_PollEvent(&event);
    SDL_Keycode key = event.type == SDL_KEYDOWN ? event.key.keysym.sym : SDLK_UNKNOWN;
    if (event.type == SDL_QUIT || key == SDLK_ESCAPE) {
      break;
    }
    if (key == SDLK_LEFT || key == SDLK_RIGHT) {
      cl450_mpeg_seek(film, SDL_max(0, now_us + (key == SDLK_LEFT ? -STEP_US : STEP_US)));
      SDL_ClearQueuedAudio(speakers);
      waiting = cl450_mpeg_next_picture(film, &picture);
    } else if (waiting && picture.time_us <= now_us) {
      show(window, renderer, &picture);
      waiting = cl450_mpeg_next_picture(film, &picture);
    } else if (event.type == 0) {
      SDL_Delay(2);
    }
  }
  int status = cl450_mpeg_error(film) ? fail(cl450_mpeg_error(film)) : 0;
  cl450_mpeg_close(film);
  SDL_Quit();
  return status;
}
