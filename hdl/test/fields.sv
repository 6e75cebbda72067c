// Plays a clip, and prints a digest of each field on the pixel bus.
// +clip=FILE +fields=N [+pal] [+ycbcr] [+dma]
`timescale 1ns / 1ps

module tb;
  `include "board.svh"

  int wanted = 0;

  always @(fields) if (fields > 1) begin
    int digest;
    digest = 0;
    for (int i = 0; i < width * rows; i++) digest = 31 * digest + 32'(screen[i]);
    $display("field %08x", digest);
    if (chip.faults != 0) $fatal(1, "the bench broke the manual");
    if (fields > wanted) $finish;
  end

  initial begin
    logic by_dma;
    by_dma = $test$plusargs("dma") != 0;
    if (!$value$plusargs("fields=%d", wanted)) $fatal(1, "+fields is missing");
    open_clip();
    boot();
    if ($test$plusargs("pal")) begin
      {width, rows, row} = {32'd864, 32'd312, 32'd311};
      command(`CL450_CMD_SetVideoFormat, `CL450_FORMAT_PAL);
    end
    if ($test$plusargs("ycbcr")) command(`CL450_CMD_SetColorMode, `CL450_COLOR_YCBCR);
    command(`CL450_CMD_Play, 0);
    if (by_dma) set(`CL450_REG_CMEM_dmactrl, `CL450_CMEM_dmactrl_DE);
    sync_runs = 1;
    while (fields <= wanted) feed(by_dma);
  end
endmodule
