// Holds a bench to the manual's order of signals, and to its set-up, hold and pulse times
// (Tables 7-4 to 7-10). cl450.sv gives it the inputs, true when asserted. A time that the manual
// leaves as TBD is not checked.
`timescale 1ns / 1ps

// verilator lint_off BLKSEQ
// (Each check must see the times that the lines before it noted.)
module cl450_checks #(parameter real EARLY_NS = 0, WINDOW_NS = 0) (
  input GCLK, HCLK, SCLK, VCLK,
  input [20:1] a, input [15:0] d, input [1:0] lanes,
  input as, read, dtack, dmaack, dtc, intack, reset, hsync, vsync,
  input [15:0] MD, input [1:0] CASIN_n, input dram_read,
  output [31:0] faults);

  localparam real NEVER = -1e9;
  localparam real SLACK = 0.005;  // for periods that a time precision cannot hold exactly
  localparam MOST_LINES = 10;

  // A parameter goes by its number. These stand in the text, and go by their section.
  localparam CMEM_AS_LOW = 200, CMEM_STROBES_LOW = 201, CMEM_AS_HIGH = 202, CMEM_STROBES_HIGH = 203,
      DMAACK_HIGH = 204, AS_IN_DMA = 205, AS_IN_INTACK = 206, SYNC_WINDOW = 207, CHECKS = 208;

  int total = 0;
  int count[CHECKS];
  int reported_in[CHECKS];
  int cycle = 1;
  assign faults = total;

  // Counts a fault once in a cycle. A clock that is wrong is so for good, and gets a single line.
  task automatic report(input int check, input logic of_clock, input string text);
    if ($realtime > 2 * SLACK && reported_in[check] != cycle) begin
      reported_in[check] = cycle;
      total++;
      count[check]++;
      if (count[check] <= (of_clock ? 1 : MOST_LINES)) begin
        $write("%s: at %0.3f ns: ", name, $realtime - (of_clock ? 0 : 0.001));
        if (check < CMEM_AS_LOW) $write("T%0d: ", check);
        if (of_clock || count[check] == MOST_LINES) $display("%s (further ones are only counted)", text);
        else $display("%s", text);
      end
    end
  endtask

  task automatic forbid(input int check, input logic broken, input string text);
    if (broken) report(check, 0, text);
  endtask

  function automatic logic is_short(input real since, input real least);
    return $realtime - since < least - SLACK;
  endfunction

  function automatic string shortfall(input string what, input real since, input real least);
    return $sformatf("%s is %0.1f ns, and must be %0.1f", what, $realtime - since, least);
  endfunction

  task automatic at_least(input int check, input string what, input real since, input real least);
    if (is_short(since, least)) report(check, 0, shortfall(what, since, least));
  endtask

  string name = $sformatf("%m");

  // ---- Clocks. A macro, since a task would copy its text at each edge. ----

`define CL450_CLOCK_TIME(check, what, since, least) \
  if ($realtime - since < least - SLACK && since > 0) report(check, 1, shortfall(what, since, least));

  real gclk = 25;  // T31, as the bench has it
  realtime gclk_rose = NEVER, gclk_fell = NEVER, hclk_rose = NEVER, hclk_fell = NEVER;
  realtime sclk_rose = NEVER, sclk_fell = NEVER, vclk_rose = NEVER, vclk_fell = NEVER;
  realtime hsync_changed = NEVER;

  always @(posedge GCLK) begin
    `CL450_CLOCK_TIME(31, "GCLK's period", gclk_rose, 25)
    `CL450_CLOCK_TIME(33, "GCLK's low time", gclk_fell, 10)
    if (gclk_rose > 0) gclk <= $realtime - gclk_rose;
    gclk_rose = $realtime;
  end

  always @(negedge GCLK) begin
    `CL450_CLOCK_TIME(32, "GCLK's high time", gclk_rose, 10)
    gclk_fell = $realtime;
  end

  always @(posedge HCLK) begin
    `CL450_CLOCK_TIME(1, "HCLK's period", hclk_rose, 2 * gclk)
    `CL450_CLOCK_TIME(3, "HCLK's low time", hclk_fell, 20)
    hclk_rose = $realtime;
  end

  always @(negedge HCLK) begin
    `CL450_CLOCK_TIME(2, "HCLK's high time", hclk_rose, 20)
    hclk_fell = $realtime;
  end

  always @(posedge SCLK) begin
    `CL450_CLOCK_TIME(51, "SCLK's period", sclk_rose, 2 * gclk)
    `CL450_CLOCK_TIME(53, "SCLK's low time", sclk_fell, gclk)
    sclk_rose = $realtime;
  end

  always @(negedge SCLK) begin
    `CL450_CLOCK_TIME(52, "SCLK's high time", sclk_rose, gclk)
    sclk_fell = $realtime;
  end

  always @(posedge VCLK) begin
    // T126 allows exactly two periods of GCLK too.
    if (is_short(vclk_rose, 2 * gclk) || !is_short(vclk_rose, 2 * gclk + 2 * SLACK))
      `CL450_CLOCK_TIME(38, "VCLK's period", vclk_rose, 2 * gclk + 17)
    `CL450_CLOCK_TIME(40, "VCLK's low time", vclk_fell, 20)
    `CL450_CLOCK_TIME(41, "HSYNC's set-up to VCLK", hsync_changed, 10)
    vclk_rose = $realtime;
  end

  always @(negedge VCLK) begin
    `CL450_CLOCK_TIME(39, "VCLK's high time", vclk_rose, 20)
    vclk_fell = $realtime;
  end

`undef CL450_CLOCK_TIME

  // ---- The host bus, RESET and sync ----

  logic [20:1] was_a = 0;
  logic [15:0] was_d = 0;
  logic [1:0] was_lanes = 0;
  logic was_as = 0, was_read = 1, was_dtack = 0, was_dmaack = 0, was_dtc = 0, was_intack = 0;
  logic was_reset = 0, was_hsync = 0, was_vsync = 0;

  realtime space_changed = NEVER, level_changed = NEVER, rw_changed = NEVER;
  realtime upper_changed = NEVER, lower_changed = NEVER;
  realtime as_fell = NEVER, strobes_fell = NEVER, read_ended = NEVER, dram_written = NEVER;
  realtime cmem_latched = NEVER, cmem_ended = NEVER, dma_latched = NEVER, dmaack_rose = NEVER;
  realtime reset_fell = NEVER, vsync_rose = NEVER;

  // Of the latest cycle with AS.
  logic [20:19] space = 0;
  logic strobed = 0, acknowledged = 0, in_cmem_strobe = 0, in_dma_strobe = 0;

  // What changes is noted before what begins, so that a change at the same instant has no set-up.
  always @(a, d, lanes, as, read, dtack, dmaack, dtc, intack, reset, hsync, vsync) begin
    check_address();
    check_data_and_direction();
    check_strobes();
    check_dma();
    check_others();
    {was_a, was_d, was_lanes, was_as, was_read, was_dtack} = {a, d, lanes, as, read, dtack};
    {was_dmaack, was_dtc, was_intack} = {dmaack, dtc, intack};
    {was_reset, was_hsync, was_vsync} = {reset, hsync, vsync};
  end

  task automatic check_address;
    if (a[20:19] !== was_a[20:19]) begin
      forbid(5, as && was_as, "A[20:19] changed before AS rose");
      space_changed = $realtime;
    end
    if (a[7:1] !== was_a[7:1] && space != 3) at_least(107, "A[7:1]'s hold from AS", as_fell, 10);
    if (a[18:1] !== was_a[18:1]) begin
      forbid(read ? 105 : 108, !space[20] && as && was_as && strobed && !acknowledged,
             "A[18:1] changed before DTACK");
      at_least(108, "A[18:1]'s hold from DTACK", dram_written, 3 * gclk + 10);
    end
    if (a[3:1] !== was_a[3:1]) begin
      forbid(30, intack && was_intack, "A[3:1] changed before INTACK rose");
      level_changed = $realtime;
    end
  endtask

  task automatic check_data_and_direction;
    logic [1:0] changed;
    changed = {d[15:8] !== was_d[15:8], d[7:0] !== was_d[7:0]};
    if (changed[1]) upper_changed = $realtime;
    if (changed[0]) lower_changed = $realtime;
    if (changed != 0) begin
      forbid(7, as && was_as && !read && space != 3 && (changed & lanes & was_lanes) != 0,
             "D changed before the strobes rose");
      at_least(109, "D's hold from the strobes", cmem_latched, 10);
      at_least(18, "D's hold from DTC", dma_latched, 10);
    end
    if (read != was_read) begin
      if (as && was_as && was_lanes != 0)
        forbid(was_read ? 16 : 10, 1, "R/W changed before AS rose");
      forbid(15, as && was_as && !strobed, "R/W changed after AS fell");
      if (was_as && !as && was_read) read_ended = $realtime;
      at_least(16, "R/W's hold from AS", read_ended, 10);
      rw_changed = $realtime;
    end
  endtask

  task automatic check_strobes;
    if (as && !was_as) begin
      cycle++;
      at_least(4, "A[20:19]'s set-up to AS", space_changed, 10);
      at_least(15, "R/W's set-up to AS", rw_changed, 10);
      at_least(CMEM_AS_HIGH, "4.4: AS's high time after a CMEM write", cmem_ended, 2 * gclk);
      {space, strobed, acknowledged} = {a[20:19], 2'b00};
      as_fell = $realtime;
    end
    if (as && lanes != 0 && !(was_as && was_lanes != 0)) begin
      at_least(CMEM_STROBES_HIGH, "4.4: the wait for the last word to enter CMEM", cmem_ended, 3 * gclk);
      if (!read) at_least(9, "R/W's set-up to the strobes", rw_changed, 20);
      if (!read && space != 3) begin
        if (lanes[1]) at_least(6, "D's set-up to the strobes", upper_changed, 15);
        if (lanes[0]) at_least(6, "D's set-up to the strobes", lower_changed, 15);
      end
      in_cmem_strobe = !read && space == 3;
      if (in_cmem_strobe) cmem_latched = $realtime;
      {strobed, acknowledged} = {1'b1, dtack};
      strobes_fell = $realtime;
    end
    if (lanes == 0 && in_cmem_strobe) begin
      at_least(CMEM_STROBES_LOW, "4.6: the strobes' low time", strobes_fell, 5);
      in_cmem_strobe = 0;
    end
    if (dtack && !was_dtack && as) begin
      acknowledged = 1;
      if (!space[20] && !read) dram_written = $realtime;
    end
    if (was_as && !as) begin
      forbid(36, strobed && !acknowledged && !reset, "AS rose before DTACK");
      if (was_read) read_ended = $realtime;
      if (!was_read && space == 3) begin
        at_least(CMEM_AS_LOW, "4.6: AS's low time", as_fell, 40);
        cmem_ended = $realtime;
      end
    end
  endtask

  task automatic check_dma;
    if (dmaack && !was_dmaack) begin
      cycle++;
      at_least(DMAACK_HIGH, "4.4: DMAACK's high time", dmaack_rose, 2 * gclk);
    end
    if (dmaack && dtc && !in_dma_strobe) begin
      at_least(17, "D's set-up to DTC", upper_changed > lower_changed ? upper_changed : lower_changed, 5);
      forbid(AS_IN_DMA, as || !read, "4.5: AS and R/W must be high in a DMA cycle");
      in_dma_strobe = 1;
      dma_latched = $realtime;
    end
    if (was_dtc && !dtc && in_dma_strobe) begin
      at_least(19, "DTC's low time", dma_latched, 15);
      in_dma_strobe = 0;
    end
    if (was_dmaack && !dmaack) begin
      at_least(20, "DMAACK's hold from DTC", dma_latched, 10);
      dmaack_rose = $realtime;
    end
  endtask

  task automatic check_others;
    if (intack && !was_intack) begin
      cycle++;
      at_least(25, "A[3:1]'s set-up to INTACK", level_changed, 10);
    end
    forbid(AS_IN_INTACK, intack && as, "4.8.2: AS must be high in an acknowledge cycle");
    if (reset && !was_reset) begin
      cycle++;
      reset_fell = $realtime;
    end
    if (was_reset && !reset) at_least(125, "RESET's low time", reset_fell, 50 * gclk);
    if (vsync && !was_vsync) begin
      cycle++;
      vsync_rose = $realtime;
    end
    if (hsync != was_hsync) hsync_changed = $realtime;
    forbid(SYNC_WINDOW,
           hsync && !was_hsync && $realtime - vsync_rose >= EARLY_NS && $realtime - vsync_rose <= WINDOW_NS,
           "6.3: HSYNC fell 2 to 20 us after VSYNC rose; it is missed, and the picture moves by a line");
  endtask

  // ---- A DRAM's read data, if one is connected. A model without delays is taken to keep T67. ----

  logic [15:0] was_md = 0;
  logic [1:0] was_casin_n = 2'b11;
  logic latching = 0;
  realtime md_changed = NEVER, casin_rose = NEVER;

  always begin
    #0.001;
    if (latching && (CASIN_n & ~was_casin_n) != 0) begin
      at_least(66, "MD's set-up to CASIN", md_changed, 5);
      casin_rose = $realtime;
    end else if (MD !== was_md) begin
      at_least(67, "MD's hold from CASIN", casin_rose, 5);
      md_changed = $realtime;
    end
    if (CASIN_n !== was_casin_n) latching = dram_read;
    {was_md, was_casin_n} = {MD, CASIN_n};
    @(MD, CASIN_n);
  end
endmodule
