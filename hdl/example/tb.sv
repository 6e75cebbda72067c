// Boots the chip, plays a clip, and writes a field as field.ppm and a few bus cycles as cl450.vcd.
//   hdl/simulate verilator hdl/example/tb.sv [+clip=FILE.m1v] [+pictures=N]
`timescale 1ns / 1ps

module tb;
  `include "board.svh"

  localparam PATIENCE = 30;  // fields without a new picture

  task automatic write_field(input string path);
    int file;
    file = $fopen(path, "wb");
    if (file == 0) $fatal(1, "cannot write %s", path);
    // As text, since not every simulator can write a zero byte. Red is the low byte.
    $fwrite(file, "P3\n%0d %0d\n255\n", width, rows);
    for (int i = 0; i < width * rows; i++)
      $fwrite(file, "%0d %0d %0d\n", screen[i][7:0], screen[i][15:8], screen[i][23:16]);
    $fclose(file);
  endtask

  // A whole field's waveform would take hundreds of megabytes.
  task automatic record_some_cycles;
    logic [15:0] unused;
    $dumpfile("cl450.vcd");
    $dumpvars(1, tb);
    get(`CL450_REG_HOST_control, unused);
    bus_write(`CL450_DRAM_HOST_WORD_0, 16'hC450);
    command(`CL450_CMD_FlushBitstream, `CL450_RESUME_I_PICTURE);
    bus_write(`CL450_CMEM, 16'h0000);
    bus_write(`CL450_CMEM, 16'h01B7);
    #70_000;
  endtask

  initial begin
    int wanted, shown, latest;
    if (!$value$plusargs("pictures=%d", wanted)) wanted = 2;
    open_clip();
    boot();
    command(`CL450_CMD_SetInterruptMask, `CL450_INT_PIC_V);
    command(`CL450_CMD_Play, 0);
    sync_runs = 1;

    {shown, latest} = 0;
    while (shown < wanted) begin
      feed(0);
      if (!INT_n) begin
        clear_interrupt();
        shown++;
        latest = fields;
      end
      if (fields > latest + PATIENCE) $fatal(1, "the clip gave only %0d pictures", shown);
    end
    // PIC-V comes with the VSYNC before a picture's first field.
    while (fields < latest + 2) feed(0);
    write_field("field.ppm");
    record_some_cycles();

    $display("picture %0d is in field.ppm, and some bus cycles are in cl450.vcd", shown);
    if (chip.faults != 0) $fatal(1, "the bench broke the manual %0d times", chip.faults);
    $finish;
  end
endmodule
