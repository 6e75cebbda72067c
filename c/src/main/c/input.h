/* What a decoder has on the C side, and where the translated code gets its bytes. */
#ifndef CL450_INPUT_H
#define CL450_INPUT_H

#include <errno.h>
#include <fcntl.h>
#include <stdio.h>
#include <sys/stat.h>
#ifdef _WIN32
#include <io.h>
#else
#include <unistd.h>
#endif

#include "cl450_mpeg.h"
#include "java.h"

struct cl450_mpeg {
  struct guest guest; /* first, so that a call's guest is its decoder */
  struct call call;
  bool busy;
  bool opened;
  bool error_seen;

  cl450_mpeg_read_callback *read;
  cl450_mpeg_seek_callback *seek;
  void *user;
  int64_t position; /* of the next read; negative if a failure left that unknown */
  const char *read_failure;

  const unsigned char *memory;
  int descriptor; /* negative unless it opened a file */

  /* The caller's memory in the latest call. Java's objects may point to these for longer. */
  TeaVM_Array borrowed;
  TeaVM_Array numbers;
};

static ptrdiff_t read_memory(void *user, void *into, size_t size) {
  const cl450_mpeg *decoder = user;
  memcpy(into, decoder->memory + decoder->position, size);
  return (ptrdiff_t)size;
}

static bool seek_memory(void *user, int64_t position) {
  (void)user, (void)position;
  return true;
}

#ifdef _WIN32
#define open_input(path) _open(path, _O_RDONLY | _O_BINARY | _O_NOINHERIT)
#define read_input(descriptor, into, size) _read(descriptor, into, (unsigned)(size))
#define seek_input _lseeki64
#define close_input _close
#else
#ifndef O_CLOEXEC
#define O_CLOEXEC 0
#endif
#define open_input(path) open(path, O_RDONLY | O_CLOEXEC)
#define read_input read
#define seek_input lseek
#define close_input close
#endif

static ptrdiff_t read_file(void *user, void *into, size_t size) {
  cl450_mpeg *decoder = user;
  ptrdiff_t count;
  do {
    count = read_input(decoder->descriptor, into, size);
  } while (count < 0 && errno == EINTR);
  decoder->read_failure = count < 0 ? strerror(errno) : NULL;
  return count;
}

static bool seek_file(void *user, int64_t position) {
  return seek_input(((const cl450_mpeg *)user)->descriptor, position, SEEK_SET) == position;
}

/* Gives why it cannot, or NULL. The size stays negative for a FIFO or a device. */
static const char *open_file(cl450_mpeg *decoder, const char *path, int64_t *size) {
  struct stat status;
  bool known = stat(path, &status) == 0;
  if (known && (status.st_mode & S_IFMT) == S_IFDIR) {
    return "this is a folder, which only cl450's Java library and command open as a disc; open a "
           "movie in its MPEGAV folder";
  }
  decoder->descriptor = open_input(path);
  if (decoder->descriptor < 0) {
    return strerror(errno);
  }
  /* Where it fails for a file's size, as on Windows, the file is a plain one. */
  if (!known || (status.st_mode & S_IFMT) == S_IFREG) {
    *size = seek_input(decoder->descriptor, 0, SEEK_END);
  }
  return NULL;
}

static int32_t Natives_read(int64_t position, TeaVM_Array *into, int32_t offset, int32_t length) {
  cl450_mpeg *decoder = (cl450_mpeg *)current_call->guest;
#ifndef CL450_COLLECT_ALWAYS /* for tests */
  if (heap_is_due(&decoder->guest.heap))
#endif
  {
    collect_within_call();
  }
  check_range(teavm_nullCheck(into), offset, length);
  if (decoder->seek != NULL && decoder->position != position) {
    decoder->position = -1;
    if (!decoder->seek(decoder->user, position)) {
      decoder->read_failure = "the input cannot seek";
      return -1;
    }
  }
  decoder->position = position;
  decoder->read_failure = "the read callback failed";
  ptrdiff_t count = decoder->read(decoder->user, (char *)into->data + offset, (size_t)length);
  bool failed = count < 0 || count > length;
  decoder->position = failed ? -1 : position + count;
  return failed ? -1 : (int32_t)count;
}

static TeaVM_Array *Natives_readFailure(void) {
  static TeaVM_Class bytes = {.size = 1};
  const char *reason = ((const cl450_mpeg *)current_call->guest)->read_failure;
  TeaVM_Array *text = new_array(&bytes, (int32_t)strlen(reason) + 1);
  memcpy(text->data, reason, strlen(reason));
  return text;
}

#endif
