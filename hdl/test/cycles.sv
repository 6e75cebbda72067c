// Takes each kind of cycle through the manual's numbered steps, and watches the pins at each.
`timescale 1ns / 1ps

`define EXPECT(condition, step) if ((condition) !== 1) $fatal(1, "%s does not hold at %0.1f ns", step, $realtime);

module tb;
  `include "board.svh"

  localparam CONTROL = `CL450_REGISTERS + `CL450_REG_HOST_control;
  localparam DMA_CONTROL = `CL450_REG_CMEM_dmactrl;

  // A second chip with two banks shares the bus. Its outputs are pulled against their resting levels.
  logic other_as_n = 1;
  tri0 [1:0] other_ras_n;
  tri0 other_request_n, other_ucas_n, other_lcas_n, other_we_n;
  tri1 other_cflevel;
  tri1 [9:0] other_ma;
  tri1 [15:0] other_md;
  tri1 [23:0] other_pd;
  cl450 #(.DRAM_KIB(1024)) other (
    .AS_n(other_as_n), .DMAREQ_n(other_request_n), .DMAACK_n(1'b1), .DONE_n(1'b1), .CFLEVEL(other_cflevel),
    .PD(other_pd), .MA(other_ma), .MD(other_md), .RAS_n(other_ras_n), .UCAS_n(other_ucas_n),
    .LCAS_n(other_lcas_n), .WE_n(other_we_n), .UCASIN_n(1'b1), .LCASIN_n(1'b1), .HSYNC_n(1'b1),
    .VSYNC(1'b0), .*);

  // So a lane that floats reads 0xFF.
  pullup lanes_up[15:0] (D);

  logic [15:0] value;
  realtime since;
  int vector;

  task automatic select(input logic reads, input int address);
    @(negedge HCLK) {A, RW} = {address[20:1], reads};
    #25 AS_n = 0;
  endtask

  task automatic release_bus;
    {AS_n, other_as_n, UDS_n, LDS_n} = 4'b1111;
    #100 {RW, driving} = 2'b10;
  endtask

  task automatic expect_words(input int words, input string step);
    get(`CL450_REG_CMEM_status, value);
    `EXPECT(value[12:8] == 5'(words), step)
  endtask

  task automatic register_read;
    select(1, CONTROL);
    {UDS_n, LDS_n} = 0;
    since = $realtime;
    #75 `EXPECT(DTACK_n, "4.2 step 4: two GCLK and an HCLK of waiting")
    @(negedge DTACK_n) `EXPECT(HCLK && $realtime - since < 400, "T48: DTACK on a rise of HCLK")
    #1 `EXPECT(D == 16'h0081, "4.2 step 5: the data with DTACK")
    #300 `EXPECT(!DTACK_n && D == 16'h0081, "both stay")
    {AS_n, UDS_n, LDS_n} = 3'b111;
    #15 `EXPECT(DTACK_n && D == 16'hFFFF, "4.2 step 7, T13: both float")
  endtask

  task automatic register_write;
    select(0, `CL450_REGISTERS + `CL450_REG_HOST_intvecw);
    #10 A[7:1] = 0;  // T107 allows it
    {data_out, driving} = {16'h0345, 1'b1};
    #400 `EXPECT(DTACK_n, "4.3 step 6: no DTACK before the strobes")
    {UDS_n, LDS_n} = 0;
    #50 `EXPECT(DTACK_n, "a wait state")
    @(negedge DTACK_n) #50 {AS_n, UDS_n, LDS_n} = 3'b111;
    #25 `EXPECT(DTACK_n, "4.3 step 9, T8")
    release_bus();
    get(`CL450_REG_HOST_intvecr, value);
    `EXPECT(value == 16'h0345, "the register has the word")
  endtask

  task automatic byte_lanes;
    bus_write('h1234, 16'hA1B2);
    bus_cycle(0, 'h1234, UPPER, 16'h5500, value);
    bus_cycle(1, 'h1234, LOWER, 0, value);
    `EXPECT(value == 16'hFFB2, "4.1: a byte read drives its lane alone")
    bus_cycle(0, 'h1234, LOWER, 16'h0066, value);
    bus_cycle(1, 'h1234, UPPER, 0, value);
    `EXPECT(value == 16'h55FF, "Table 4-2: UDS is the upper byte")
    bus_cycle(1, 'h1234, WORD, 0, value);
    `EXPECT(value == 16'h5566, "each byte write kept the other")
  endtask

  // The word at row 0x0A5 and column 0x13C.
  localparam DRAM_WORD = 2 * ('h0A5 * 512 + 'h13C);

  task automatic dram_pins(input logic reads, input logic [1:0] lanes);
    select(reads, DRAM_WORD);
    {data_out, driving} = {16'hC450, !reads};
    #25 {UDS_n, LDS_n} = ~lanes;
    @(negedge RAS_n[0]) since = $realtime;
    #1 `EXPECT(WE_n == reads && MA == 10'h2A5 && RAS_n[1] && UCAS_n && LCAS_n, "5.3 steps 1 to 3: the row")
    wait (!UCAS_n || !LCAS_n) `EXPECT($realtime - since == 75, "T85: CAS three periods after RAS")
    #1 `EXPECT(MA == 10'h13C && {UCAS_n, LCAS_n} == ~lanes, "5.3 steps 4 and 5: the column")
    `EXPECT(reads || MD == 16'hC450, "5.3.2 step 4: the data")
    @(posedge RAS_n[0]) `EXPECT($realtime - since == 100 && DTACK_n, "T80: RAS for four periods")
    #1 `EXPECT(UCAS_n && LCAS_n, "CAS rises with RAS")
    @(negedge DTACK_n) #100 `EXPECT(!reads || D == 16'hC450, "the word is read back")
    release_bus();
  endtask

  task automatic refresh;
    set(`CL450_REG_DRAM_refcnt, 40);
    @(negedge UCAS_n) since = $realtime;
    #1 `EXPECT(!LCAS_n && RAS_n == 2'b11, "5.3.3 step 1: CAS first")
    #25 `EXPECT(RAS_n == 0, "5.3.3 step 2: RAS of both banks")
    #70 `EXPECT(!UCAS_n, "T87")
    #30 `EXPECT(RAS_n == 2'b11 && UCAS_n && LCAS_n, "5.3.3 step 3")
    @(negedge UCAS_n) `EXPECT($realtime - since == 40 * 25, "8.5: a refresh every DRAM_refcnt")
    set(`CL450_REG_DRAM_refcnt, 1);
    bus_cycle(1, DRAM_WORD, WORD, 0, value);
    `EXPECT(value == 16'hC450, "refresh does not shut the host out")
    set(`CL450_REG_DRAM_refcnt, 0);
  endtask

  // The chip is halted, so CMEM does not drain.
  task automatic cmem_write;
    set(DMA_CONTROL, `CL450_CMEM_dmactrl_Q4E);
    `EXPECT(CFLEVEL, "4.7: CMEM is empty")
    select(0, `CL450_CMEM + 'h2468);
    #1 `EXPECT(!DTACK_n, "4.4 step 6, T11: DTACK follows AS")
    {data_out, driving} = {16'hBEEF, 1'b1};
    #20 {UDS_n, LDS_n} = 0;
    #10 data_out = 0;  // T109 allows it
    @(negedge GCLK) #50 {AS_n, UDS_n, LDS_n} = 3'b111;
    #1 `EXPECT(DTACK_n, "4.4 step 8")
    repeat (2) @(posedge GCLK);
    #1 `EXPECT(CFLEVEL, "4.4: the word is not in before the third GCLK")
    @(posedge GCLK) #1 `EXPECT(!CFLEVEL, "4.4: it is in with the third")
    release_bus();
    get(`CL450_REG_CMEM_data, value);
    `EXPECT(value == 16'hBEEF, "4.1.3: it was latched as the strobes fell")
  endtask

  task automatic dma;
    `EXPECT(DMAREQ_n, "no request without DE")
    set(DMA_CONTROL, `CL450_CMEM_dmactrl_DE);
    `EXPECT(!DMAREQ_n, "4.5 step 1")
    for (int i = 0; i < 14; i++) dma_cycle(16'(i + 1), 0);
    {DMAACK_n, driving} = 2'b01;
    #20 DTC_n = 0;
    #20 DTC_n = 1;
    #80 `EXPECT(!DMAREQ_n, "4.5 step 7: the request stays while there is room")
    DMAACK_n = 1;
    #50 {DMAACK_n, data_out, driving} = {1'b0, 16'h00AA, 1'b1};
    #20 `EXPECT(DMAREQ_n && DTACK_n, "T21: it ends with the word that fills CMEM")
    DTC_n = 0;
    #20 {DMAACK_n, DTC_n, driving} = 3'b110;
    expect_words(16, "4.5 step 6");
    get(`CL450_REG_CMEM_data, value);
    `EXPECT(value == 1 && !DMAREQ_n, "the request returns with room")

    // This last word fills CMEM too, but only after DONE.
    dma_cycle(16'h00BB, 1);
    get(DMA_CONTROL, value);
    `EXPECT(!value[0], "4.5 step 10: DONE clears DE")
    repeat (16) get(`CL450_REG_CMEM_data, value);
    `EXPECT(value == 16'h00BB && DMAREQ_n, "4.5 step 11: the last word counts")
    set(DMA_CONTROL, `CL450_CMEM_dmactrl_DE);
    @(posedge GCLK) #1 DONE_n = 0;
    #20 `EXPECT(DMAREQ_n, "T22")
    DONE_n = 1;
    #200 `EXPECT(DMAREQ_n, "it stays off")
  endtask

  task automatic vectored_interrupt;
    set(`CL450_REG_HOST_control, `CL450_HOST_control_VIE | `CL450_HOST_control_AIC);
    `EXPECT(!INT_n, "4.8.2 step 1")
    interrupt_acknowledge(2, vector);
    `EXPECT(vector == -1 && !INT_n, "another priority gets no answer")
    A[3:1] = 3;
    #10 INTACK_n = 0;
    #15 `EXPECT(!DTACK_n && D == 16'hFF45, "4.8.2 steps 4 and 5, T27")
    #200 `EXPECT(!INT_n, "INT stays to the end")
    INTACK_n = 1;
    #15 `EXPECT(DTACK_n && D == 16'hFFFF, "4.8.2 step 7, T28")
    #15 `EXPECT(INT_n, "T24")
    set(`CL450_REG_HOST_control, `CL450_HOST_control_VIE);
    interrupt_acknowledge(3, vector);
    #100 `EXPECT(vector == 'h45 && !INT_n, "without AIC, INT stays")
  endtask

  task automatic test_and_voe;
    `EXPECT(other_pd == 0, "6.5: VOE drives the pixel bus")
    VOE_n = 1;
    #1 `EXPECT(&other_pd, "6.5, T45")
    {VOE_n, TEST} = 2'b01;
    #1 `EXPECT(!INT_n && other_ras_n == 2'b11, "TEST alone does nothing")
    INTACK_n = 0;
    #1 `EXPECT(INT_n && DTACK_n && &{D, other_pd, other_ma, other_md, other_cflevel}, "3.1.4: all float")
    `EXPECT({other_ras_n, other_request_n, other_ucas_n, other_lcas_n, other_we_n} == 0, "these too")
    #50 {INTACK_n, TEST} = 2'b10;
  endtask

  task automatic sclk_and_reset;
    set(`CL450_REG_HOST_scr2, 2 << 3);  // from SCLK, divided by 2
    repeat (2 * 10) #60 SCLK = !SCLK;
    get(`CL450_REG_HOST_scr0, value);
    `EXPECT(value == 5, "3.1.4: SCLK drives the SCR counter")
    pulse_reset();
    get(`CL450_REG_HOST_intvecr, value);
    `EXPECT(value == 16'h000F && INT_n, "RESET restores the registers")
  endtask

  task automatic other_cycle(input logic reads, input int address);
    @(negedge HCLK) {A, RW, data_out, driving} = {address[20:1], reads, 16'h7777, !reads};
    #25 {other_as_n, UDS_n, LDS_n} = 0;
    wait (other_ras_n != 2'b11) #1 `EXPECT(other_ras_n == (address[19] ? 2'b01 : 2'b10), "5.2.1: A[19] picks RAS")
    @(negedge DTACK_n) #100 value = D;
    release_bus();
  endtask

  task automatic two_chips;
    other_cycle(0, 'h81234);
    other_cycle(1, 'h81234);
    `EXPECT(value == 16'h7777, "the second chip has a second bank")
    other_cycle(1, 'h1234);
    `EXPECT(value == 0, "and a DRAM of its own")
  endtask

  // Gives the HSYNC pulses after a VSYNC until RDY's occasion in line 7, which raises UND here.
  task automatic count_lines(input real first_fall_ns, output int pulses);
    clear_interrupt();
    @(negedge VCLK) VSYNC = 1;
    #(first_fall_ns);
    for (pulses = 0; INT_n; pulses++) begin
      @(negedge VCLK) HSYNC_n = 0;
      repeat (64) @(negedge VCLK);
      {HSYNC_n, VSYNC} = 2'b10;
      #21_000;
    end
  endtask

  task automatic sync_window;
    int pulses;
    boot();
    command(`CL450_CMD_SetInterruptMask, `CL450_INT_UND);
    command(`CL450_CMD_Play, 0);
    wait (!INT_n);
    count_lines(21_000, pulses);
    `EXPECT(pulses == 8, "6.3: an HSYNC after 20 us starts line 0")
    count_lines(1_500, pulses);
    `EXPECT(pulses == 9, "6.3: one within 2 us belongs to the field before")
    `EXPECT(chip.broken_times == 0, "neither is a fault")
    count_lines(10_000, pulses);
    `EXPECT(pulses == 9 && chip.broken_times == 1, "6.3: one between them is missed")
  endtask

  initial begin
    pulse_reset();
    register_read();
    register_write();
    byte_lanes();
    dram_pins(0, WORD);
    dram_pins(0, UPPER);
    dram_pins(1, WORD);
    refresh();
    cmem_write();
    dma();
    vectored_interrupt();
    test_and_voe();
    sclk_and_reset();
    two_chips();
    `EXPECT(chip.faults == 0 && other.faults == 0, "none of these broke the manual")
    sync_window();
    $display("each cycle follows the manual");
    $finish;
  end

  // In steps, since Verilator 5.006 keeps only 32 bits of a delay's picoseconds.
  initial begin
    repeat (5) #1_000_000;
    $fatal(1, "a pin never came");
  end
endmodule
