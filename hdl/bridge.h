/* What cl450.sv calls: by DPI directly, and by VPI through vpi.c. So that one wrapper serves them all,
 * each takes a chip's number and two more, and gives a number. */
#ifndef CL450_BRIDGE_H
#define CL450_BRIDGE_H

#define BRIDGE_FUNCTIONS(X)                                                                        \
  X(new) X(reset) X(advance) X(quiet) X(read) X(write) X(dma_write) X(dma_done) X(vector)          \
  X(acknowledge) X(pins) X(vsync) X(line) X(pixel) X(rules) X(letter)

typedef int bridge_function(int chip, int first, int second);

#define DECLARE(name) bridge_function cl450_hdl_##name;
BRIDGE_FUNCTIONS(DECLARE)
#undef DECLARE

#endif
