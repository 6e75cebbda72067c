// Breaks each check by a little, in a cycle that is otherwise right. hdl/check compares the reports
// with the "expect" lines. With +right it keeps each time exactly, and there must be no report.
`timescale 1ns / 1ps

module tb;
  `include "cl450_names.svh"

  logic GCLK = 0, HCLK = 0, SCLK = 0, VCLK = 0, RESET_n = 0, TEST = 0;
  logic [20:1] A = 0;
  logic AS_n = 1, UDS_n = 1, LDS_n = 1, RW = 1, DMAACK_n = 1, DTC_n = 1, DONE_n = 1, INTACK_n = 1;
  logic HSYNC_n = 1, VSYNC = 0, VOE_n = 0, CASIN_n = 1;
  logic [15:0] data = 0, dram_data = 0;
  tri1 DTACK_n, INT_n;
  wire WE_n, UCAS_n;
  wire [15:0] D = !RW || !DMAACK_n || !DTC_n ? data : 16'bz;
  wire [15:0] MD = WE_n ? dram_data : 16'bz;

  cl450 chip (
    .DMAREQ_n(), .CFLEVEL(), .PD(), .MA(), .RAS_n(), .LCAS_n(), .UCASIN_n(CASIN_n), .LCASIN_n(CASIN_n), .*);

`define WORD_OF(register) 20'((`CL450_REGISTERS + register) / 2)
  localparam [20:1] DRAM = 0, CMEM = 20'(`CL450_CMEM / 2), REGISTER = `WORD_OF(`CL450_REG_HOST_raddr);
  localparam [20:1] CONTROL = `WORD_OF(`CL450_REG_HOST_control);
  localparam [20:1] CMEM_CONTROL = `WORD_OF(`CL450_REG_CMEM_control);
  localparam [20:1] DMA_CONTROL = `WORD_OF(`CL450_REG_CMEM_dmactrl);

  real gclk_high = 12.5, gclk_low = 12.5, hclk_high = 50, hclk_low = 50;
  always begin
    #(gclk_low) GCLK = 1;
    #(gclk_high) GCLK = 0;
  end
  always begin
    #(hclk_low) HCLK = 1;
    #(hclk_high) HCLK = 0;
  end

  logic wrong;
  real by;  // how much each time falls short

  task automatic announce(input string name);
    #500;
    if (wrong) $display("expect %s", name);
  endtask

  task automatic strobe(input logic [20:1] address, input logic reads);
    {A, RW} = {address, reads};
    #50 {AS_n, UDS_n, LDS_n} = 0;
  endtask

  task automatic await_dtack;
    #1 wait (!DTACK_n);
    #100;
  endtask

  task automatic finish_cycle;
    {AS_n, UDS_n, LDS_n} = 3'b111;
    #100 RW = 1;
    #100;
  endtask

  task automatic write(input logic [20:1] address, input logic [15:0] value);
    data = value;
    strobe(address, 0);
    await_dtack();
    finish_cycle();
  endtask

  task automatic address_times;
    announce("T4");
    A = REGISTER;
    #(10 - by) {AS_n, UDS_n, LDS_n} = 0;
    await_dtack();
    finish_cycle();
    announce("T5");
    strobe(REGISTER, 1);
    await_dtack();
    A[20] = 0;
    if (wrong) #1;
    finish_cycle();
    announce("T107");
    strobe(REGISTER, 1);
    #(10 - by) A[7:1] = 0;
    await_dtack();
    finish_cycle();
    announce("T105");
    strobe(DRAM, 1);
    if (wrong) #20 A[12] = 1;
    await_dtack();
    finish_cycle();
    announce("T108");
    strobe(DRAM, 0);
    @(negedge DTACK_n) #(85 - by) A[12] = 1;
    finish_cycle();
  endtask

  task automatic direction_times;
    announce("T15");
    {A, RW} = {DRAM, 1'b0};
    #(10 - by) AS_n = 0;
    #50 {UDS_n, LDS_n} = 0;
    await_dtack();
    finish_cycle();
    announce("T9");
    RW = 0;
    #(20 - by) {AS_n, UDS_n, LDS_n} = 0;
    await_dtack();
    finish_cycle();
    announce("T10");
    strobe(DRAM, 0);
    await_dtack();
    RW = 1;
    if (wrong) #1;
    finish_cycle();
    announce("T16");
    strobe(DRAM, 1);
    await_dtack();
    {AS_n, UDS_n, LDS_n} = 3'b111;
    #(10 - by) RW = 0;
    finish_cycle();
  endtask

  task automatic data_times;
    announce("T6");
    RW = 0;
    #50 data = ~data;
    #(15 - by) {AS_n, UDS_n, LDS_n} = 0;
    await_dtack();
    finish_cycle();
    announce("T7");
    strobe(DRAM, 0);
    await_dtack();
    repeat (wrong ? 3 : 0) #1 data = ~data;  // one report for all three
    #1 data = ~data;
    finish_cycle();
    announce("T36");
    strobe(REGISTER, 1);
    if (wrong) #20;
    else await_dtack();
    finish_cycle();
    if (!DTACK_n) $fatal(1, "4.3: DTACK came after AS rose");
  endtask

  task automatic cmem_times;
    announce("T109");
    strobe(CMEM, 0);
    #(10 - by) data = ~data;
    #50 finish_cycle();
    announce("4.6");
    strobe(CMEM, 0);
    #(40 - by) finish_cycle();
    announce("4.6");
    strobe(CMEM, 0);
    #(5 - by) {UDS_n, LDS_n} = 2'b11;
    #50 finish_cycle();
    announce("4.4");
    strobe(CMEM, 0);
    #50 {AS_n, UDS_n, LDS_n} = 3'b111;
    #(50 - by) AS_n = 0;
    #50 {UDS_n, LDS_n} = 0;
    #50 finish_cycle();
    announce("4.4");
    strobe(CMEM, 0);
    #50 {AS_n, UDS_n, LDS_n} = 3'b111;
    #(75 - by) {AS_n, UDS_n, LDS_n} = 0;
    #50 finish_cycle();
  endtask

  // The data changes `setup` before DTC falls. The other times count from that fall.
  task automatic dma(input real setup, input real hold, input real dtc, input real dmaack);
    DMAACK_n = 0;
    #30 data = ~data;
    #(setup) DTC_n = 0;
    for (int t = 1; t <= 30; t++) begin
      #1;
      if (t == hold) data = ~data;
      if (t == dtc) DTC_n = 1;
      if (t == dmaack) DMAACK_n = 1;
    end
  endtask

  task automatic dma_times;
    write(CMEM_CONTROL, `CL450_CMEM_control_CRst);
    write(CMEM_CONTROL, 0);
    write(DMA_CONTROL, `CL450_CMEM_dmactrl_DE);
    announce("T17");
    dma(5 - by, 10, 15, 10);
    announce("T18");
    dma(5, 10 - by, 15, 10);
    announce("T19");
    dma(5, 10, 15 - by, 10);
    announce("T20");
    dma(5, 10, 15, 10 - by);
    announce("4.4");
    dma(5, 10, 15, 30);
    #(50 - by) dma(5, 10, 15, 10);
    announce("4.5");
    RW = !wrong;
    dma(5, 10, 15, 10);
    RW = 1;
  endtask

  task automatic interrupt_times;
    announce("T25");
    A[3:1] = ~A[3:1];
    #(10 - by) INTACK_n = 0;
    #100 INTACK_n = 1;
    announce("T30");
    INTACK_n = 0;
    #100 A[3:1] = ~A[3:1];
    if (wrong) #1;
    INTACK_n = 1;
    announce("4.8.2");
    A = REGISTER;
    #50 {INTACK_n, AS_n} = {1'b0, !wrong};
    #100 {INTACK_n, AS_n} = 2'b11;
  endtask

  task automatic dram_read(input real setup, input real hold);
    strobe(DRAM, 1);
    @(negedge UCAS_n) #2 CASIN_n = 0;
    #(25 - setup) dram_data = ~dram_data;
    #(setup) CASIN_n = 1;
    #(hold) dram_data = ~dram_data;
    await_dtack();
    finish_cycle();
  endtask

  task automatic pulse_sclk(input real high, input real low);
    repeat (3) begin
      SCLK = 1;
      #(high) SCLK = 0;
      #(low);
    end
  endtask

  task automatic pulse_vclk(input real high, input real low);
    repeat (3) begin
      VCLK = 1;
      #(high) VCLK = 0;
      #(low);
    end
  endtask

  task automatic run_gclk(input real high, input real low);
    @(negedge GCLK) #1 gclk_high = high;
    @(posedge GCLK) #1 gclk_low = low;
    repeat (3) @(negedge GCLK);
    #1 gclk_high = 12.5 + 3;  // so that the change back makes no short period
    @(posedge GCLK) #1 gclk_low = 12.5;
    @(posedge GCLK) #1 gclk_high = 12.5;
  endtask

  task automatic run_hclk(input real high, input real low);
    @(negedge HCLK) #1 hclk_high = high;
    @(posedge HCLK) #1 hclk_low = low;
    repeat (3) @(negedge HCLK);
    #1 hclk_high = 50;
    @(posedge HCLK) #1 hclk_low = 50;
  endtask

  task automatic clock_times;
    announce("T31");
    run_gclk(12.5 - by, 12.5);
    announce("T32");
    run_gclk(10 - by, 15 + by);
    announce("T33");
    run_gclk(15 + by, 10 - by);
    announce("T1");
    run_hclk(25 - by, 25);
    announce("T2");
    run_hclk(20 - by, 50);
    announce("T3");
    run_hclk(50, 20 - by);
    announce("T52");
    pulse_sclk(25 - by, 50);
    announce("T53");
    pulse_sclk(50, 25 - by);
    announce("T51");  // which needs one of the other two broken, and they have had their lines
    pulse_sclk(25 - by, 25);
    announce("T38");
    pulse_vclk(25, 25);  // T126
    pulse_vclk(33 - by, 34);
    announce("T39");
    pulse_vclk(20 - by, 60);
    announce("T40");
    pulse_vclk(60, 20 - by);
    announce("T41");
    HSYNC_n = 0;
    #(10 - by) pulse_vclk(40, 40);
    HSYNC_n = 1;
  endtask

  initial begin
    wrong = $test$plusargs("right") == 0;
    by = wrong ? 1 : 0;
    #1250 RESET_n = 1;
    address_times();
    direction_times();
    data_times();
    cmem_times();
    dma_times();
    interrupt_times();
    announce("T66");
    dram_read(5 - by, 5);
    announce("T67");
    dram_read(5, 5 - by);
    clock_times();
    announce("T125");
    RESET_n = 0;
    #(1250 - by) RESET_n = 1;
    announce("6.3");
    VSYNC = 1;
    #(1999.5 + by) HSYNC_n = 0;

    announce("BYTE_ACCESS");
    repeat (2) begin  // and the second is only counted
      A = CONTROL;
      #50 {AS_n, UDS_n, LDS_n} = {2'b00, wrong};
      await_dtack();
      finish_cycle();
    end
    if (wrong ? chip.broken_rules != 2 || chip.faults < 43 : chip.faults != 0)
      $fatal(1, "%0d faults were counted", chip.faults);
    $finish;
  end
endmodule
