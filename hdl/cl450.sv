// The C-Cube CL450 at its pins, for test benches. It follows chapters 3 to 7 of the user's manual,
// whose section and parameter numbers the comments give; no real chip was observed.
//
// libcl450 does all that lies behind the pins. This module adds their edges, wait states and
// three-state drivers. Outputs change with no delay, which is within each stated maximum.
// `faults` counts what the bench has done against the manual; each is also printed.
`timescale 1ns / 1ps

`ifdef __ICARUS__
`define CL450_LIB(name, first, second) $cl450_hdl_``name(chip, 32'(first), 32'(second))
`else
`define CL450_LIB(name, first, second) cl450_hdl_``name(chip, 32'(first), 32'(second))
`endif

// verilator lint_off BLKSEQ
// (A library call must see the variables as the call before it left them.)
// verilator lint_off SYNCASYNCNET
// (The chip both latches on its strobes' edges and samples them with its clocks.)
module cl450 #(parameter DRAM_KIB = 512) (
  input GCLK, HCLK, SCLK, RESET_n, TEST,
  input [20:1] A, inout [15:0] D, input AS_n, UDS_n, LDS_n, RW, inout DTACK_n,
  output DMAREQ_n, input DMAACK_n, DTC_n, DONE_n,
  inout INT_n, input INTACK_n, output CFLEVEL,
  input VCLK, HSYNC_n, VSYNC, VOE_n, output [23:0] PD,
  output [9:0] MA, inout [15:0] MD, output [1:0] RAS_n, output UCAS_n, LCAS_n, WE_n,
  input UCASIN_n, LCASIN_n);

`ifndef __ICARUS__
`define CL450_IMPORT(name) \
  import "DPI-C" function int cl450_hdl_``name(int chip, int first, int second);
  `CL450_IMPORT(new) `CL450_IMPORT(reset) `CL450_IMPORT(advance) `CL450_IMPORT(quiet)
  `CL450_IMPORT(read) `CL450_IMPORT(write) `CL450_IMPORT(dma_write) `CL450_IMPORT(dma_done)
  `CL450_IMPORT(vector) `CL450_IMPORT(acknowledge) `CL450_IMPORT(pins) `CL450_IMPORT(vsync)
  `CL450_IMPORT(line) `CL450_IMPORT(pixel) `CL450_IMPORT(rules) `CL450_IMPORT(letter)
`undef CL450_IMPORT
`endif

  int chip = -1;
  int unused_result;
  int broken_rules = 0;
  wire [31:0] broken_times;
  // verilator lint_off UNUSEDSIGNAL
  wire [31:0] faults = broken_rules + broken_times;
  // verilator lint_on UNUSEDSIGNAL

  initial begin
    chip = `CL450_LIB(new, DRAM_KIB, 0);
    if (chip < 0) $fatal(1, "%m: no chip was made; DRAM_KIB must be 512 or 1024");
  end

  // ---- The inputs, true when asserted ----
  // They are taken 1 ps late, so that those which change together are seen together in any simulator.

  logic [20:1] a = 0;
  logic [15:0] d = 0;
  logic [1:0] lanes = 0;
  logic as = 0, read = 1, dmaack = 0, dtc = 0, done = 0, intack = 0, reset = 0, hsync = 0, vsync = 0;
  logic selected = 0;  // AS and a data strobe
  logic dma_strobe = 0;  // DMAACK and DTC

  always begin
    #0.001;
    {a, d, read, reset} <= {A, D, RW !== 0, RESET_n === 0};
    {as, lanes} <= {AS_n === 0, UDS_n === 0, LDS_n === 0};
    selected <= AS_n === 0 && (UDS_n === 0 || LDS_n === 0);
    {dmaack, dtc, done} <= {DMAACK_n === 0, DTC_n === 0, DONE_n === 0};
    dma_strobe <= DTC_n === 0 && (DMAACK_n === 0 || dma_strobe);
    intack <= INTACK_n === 0 && TEST !== 1;
    {hsync, vsync} <= {HSYNC_n === 0, VSYNC === 1};
    @(A, D, AS_n, UDS_n, LDS_n, RW, DMAACK_n, DTC_n, DONE_n, INTACK_n, TEST, RESET_n, HSYNC_n, VSYNC);
  end

  // Each edge that needs the library only counts itself here. The GCLK process makes the call, and
  // keeps a count of its own, named with _served.
  int resets = 0, sclks = 0, cycles = 0, cmem_words = 0, dma_words = 0, dones = 0, acknowledges = 0;
  int vsyncs = 0, lines = 0;
  int resets_served = 0, sclks_served = 0, cycles_served = 0, cmem_words_served = 0;
  int dma_words_served = 0, dones_served = 0, acknowledges_served = 0, vsyncs_served = 0;
  int lines_served = 0;

  // What the library last said of its outputs.
  logic interrupt = 0, cflevel = 0, dma_request = 0, one_word_free = 0;
  logic [11:0] refresh_period = 0;

  always @(posedge reset) resets <= resets + 1;
  always @(posedge SCLK) sclks <= sclks + 1;

  // ---- Register and DRAM cycles (4.2, 4.3; Figure 4-2) ----
  // The request passes from HCLK to GCLK, and the answer back, so there is always a wait state.

  wire cmem_write = a[20:19] == 3 && !read;
  logic [7:1] low_address = 0;  // T107
  wire [20:1] address = {a[20:8], low_address};
  int cycle_on_hclk = 0, cycle_on_gclk = 0, cycle_answered = 0;
  logic [15:0] read_data = 0;
  logic cycle_open = 0;

  always @(posedge as) low_address <= a[7:1];
  always @(selected) begin
    if (selected && !cmem_write) cycles <= cycles + 1;
    cycle_open <= selected && !cmem_write;
  end
  always @(posedge HCLK) {cycle_on_hclk, cycle_answered} <= {cycles, cycles_served};

  wire answered = cycle_open && cycle_answered == cycles;

  // ---- CMEM writes (4.4): no clock, and no wait ----

  logic [15:0] cmem_word = 0;
  logic [1:0] cmem_lanes = 0;
  logic cmem_open = 0, cmem_latched = 0;
  logic [1:0] cmem_wait = 0;

  // The strobes may fall as late as AS rises (4.6).
  always @(as, lanes, cmem_write) begin
    if (lanes != 0 && (cmem_open || as && cmem_write)) begin
      if (!cmem_latched) {cmem_word, cmem_lanes} = {d, 2'b00};
      cmem_lanes |= lanes;
      cmem_latched = 1;
    end
    if (!as && cmem_latched) cmem_words <= cmem_words + 1;
    cmem_latched &= as;
    cmem_open = as && cmem_write;
  end

  // ---- DMA (4.5) ----

  logic [15:0] dma_word = 0;
  logic granted = 0, done_before_word = 0;

  always @(posedge dmaack, negedge dmaack, posedge dma_strobe) granted <= dmaack && !dma_strobe;
  always @(posedge dma_strobe) dma_word <= d;
  always @(negedge dma_strobe) if ($time > 0) dma_words <= dma_words + 1;
  always @(posedge done) dones <= dones + 1;

  // The request ends at once for DONE (T22), and for the word that will fill CMEM (T21).
  wire word_coming = granted || dma_strobe || dma_words != dma_words_served;
  wire requesting = dma_request && dones == dones_served && !(word_coming && one_word_free);

  // ---- Interrupt acknowledge (4.8.2) ----

  int vector = -1;
  logic [3:1] level = 0;

  // A cycle with a vector has its effect as it ends. Any other is told at once, for the rule's sake.
  always @(intack) begin
    if (intack) begin
      level = a[3:1];
      vector = as ? -1 : `CL450_LIB(vector, level, 0);
      if (vector < 0 && !as) acknowledges <= acknowledges + 1;
    end else if (vector >= 0) begin
      vector = -1;
      acknowledges <= acknowledges + 1;
    end
  end

  // ---- Video (6.3, 6.4) ----

  localparam real EARLY_NS = 2000, WINDOW_NS = 20000;  // Figure 6-5
  realtime vsync_rose = -1e9, hsync_fell = 0;
  logic hsync_sampled = 0;
  int x = 0;
  logic [23:0] pixel = 0;

  always @(posedge vsync) begin
    vsync_rose <= $realtime;
    vsyncs <= vsyncs + 1;
  end
  always @(posedge hsync) hsync_fell <= $realtime;

  always @(posedge VCLK) begin
    pixel <= 24'(`CL450_LIB(pixel, x, 0));
    hsync_sampled <= HSYNC_n === 0;
    x <= x + 1;
    if (hsync_sampled && HSYNC_n !== 0) begin
      x <= 0;
      lines <= lines + 1;
    end
  end

  // ---- The DRAM bus (5.3): one cycle at a time, by the least times of Table 7-7 ----

  localparam IDLE = 7;
  int dram_step = IDLE, until_refresh = 0;
  logic refreshing = 0, refresh_due = 0, dram_write = 0, md_driven = 0;
  int dram_cycle = 0;
  logic bank = 0;
  logic [9:1] column = 0;
  logic [9:0] ma = 0;
  logic [15:0] md = 0;
  logic [1:0] ras = 0, cas = 0;

  wire host_waits = cycle_open && cycle_on_gclk == cycles && cycles_served != cycles && !reset;

  // Takes a step, and tells whether a host's access has just been made.
  task automatic run_dram(output logic accessed);
    accessed = 0;
    if (dram_step == IDLE) begin
      // Refresh comes first, but never twice while the host waits.
      refreshing = refresh_due && !(refreshing && host_waits && !a[20]);
      if (refreshing) begin
        refresh_due = 0;
        cas <= 2'b11;
      end else begin
        {dram_cycle, bank, column} = {cycles, address[19], address[9:1]};
        dram_write <= !read;
        ma <= {address[9], address[18:10]};  // Figure 5-1
      end
      dram_step = 0;
    end
    case (dram_step)
      1: ras <= refreshing ? 2'b11 : 2'b01 << bank;
      3: if (!refreshing) {ma, md, md_driven} <= {1'b0, column, d, dram_write};
      4: cas <= refreshing || dram_cycle != cycles ? 2'b00 : lanes;
      5: begin
        {ras, cas} <= 0;
        accessed = !refreshing && host_waits && dram_cycle == cycles;
      end
      6: {dram_write, md_driven} <= 0;
      default: ;
    endcase
    dram_step++;
  endtask

  // ---- GCLK, the one process that changes the library's state ----

  int behind = 0;  // the periods of which the library has not heard
  int quiet = 0;  // how many may pass before an output can change by itself
  logic access, landing, field_due;

  always @(posedge GCLK) if (chip >= 0) begin
    cycle_on_gclk <= cycle_on_hclk;
    behind++;

    until_refresh = until_refresh > 1 ? until_refresh - 1 : 32'(refresh_period);
    refresh_due |= until_refresh == 1;
    access = host_waits && a[20];
    if (dram_step != IDLE || refresh_due || host_waits && !a[20]) begin
      run_dram(landing);
      access |= landing;
    end

    // A word enters CMEM on the third GCLK after AS rises (4.4).
    cmem_wait = cmem_words == cmem_words_served ? 0 : cmem_wait + 1;
    landing = cmem_wait == 3;

    // An HSYNC that falls just after VSYNC still belongs to the old field, so VSYNC waits for it.
    field_due = 0;
    if (vsyncs != vsyncs_served)
      field_due = $realtime - vsync_rose >= (hsync || hsync_sampled ? WINDOW_NS : EARLY_NS);

    if (behind >= quiet || access || landing || field_due || lines != lines_served ||
        dma_words != dma_words_served || dones != dones_served ||
        acknowledges != acknowledges_served || resets != resets_served) begin
      serve_clocks_and_host();
      serve_video();
      take_outputs();
    end
  end

  task automatic serve_clocks_and_host;
    if (acknowledges != acknowledges_served) unused_result = `CL450_LIB(acknowledge, level, 0);
    acknowledges_served = acknowledges;
    unused_result = `CL450_LIB(advance, behind, sclks - sclks_served);
    {behind, sclks_served} = {32'd0, sclks};
    if (resets != resets_served) unused_result = `CL450_LIB(reset, 0, 0);
    resets_served = resets;

    if (access) begin
      if (read) read_data <= 16'(`CL450_LIB(read, {address, 1'b0}, lanes));
      else unused_result = `CL450_LIB(write, {address, 1'b0}, {lanes, d});
      cycles_served <= cycles;
    end
    if (landing) begin
      if (!reset) unused_result = `CL450_LIB(write, 'h180000, {cmem_lanes, cmem_word});
      cmem_words_served = cmem_words;
    end

    // DONE comes during the last word, which still counts though DMA is no longer enabled.
    if (dones != dones_served) begin
      done_before_word = dma_request && word_coming;
      unused_result = `CL450_LIB(dma_done, 0, 0);
      dones_served <= dones;
    end
    if (dma_words != dma_words_served) begin
      if (done_before_word) unused_result = `CL450_LIB(write, 'h180000, {2'b11, dma_word});
      else unused_result = `CL450_LIB(dma_write, dma_word, 0);
      dma_words_served <= dma_words;
    end
    done_before_word &= word_coming && dma_words == dma_words_served;
  endtask

  // The chip may miss an HSYNC that falls within the window. Here it always does.
  task automatic serve_video;
    if (lines != lines_served)
      unused_result =
          `CL450_LIB(line, vsyncs != vsyncs_served || hsync_fell - vsync_rose > WINDOW_NS, 0);
    lines_served = lines;
    if (field_due) begin
      unused_result = `CL450_LIB(vsync, 0, 0);
      vsyncs_served = vsyncs;
    end
  endtask

  task automatic take_outputs;
    {refresh_period, one_word_free, dma_request, cflevel, interrupt} <= 16'(`CL450_LIB(pins, 0, 0));
    quiet = `CL450_LIB(quiet, 0, 0);
    if (`CL450_LIB(rules, 0, 0) != broken_rules) print_rules();
  endtask

  // The bridge gives a text a letter at a time, since numbers are all that both simulators pass alike.
  string name = $sformatf("%m");

  task automatic print_rules;
    int letter;
    logic fresh;
    broken_rules = `CL450_LIB(rules, 0, 0);
    fresh = 1;
    for (letter = `CL450_LIB(letter, 0, 0); letter != 0; letter = `CL450_LIB(letter, 0, 0)) begin
      if (fresh) $write("%s: at %0.3f ns: ", name, $realtime);
      $write("%c", 8'(letter));
      fresh = letter == 10;
    end
  endtask

  // ---- The outputs. TEST with INTACK floats them all (3.1.4). ----

  wire driving = !(TEST === 1 && INTACK_n === 0);
  wire dtack = !reset && (answered || as && cmem_write || vector >= 0);
  wire drives_upper = driving && answered && read && lanes[1];
  wire drives_lower = driving && (answered && read && lanes[0] || vector >= 0);

  assign DTACK_n = driving && dtack ? 1'b0 : 1'bz;
  assign INT_n = driving && interrupt ? 1'b0 : 1'bz;
  assign D[15:8] = drives_upper ? read_data[15:8] : 8'bz;
  assign D[7:0] = drives_lower ? (vector >= 0 ? vector[7:0] : read_data[7:0]) : 8'bz;
  assign CFLEVEL = driving ? cflevel : 1'bz;
  assign DMAREQ_n = driving ? !requesting : 1'bz;
  assign PD = driving && VOE_n === 0 ? pixel : 24'bz;
  assign MA = driving ? ma : 10'bz;
  assign MD = driving && md_driven ? md : 16'bz;
  assign RAS_n = driving ? ~ras : 2'bz;
  assign UCAS_n = driving ? !cas[1] : 1'bz;
  assign LCAS_n = driving ? !cas[0] : 1'bz;
  assign WE_n = driving ? !dram_write : 1'bz;

  cl450_checks #(.EARLY_NS(EARLY_NS), .WINDOW_NS(WINDOW_NS)) checks (
    .GCLK, .HCLK, .SCLK, .VCLK, .a, .d, .lanes, .as, .read, .dtack, .dmaack, .dtc, .intack, .reset,
    .hsync, .vsync, .MD, .CASIN_n({UCASIN_n, LCASIN_n}),
    .dram_read(ras != 0 && !refreshing && !dram_write), .faults(broken_times));
endmodule
`undef CL450_LIB
