/* What stands on the translated code in any library: its start, and its exceptions' messages. */
#ifndef CL450_LIBRARY_H
#define CL450_LIBRARY_H

#include "call.h"
#include "kernels/twins.h"

#if defined(CL450_NO_THREADS)
#elif defined(_WIN32)
#include <windows.h>
#else
#include <pthread.h>
#endif

static bool classes_ready;

/* After a failure. If making the message fails in turn, the call's exit is taken once more. */
static void take_message(void) {
  void *thrown = current_call->thrown;
  current_call->thrown = NULL;
  if (thrown != NULL) {
    set_error(current_call->guest, RuntimeEntry_message(thrown)->data);
  }
}

static void make_constants(void) {
  static struct call call;
  choose_twins();
  begin_call(&call, NULL, CHANGE);
  if (SET_EXIT(call.exit) == 0) {
    initialize_classes();
    classes_ready = true;
  }
  current_call = call.outer;
}

#if defined(CL450_NO_THREADS)
static bool start_library(void) {
  static bool started;
  if (!started) {
    started = true;
    make_constants();
  }
  return classes_ready;
}
#elif defined(_WIN32)
static BOOL CALLBACK make_constants_once(PINIT_ONCE once, PVOID parameter, PVOID *context) {
  (void)once, (void)parameter, (void)context;
  make_constants();
  return TRUE;
}

static bool start_library(void) {
  static INIT_ONCE once = INIT_ONCE_STATIC_INIT;
  return InitOnceExecuteOnce(&once, make_constants_once, NULL, NULL) && classes_ready;
}
#else
static bool start_library(void) {
  static pthread_once_t once = PTHREAD_ONCE_INIT;
  return pthread_once(&once, make_constants) == 0 && classes_ready;
}
#endif

#endif
