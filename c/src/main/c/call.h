/* A call into the translated code: whose heap it allocates from, and where a failure returns to. */
#ifndef CL450_CALL_H
#define CL450_CALL_H

#include <setjmp.h>
#include <stdbool.h>

#include "heap.h"

#if defined(CL450_NO_THREADS)
#define THREAD_LOCAL
#else
#define THREAD_LOCAL _Thread_local
#endif

#if defined(_WIN32) || defined(CL450_NO_THREADS)
typedef jmp_buf exit_point;
#define SET_EXIT(point) setjmp(point)
#define TAKE_EXIT(point) longjmp(point, 1)
#elif defined(__GNUC__) && (defined(__x86_64__) || !defined(__clang__))
/* It stores three words, and spares each bus cycle a call into libc. */
typedef void *exit_point[5];
#define SET_EXIT(point) __builtin_setjmp(point)
#define TAKE_EXIT(point) __builtin_longjmp(point, 1)
#else
/* Plain setjmp saves the signal mask on some systems, at the cost of a system call. */
typedef sigjmp_buf exit_point;
#define SET_EXIT(point) sigsetjmp(point, 0)
#define TAKE_EXIT(point) siglongjmp(point, 1)
#endif

#if defined(__GNUC__) && !defined(__clang__)
#pragma GCC diagnostic ignored "-Wclobbered" /* after a failure, only volatiles are read */
#endif

enum purpose {
  LOOK,   /* changes nothing, so the rule callback may do it too */
  CHANGE,
  REPLACE /* all or nothing, unless memory runs out; it mends a broken device */
};

/* What any handle has: its Java objects, and its last error. */
struct guest {
  struct heap heap;
  void *root;  /* the Java object */
  bool broken; /* a call failed with its work half done */
  bool failed;
  char error[400];
};

/* The references of a translated function that may be waiting for a read. */
struct frame {
  const struct frame *caller;
  const void *const *variables; /* their addresses */
  size_t count;
};

struct call {
  struct guest *guest; /* NULL while the classes are initialised */
  struct call *outer;  /* that of a callback's caller */
  const struct frame *frames;
  void *thrown;        /* the exception that ended it, until its message is taken */
  enum purpose purpose;
  bool failed;
  exit_point exit;
};

static THREAD_LOCAL struct call *current_call;

/* The tables that all handles share, which never change once they are made. */
static _Alignas(16) char constants[1 << 20];
static size_t constant_bytes;

static void set_error(struct guest *guest, const char *reason) {
  if (guest != NULL) {
    size_t length = strlen(reason);
    length = length < sizeof guest->error ? length : sizeof guest->error - 1;
    memcpy(guest->error, reason, length);
    guest->error[length] = '\0';
    guest->failed = true;
  }
}

static inline void begin_call(struct call *call, struct guest *guest, enum purpose purpose) {
  call->guest = guest;
  call->outer = current_call;
  call->frames = NULL;
  call->thrown = NULL;
  call->purpose = purpose;
  call->failed = false;
  current_call = call;
}

static _Noreturn void abandon(bool half_done) {
  struct call *call = current_call;
  if (call->guest != NULL && half_done) {
    call->guest->broken = true;
  }
  call->failed = true;
  TAKE_EXIT(call->exit);
}

static _Noreturn void fail(const char *reason) {
  set_error(current_call->guest, reason);
  abandon(current_call->purpose != LOOK);
}

static _Noreturn void throw_exception(void *exception) {
  current_call->thrown = exception;
  abandon(current_call->purpose == CHANGE);
}

#define ENTER_FRAME(...)                                                                           \
  const void *const variables[] = {__VA_ARGS__};                                                   \
  const struct frame **const frames = &current_call->frames;                                       \
  const struct frame frame = {*frames, variables, sizeof variables / sizeof *variables};           \
  *frames = &frame
#define LEAVE_FRAME *frames = frame.caller

/* Only from a function that the translator knows for a place at which this happens. */
static inline void collect_within_call(void) {
  struct guest *guest = current_call->guest;
  for (const struct frame *frame = current_call->frames; frame != NULL; frame = frame->caller) {
    for (size_t i = 0; i < frame->count; i++) {
      void *object;
      memcpy(&object, frame->variables[i], sizeof object);
      heap_mark(object);
    }
  }
  heap_collect(&guest->heap, guest->root);
}

static void *allocate(TeaVM_Class *type, size_t size) {
  TeaVM_Object *object = NULL;
  if (current_call->guest != NULL) {
    object = heap_allocate(&current_call->guest->heap, size);
  } else if (TEAVM_ALIGN(size, 16) <= sizeof constants - constant_bytes) {
    object = (void *)(constants + constant_bytes);
    constant_bytes += TEAVM_ALIGN(size, 16);
  }
  if (object == NULL) {
    fail("there is not enough memory");
  }
  object->type = type;
  return object;
}

#endif
