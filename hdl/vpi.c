/* Offers the bridge's functions to Icarus Verilog, each as $cl450_hdl_name. */
#include <stddef.h>
#include <vpi_user.h>

#include "bridge.h"

struct entry {
  const char *name;
  bridge_function *function;
};

#define ENTRY(name) {"$cl450_hdl_" #name, cl450_hdl_##name},
static const struct entry entries[] = {BRIDGE_FUNCTIONS(ENTRY)};

static PLI_INT32 call(PLI_BYTE8 *entry) {
  vpiHandle self = vpi_handle(vpiSysTfCall, NULL);
  vpiHandle arguments = vpi_iterate(vpiArgument, self);
  s_vpi_value value = {.format = vpiIntVal};
  int numbers[3];
  for (size_t i = 0; i < 3; i++) {
    vpi_get_value(vpi_scan(arguments), &value);
    numbers[i] = value.value.integer;
  }
  vpi_free_object(arguments);
  value.value.integer = ((const struct entry *)entry)->function(numbers[0], numbers[1], numbers[2]);
  vpi_put_value(self, &value, NULL, vpiNoDelay);
  return 0;
}

static void register_functions(void) {
  for (size_t i = 0; i < sizeof entries / sizeof *entries; i++) {
    s_vpi_systf_data function = {.type = vpiSysFunc,
                                 .sysfunctype = vpiIntFunc,
                                 .tfname = entries[i].name,
                                 .calltf = call,
                                 .user_data = (PLI_BYTE8 *)&entries[i]};
    vpi_register_systf(&function);
  }
}

void (*vlog_startup_routines[])(void) = {register_functions, NULL};
