/* For programs that are compiled with _POSIX_C_SOURCE. */
#ifndef CLOCK_H
#define CLOCK_H

#include <time.h>

/* The thread's own time, without what the system gave to others meanwhile. */
static inline double thread_seconds(void) {
  struct timespec now;
  clock_gettime(CLOCK_THREAD_CPUTIME_ID, &now);
  return (double)now.tv_sec + (double)now.tv_nsec / 1e9;
}

#endif
