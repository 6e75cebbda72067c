/* libcl450. dist/translate joins this and all that it includes into one file: compile that as C11. */
#if !defined(_POSIX_C_SOURCE) && !defined(CL450_NO_THREADS)
#define _POSIX_C_SOURCE 200809L /* NOLINT(bugprone-reserved-identifier) */
#endif

#include "hardware.h"
#include "translated.h"

#include "cl450.inc"
END_OF_TRANSLATED

#include "cd32.h"
#include "device.h"

const char *cl450_version(void) { return LIBRARY_VERSION; }

const char *cl450_kernels(void) { return start_library() && twins != NULL ? twins->name : "plain"; }

cl450 *cl450_new(int dram_kib) {
  if (dram_kib != 512 && dram_kib != 1024) {
    return NULL;
  }
  return (cl450 *)device_new(ChipEntry_create, dram_kib == 1024, false);
}

void cl450_free(cl450 *chip) { device_free(DEVICE(chip)); }

const char *cl450_error(cl450 *chip) { return device_error(DEVICE(chip)); }

void cl450_reset(cl450 *chip) { device_pulse(DEVICE(chip), ChipEntry_reset); }

uint16_t cl450_read(cl450 *chip, uint32_t address) {
  return (uint16_t)device_read(DEVICE(chip), CHANGE, ChipEntry_read, address);
}

void cl450_write(cl450 *chip, uint32_t address, uint16_t value) {
  device_write(DEVICE(chip), ChipEntry_write, address, value);
}

uint8_t cl450_read_byte(cl450 *chip, uint32_t address) {
  return (uint8_t)device_read(DEVICE(chip), CHANGE, ChipEntry_readByte, address);
}

void cl450_write_byte(cl450 *chip, uint32_t address, uint8_t value) {
  device_write(DEVICE(chip), ChipEntry_writeByte, address, value);
}

size_t cl450_write_cmem(cl450 *chip, const void *bytes, size_t size) {
  TeaVM_Array burst = borrow(&Arr_B_Cls, bytes, size);
  volatile int32_t taken = 0;
  if (require(DEVICE(chip), bytes != NULL || size == 0, "there are no bytes to write")) {
    CALL(DEVICE(chip), CHANGE, taken = ChipEntry_writeCmem(DEVICE(chip)->guest.root, &burst));
  }
  return (size_t)taken;
}

bool cl450_cflevel(cl450 *chip) { return device_get(DEVICE(chip), ChipEntry_cflevel); }

bool cl450_dma_request(cl450 *chip) { return device_get(DEVICE(chip), ChipEntry_dmaRequest); }

void cl450_dma_write(cl450 *chip, uint16_t value) {
  device_set(DEVICE(chip), ChipEntry_dmaWrite, value);
}

void cl450_dma_done(cl450 *chip) { device_pulse(DEVICE(chip), ChipEntry_dmaDone); }

bool cl450_interrupt_request(cl450 *chip) {
  return device_get(DEVICE(chip), ChipEntry_interruptRequest);
}

int cl450_interrupt_acknowledge(cl450 *chip, int priority) {
  volatile int32_t vector = CL450_NO_VECTOR;
  CALL(DEVICE(chip), CHANGE,
       vector = ChipEntry_interruptAcknowledge(DEVICE(chip)->guest.root, priority));
  return vector;
}

int cl450_peek_vector(cl450 *chip, int priority) {
  volatile int32_t vector = CL450_NO_VECTOR;
  CALL(DEVICE(chip), LOOK, vector = ChipEntry_peekVector(DEVICE(chip)->guest.root, priority));
  return vector;
}

int32_t cl450_quiet_gclk(cl450 *chip) { return device_get(DEVICE(chip), ChipEntry_quietTicks); }

void cl450_advance(cl450 *chip, uint64_t gclk) { device_run(DEVICE(chip), ChipEntry_advance, gclk); }

void cl450_sclk(cl450 *chip, uint64_t pulses) { device_run(DEVICE(chip), ChipEntry_sclk, pulses); }

void cl450_vsync(cl450 *chip) { device_pulse(DEVICE(chip), ChipEntry_vsync); }

bool cl450_is_odd_field(cl450 *chip) {
  return device_get(DEVICE(chip), ChipEntry_isOddField);
}

void cl450_set_odd_field(cl450 *chip, bool odd) {
  device_set(DEVICE(chip), ChipEntry_setOddField, odd);
}

uint32_t cl450_border_color(cl450 *chip) {
  return (uint32_t)device_get(DEVICE(chip), ChipEntry_borderColor);
}

void cl450_hsync(cl450 *chip) { device_pulse(DEVICE(chip), ChipEntry_hsync); }

void cl450_set_field_buffer(cl450 *chip, uint32_t *pixels, int width, int rows) {
  device_set_field_buffer(DEVICE(chip), ChipEntry_setFieldBuffer, pixels, width, rows);
}

void cl450_set_field_output(cl450 *chip, void *pixels, int width, int rows, size_t pitch,
                            cl450_pixel_format format) {
  static set_output *const setters[] = {ChipEntry_setXrgb8888, ChipEntry_setRgb565,
                                        ChipEntry_setRgbaBytes};
  cl450_set_field_buffer(chip, NULL, 0, 0);
  device_set_field_output(DEVICE(chip), setters, pixels, width, rows, pitch, format);
}

bool cl450_read_line(cl450 *chip, uint32_t *pixels, int count) {
  return device_read_line(DEVICE(chip), ChipEntry_readLine, pixels, count);
}

void cl450_set_video_output_enable(cl450 *chip, bool asserted) {
  device_set(DEVICE(chip), ChipEntry_setVideoOutputEnable, asserted);
}

bool cl450_output_window(cl450 *chip, cl450_window *window) {
  return device_output_window(DEVICE(chip), ChipEntry_outputWindow, window);
}

bool cl450_shown_picture(cl450 *chip, cl450_picture *picture) {
  return device_shown_picture(DEVICE(chip), ChipEntry_shownPicture, picture);
}

void cl450_set_interrupt_callback(cl450 *chip, cl450_interrupt_callback *callback, void *user) {
  device_set_interrupt_callback(DEVICE(chip), callback, user);
}

void cl450_set_rule_callback(cl450 *chip, cl450_rule_callback *callback, void *user) {
  device_set_rule_callback(DEVICE(chip), callback, user);
}

uint16_t cl450_peek(cl450 *chip, uint32_t address) {
  return (uint16_t)device_read(DEVICE(chip), LOOK, ChipEntry_peek, address);
}

uint16_t cl450_peek_hmem(cl450 *chip, int index) {
  return device_peek_hmem(DEVICE(chip), ChipEntry_peekHmem, index);
}

size_t cl450_save_snapshot(cl450 *chip, void *into, size_t room) {
  return device_save(DEVICE(chip), ChipEntry_saveSnapshot, into, room);
}

size_t cl450_max_snapshot_size(cl450 *chip) {
  return (size_t)device_get(DEVICE(chip), ChipEntry_maxSnapshotSize);
}

bool cl450_restore_snapshot(cl450 *chip, const void *from, size_t size) {
  return device_restore(DEVICE(chip), ChipEntry_restoreSnapshot, from, size);
}
