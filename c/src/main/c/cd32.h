/* The CD32 FMV module's functions. */
#ifndef CL450_CD32_H
#define CL450_CD32_H

#include "device.h"

cl450_cd32 *cl450_cd32_new(void) {
  return (cl450_cd32 *)device_new(Cd32Entry_create, 0, true);
}

void cl450_cd32_free(cl450_cd32 *module) { device_free(DEVICE(module)); }

const char *cl450_cd32_error(cl450_cd32 *module) { return device_error(DEVICE(module)); }

void cl450_cd32_reset(cl450_cd32 *module) { device_pulse(DEVICE(module), Cd32Entry_reset); }

uint16_t cl450_cd32_read(cl450_cd32 *module, uint32_t offset) {
  return (uint16_t)device_read(DEVICE(module), CHANGE, Cd32Entry_read, offset);
}

void cl450_cd32_write(cl450_cd32 *module, uint32_t offset, uint16_t value) {
  device_write(DEVICE(module), Cd32Entry_write, offset, value);
}

uint8_t cl450_cd32_read_byte(cl450_cd32 *module, uint32_t offset) {
  return (uint8_t)device_read(DEVICE(module), CHANGE, Cd32Entry_readByte, offset);
}

void cl450_cd32_write_byte(cl450_cd32 *module, uint32_t offset, uint8_t value) {
  device_write(DEVICE(module), Cd32Entry_writeByte, offset, value);
}

bool cl450_cd32_interrupt_request(cl450_cd32 *module) {
  return device_get(DEVICE(module), Cd32Entry_interruptRequest);
}

void cl450_cd32_advance(cl450_cd32 *module, uint64_t gclk) {
  device_run(DEVICE(module), Cd32Entry_advance, gclk);
}

void cl450_cd32_vsync(cl450_cd32 *module) { device_pulse(DEVICE(module), Cd32Entry_vsync); }

bool cl450_cd32_is_odd_field(cl450_cd32 *module) {
  return device_get(DEVICE(module), Cd32Entry_isOddField);
}

void cl450_cd32_set_odd_field(cl450_cd32 *module, bool odd) {
  device_set(DEVICE(module), Cd32Entry_setOddField, odd);
}

uint32_t cl450_cd32_border_color(cl450_cd32 *module) {
  return (uint32_t)device_get(DEVICE(module), Cd32Entry_borderColor);
}

void cl450_cd32_hsync(cl450_cd32 *module) { device_pulse(DEVICE(module), Cd32Entry_hsync); }

bool cl450_cd32_shows_video(cl450_cd32 *module) {
  return device_get(DEVICE(module), Cd32Entry_showsVideo);
}

void cl450_cd32_set_field_buffer(cl450_cd32 *module, uint32_t *pixels, int width, int rows) {
  device_set_field_buffer(DEVICE(module), Cd32Entry_setFieldBuffer, pixels, width, rows);
}

void cl450_cd32_set_field_output(cl450_cd32 *module, void *pixels, int width, int rows, size_t pitch,
                                 cl450_pixel_format format) {
  static set_output *const setters[] = {Cd32Entry_setXrgb8888, Cd32Entry_setRgb565,
                                        Cd32Entry_setRgbaBytes};
  cl450_cd32_set_field_buffer(module, NULL, 0, 0);
  device_set_field_output(DEVICE(module), setters, pixels, width, rows, pitch, format);
}

bool cl450_cd32_read_line(cl450_cd32 *module, uint32_t *pixels, int count) {
  return device_read_line(DEVICE(module), Cd32Entry_readLine, pixels, count);
}

bool cl450_cd32_output_window(cl450_cd32 *module, cl450_window *window) {
  return device_output_window(DEVICE(module), Cd32Entry_outputWindow, window);
}

bool cl450_cd32_shown_picture(cl450_cd32 *module, cl450_picture *picture) {
  return device_shown_picture(DEVICE(module), Cd32Entry_shownPicture, picture);
}

int cl450_cd32_sample_rate(cl450_cd32 *module) {
  return device_get(DEVICE(module), Cd32Entry_sampleRate);
}

size_t cl450_cd32_read_audio(cl450_cd32 *module, int16_t *stereo, size_t pairs) {
  size_t most = pairs < CL450_CD32_MAX_WAITING_PAIRS ? pairs : CL450_CD32_MAX_WAITING_PAIRS;
  TeaVM_Array samples = borrow(&Arr_S_Cls, stereo, 2 * most);
  volatile int32_t taken = 0;
  if (require(DEVICE(module), stereo != NULL || pairs == 0, "there is no room for the sound")) {
    CALL(DEVICE(module), CHANGE, taken = Cd32Entry_readAudio(DEVICE(module)->guest.root, &samples));
  }
  return (size_t)taken;
}

size_t cl450_cd32_waiting_audio(cl450_cd32 *module) {
  return (size_t)device_get(DEVICE(module), Cd32Entry_waitingAudio);
}

uint64_t cl450_cd32_dropped_audio(cl450_cd32 *module) {
  volatile int64_t pairs = 0;
  CALL(DEVICE(module), LOOK, pairs = Cd32Entry_droppedAudio(DEVICE(module)->guest.root));
  return (uint64_t)pairs;
}

void cl450_cd32_set_interrupt_callback(cl450_cd32 *module, cl450_interrupt_callback *callback,
                                       void *user) {
  device_set_interrupt_callback(DEVICE(module), callback, user);
}

void cl450_cd32_set_rule_callback(cl450_cd32 *module, cl450_rule_callback *callback, void *user) {
  device_set_rule_callback(DEVICE(module), callback, user);
}

uint16_t cl450_cd32_peek(cl450_cd32 *module, uint32_t offset) {
  return (uint16_t)device_read(DEVICE(module), LOOK, Cd32Entry_peek, offset);
}

uint16_t cl450_cd32_peek_hmem(cl450_cd32 *module, int index) {
  return device_peek_hmem(DEVICE(module), Cd32Entry_peekHmem, index);
}

size_t cl450_cd32_save_snapshot(cl450_cd32 *module, void *into, size_t room) {
  return device_save(DEVICE(module), Cd32Entry_saveSnapshot, into, room);
}

size_t cl450_cd32_max_snapshot_size(cl450_cd32 *module) {
  return (size_t)device_get(DEVICE(module), Cd32Entry_maxSnapshotSize);
}

bool cl450_cd32_restore_snapshot(cl450_cd32 *module, const void *from, size_t size) {
  return device_restore(DEVICE(module), Cd32Entry_restoreSnapshot, from, size);
}

#endif
