/* What every piece of hardware does alike. Each function takes NULL for a device. */
#ifndef CL450_DEVICE_H
#define CL450_DEVICE_H

#include "hardware.h"
#include "library.h"

/* The most that Java lets a clock run for in one call. */
#define MAX_PERIODS ((uint64_t)1 << 60)

/* A handle is its device under another name. */
#define DEVICE(handle) ((struct device *)(handle))

#define SNAPSHOT_HEADER 16
#define SNAPSHOT_CHECKSUM 4

/* Runs the statement on a device, or gives the device an error. Whatever the statement assigns to
 * must be volatile. */
#define CALL(device, purpose, statement)                                                           \
  do {                                                                                             \
    if (enter((device), (purpose))) {                                                              \
      if (SET_EXIT(current_call->exit) == 0) {                                                     \
        statement;                                                                                 \
      } else {                                                                                     \
        take_message();                                                                            \
      }                                                                                            \
      leave();                                                                                     \
    }                                                                                              \
  } while (0)

static bool require(struct device *device, bool condition, const char *otherwise) {
  if (!condition && device != NULL) {
    set_error(&device->guest, otherwise);
  }
  return condition && device != NULL;
}

static bool is_idle(struct device *device) {
  return device != NULL && require(device, device->depth == 0, "the rule callback may only look");
}

static inline bool enter(struct device *device, enum purpose purpose) {
  if (device == NULL || (purpose != LOOK && !is_idle(device)) ||
      !require(device, !device->guest.broken || purpose == REPLACE,
               "an earlier call failed half way; restore a snapshot")) {
    return false;
  }
  begin_call(&device->calls[device->depth++], &device->guest, purpose);
  return true;
}

/* Asked after every call, and so not through a pointer. */
static inline bool is_interrupting(const struct device *device) {
  return device->is_module ? Cd32Entry_interruptRequest(device->guest.root)
                           : ChipEntry_interruptRequest(device->guest.root);
}

static inline void leave(void) {
  const struct call *call = current_call;
  struct device *device = (struct device *)call->guest;
  current_call = call->outer;
  if (--device->depth > 0) {
    return;
  }
  device->guest.broken &= call->failed;
  if (heap_is_due(&device->guest.heap) || call->failed) {
    heap_collect(&device->guest.heap, device->guest.root);
  }
  if (device->on_interrupt != NULL && call->purpose != LOOK && !call->failed &&
      is_interrupting(device) != device->asserted) {
    device->asserted = !device->asserted;
    device->on_interrupt(device->interrupt_user, device->asserted);
  }
}

static struct device *device_new(void *(*create)(int32_t), int32_t argument, bool is_module) {
  struct device *volatile device = start_library() ? calloc(1, sizeof *device) : NULL;
  CALL(device, CHANGE, device->guest.root = create(argument));
  if (device == NULL || device->guest.root == NULL) {
    free(device);
    return NULL;
  }
  device->is_module = is_module;
  return device;
}

static void device_free(struct device *device) {
  if (is_idle(device)) {
    heap_collect(&device->guest.heap, NULL);
    free(device);
  }
}

static const char *device_error(struct device *device) {
  if (device == NULL) {
    return "the handle is NULL";
  }
  bool failed = device->guest.failed;
  device->guest.failed = false;
  return failed ? device->guest.error : NULL;
}

static int32_t device_get(struct device *device, int32_t (*get)(void *)) {
  volatile int32_t value = 0;
  CALL(device, LOOK, value = get(device->guest.root));
  return value;
}

static int32_t device_read(struct device *device, enum purpose purpose,
                           int32_t (*read)(void *, int32_t), uint32_t address) {
  volatile int32_t value = 0;
  CALL(device, purpose, value = read(device->guest.root, (int32_t)address));
  return value;
}

static uint16_t device_peek_hmem(struct device *device, int32_t (*peek)(void *, int32_t), int index) {
  if (!require(device, index >= 0 && index < 16, "HMEM has words 0 to 15")) {
    return 0;
  }
  return (uint16_t)device_read(device, LOOK, peek, (uint32_t)index);
}

static void device_write(struct device *device, void (*write)(void *, int32_t, int32_t),
                         uint32_t address, int32_t value) {
  CALL(device, CHANGE, write(device->guest.root, (int32_t)address, value));
}

static void device_set(struct device *device, void (*set)(void *, int32_t), int32_t value) {
  CALL(device, CHANGE, set(device->guest.root, value));
}

static void device_pulse(struct device *device, void (*pulse)(void *)) {
  CALL(device, CHANGE, pulse(device->guest.root));
}

static void run_clock(void *root, void (*run)(void *, int64_t), uint64_t periods) {
  for (; periods > MAX_PERIODS; periods -= MAX_PERIODS) {
    run(root, (int64_t)MAX_PERIODS);
  }
  run(root, (int64_t)periods);
}

static void device_run(struct device *device, void (*run)(void *, int64_t), uint64_t periods) {
  CALL(device, CHANGE, run_clock(device->guest.root, run, periods));
}

static void device_set_field_buffer(struct device *device,
                                    void (*set)(void *, TeaVM_Array *, int32_t), uint32_t *pixels,
                                    int width, int rows) {
  if (!is_idle(device)) {
    return;
  }
  bool usable = pixels != NULL && require(device, width > 0 && rows > 0 && rows <= INT32_MAX / width,
                                          "the field buffer has an impossible size");
  /* Even a broken device must let go of the old buffer, and this cannot fail. */
  device->field_buffer = borrow(&Arr_I_Cls, pixels, usable ? (size_t)width * (size_t)rows : 0);
  set(device->guest.root, &device->field_buffer, usable ? width : 1);
}

typedef void set_output(void *root, TeaVM_Array *pixels, int32_t width, int32_t rows, int32_t stride);

/* The setters are in the order of the formats. Whatever Java would refuse is refused here. */
static void device_set_field_output(struct device *device, set_output *const setters[], void *pixels,
                                    int width, int rows, size_t pitch, cl450_pixel_format format) {
  if (!is_idle(device) || pixels == NULL ||
      !require(device, (unsigned)format <= CL450_RGBA_BYTES, "there is no such pixel format")) {
    return;
  }
  TeaVM_Class *type = format == CL450_XRGB8888 ? (void *)&Arr_I_Cls
                      : format == CL450_RGB565 ? (void *)&Arr_S_Cls
                                               : (void *)&Arr_B_Cls;
  size_t element = (size_t)type->size;
  uint64_t row = (uint64_t)width * (format == CL450_RGB565 ? 2 : 4);
  if (require(device, width > 0 && rows > 0 && pitch <= (size_t)(INT32_MAX / rows),
              "the field output has an impossible size") &&
      require(device, pitch >= row, "the pitch, which is in bytes, is shorter than a row") &&
      require(device, pitch % element == 0 && (uintptr_t)pixels % element == 0,
              "the pixels' address and pitch must be multiples of a pixel's size")) {
    device->field_buffer = borrow(type, pixels, ((size_t)(rows - 1) * pitch + (size_t)row) / element);
    setters[format](device->guest.root, &device->field_buffer, width, rows,
                    (int32_t)(pitch / element));
  }
}

static bool device_read_line(struct device *device, void (*read)(void *, TeaVM_Array *),
                             uint32_t *pixels, int count) {
  volatile bool done = false;
  if (require(device, pixels != NULL && count >= 0, "there is no room for the line")) {
    TeaVM_Array line = borrow(&Arr_I_Cls, pixels, (size_t)count);
    CALL(device, CHANGE, (read(device->guest.root, &line), done = true));
  }
  return done;
}

static bool device_output_window(struct device *device, void (*get)(void *, TeaVM_Array *),
                                 cl450_window *window) {
  int32_t v[4] = {0};
  TeaVM_Array values = borrow(&Arr_I_Cls, v, sizeof v / sizeof *v);
  volatile bool done = false;
  if (require(device, window != NULL, "there is no room for the window")) {
    CALL(device, LOOK, (get(device->guest.root, &values), done = true));
  }
  if (done) {
    *window = (cl450_window){v[0], v[1], v[2], v[3]};
  }
  return done;
}

static bool device_shown_picture(struct device *device, TeaVM_Array *(*get)(void *, TeaVM_Array *),
                                 cl450_picture *picture) {
  int32_t v[8] = {0};
  TeaVM_Array values = borrow(&Arr_I_Cls, v, sizeof v / sizeof *v);
  TeaVM_Array *volatile frame = NULL;
  if (require(device, picture != NULL, "there is no room for the picture")) {
    CALL(device, LOOK, frame = get(device->guest.root, &values));
  }
  if (frame != NULL) {
    const uint8_t *at = frame->data;
    *picture = (cl450_picture){at + v[0], at + v[1], at + v[2], v[3], v[4], v[5], v[6], v[7]};
  }
  return frame != NULL;
}

static void device_set_interrupt_callback(struct device *device, cl450_interrupt_callback *callback,
                                          void *user) {
  if (is_idle(device)) {
    device->on_interrupt = callback;
    device->interrupt_user = user;
    device->asserted = is_interrupting(device);
  }
}

static void device_set_rule_callback(struct device *device, cl450_rule_callback *callback,
                                     void *user) {
  if (is_idle(device)) {
    device->on_rule = callback;
    device->rule_user = user;
  }
}

static size_t device_save(struct device *device, int32_t (*save)(void *, TeaVM_Array *), void *into,
                          size_t room) {
  TeaVM_Array bytes = borrow(&Arr_B_Cls, into, into == NULL ? 0 : room);
  volatile int32_t size = 0;
  if (is_idle(device)) {
    CALL(device, LOOK, size = save(device->guest.root, &bytes));
  }
  return (size_t)size;
}

/* The length that a snapshot's header gives it, if there are that many bytes. */
static size_t snapshot_length(const uint8_t *from, size_t size) {
  uint64_t length = 0;
  for (size_t i = SNAPSHOT_HEADER - 4; i < SNAPSHOT_HEADER && i < size; i++) {
    length = length << 8 | from[i];
  }
  length += SNAPSHOT_HEADER + SNAPSHOT_CHECKSUM;
  return length < size ? (size_t)length : size;
}

static bool device_restore(struct device *device, void (*restore)(void *, TeaVM_Array *),
                           const void *from, size_t size) {
  volatile bool done = false;
  if (require(device, from != NULL, "there is no snapshot")) {
    TeaVM_Array bytes = borrow(&Arr_B_Cls, from, snapshot_length(from, size));
    CALL(device, REPLACE, (restore(device->guest.root, &bytes), done = true));
  }
  return done;
}

#endif
