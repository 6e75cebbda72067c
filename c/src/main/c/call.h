/* A call into the translated code: whose heap it allocates from, and where a failure returns to. */
#ifndef CL450_CALL_H
#define CL450_CALL_H

#include <setjmp.h>

#include "cl450.h"
#include "heap.h"
#include "kernels/twins.h"

#if defined(CL450_NO_THREADS)
#define THREAD_LOCAL
#elif defined(_WIN32)
#include <windows.h>
#define THREAD_LOCAL _Thread_local
#else
#include <pthread.h>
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

struct call {
  struct device *device; /* NULL while the classes are initialised */
  struct call *outer;    /* that of a callback's caller */
  enum purpose purpose;
  bool failed;
  exit_point exit;
};

/* What a piece of hardware has on the C side. */
struct device {
  struct heap heap;
  void *root; /* the Java object */
  bool is_module;
  TeaVM_Array field_buffer;
  cl450_interrupt_callback *on_interrupt;
  void *interrupt_user;
  cl450_rule_callback *on_rule;
  void *rule_user;
  struct call calls[2]; /* the second is the rule callback's */
  int depth;
  bool asserted; /* INT, as the callback last heard of it */
  bool broken;   /* a call failed with its work half done */
  bool failed;
  char error[160];
};

static THREAD_LOCAL struct call *current_call;

/* The tables that all chips share, which never change once they are made. */
static _Alignas(16) char constants[1 << 20];
static size_t constant_bytes;
static bool classes_ready;

/* Runs the statement on a device, or gives the device an error. Whatever the statement assigns to
 * must be volatile. */
#define CALL(device, purpose, statement)                                                           \
  do {                                                                                             \
    if (enter((device), (purpose))) {                                                              \
      if (SET_EXIT(current_call->exit) == 0) {                                                     \
        statement;                                                                                 \
      }                                                                                            \
      leave();                                                                                     \
    }                                                                                              \
  } while (0)

static void set_error(struct device *device, const char *reason) {
  if (device != NULL) {
    size_t length = strlen(reason);
    length = length < sizeof device->error ? length : sizeof device->error - 1;
    memcpy(device->error, reason, length);
    device->error[length] = '\0';
    device->failed = true;
  }
}

static bool require(struct device *device, bool condition, const char *otherwise) {
  if (!condition) {
    set_error(device, otherwise);
  }
  return condition && device != NULL;
}

static bool is_idle(struct device *device) {
  return device != NULL && require(device, device->depth == 0, "the rule callback may only look");
}

static inline bool enter(struct device *device, enum purpose purpose) {
  if (device == NULL || (purpose != LOOK && !is_idle(device)) ||
      !require(device, !device->broken || purpose == REPLACE,
               "an earlier call failed half way; restore a snapshot")) {
    return false;
  }
  struct call *call = &device->calls[device->depth++];
  call->device = device;
  call->outer = current_call;
  call->purpose = purpose;
  call->failed = false;
  current_call = call;
  return true;
}

/* Asked after every call, and so not through a pointer. */
static inline bool is_interrupting(const struct device *device) {
  return device->is_module ? Cd32Entry_interruptRequest(device->root)
                           : ChipEntry_interruptRequest(device->root);
}

static inline void leave(void) {
  const struct call *call = current_call;
  struct device *device = call->device;
  current_call = call->outer;
  if (--device->depth > 0) {
    return;
  }
  device->broken &= call->failed;
  if (device->heap.fresh_bytes > COLLECT_AFTER_BYTES || call->failed) {
    heap_collect(&device->heap, device->root);
  }
  if (device->on_interrupt != NULL && call->purpose != LOOK && !call->failed &&
      is_interrupting(device) != device->asserted) {
    device->asserted = !device->asserted;
    device->on_interrupt(device->interrupt_user, device->asserted);
  }
}

static _Noreturn void abandon(const char *reason, bool half_done) {
  struct call *call = current_call;
  set_error(call->device, reason);
  if (call->device != NULL && half_done) {
    call->device->broken = true;
  }
  call->failed = true;
  TAKE_EXIT(call->exit);
}

static _Noreturn void fail(const char *reason) { abandon(reason, current_call->purpose != LOOK); }

/* NOLINTNEXTLINE(misc-no-recursion): making the message throws nothing */
static _Noreturn void throw_exception(void *exception) {
  abandon(RuntimeEntry_message(exception)->data, current_call->purpose == CHANGE);
}

static void *allocate(TeaVM_Class *type, size_t size) {
  TeaVM_Object *object = NULL;
  if (current_call->device != NULL) {
    object = heap_allocate(&current_call->device->heap, size);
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

static void Natives_ruleBroken(const TeaVM_Array *name, const TeaVM_Array *text) {
  const struct device *device = current_call->device;
  if (device->on_rule != NULL) {
    device->on_rule(device->rule_user, name->data, text->data);
  }
}

static void make_constants(void) {
  static struct call call;
  choose_twins();
  call.outer = current_call;
  current_call = &call;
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
