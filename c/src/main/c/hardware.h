/* What a piece of hardware has on the C side, which the translated code tells of broken rules. */
#ifndef CL450_HARDWARE_H
#define CL450_HARDWARE_H

#include "call.h"
#include "cl450.h"

struct device {
  struct guest guest; /* first, so that a call's guest is its device */
  bool is_module;
  TeaVM_Array field_buffer;
  cl450_interrupt_callback *on_interrupt;
  void *interrupt_user;
  cl450_rule_callback *on_rule;
  void *rule_user;
  struct call calls[2]; /* the second is the rule callback's */
  int depth;
  bool asserted; /* INT, as the callback last heard of it */
};

static void Natives_ruleBroken(const TeaVM_Array *name, const TeaVM_Array *text) {
  const struct device *device = (const struct device *)current_call->guest;
  if (device->on_rule != NULL) {
    device->on_rule(device->rule_user, name->data, text->data);
  }
}

#endif
