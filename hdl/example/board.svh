// A CL450 on a 68000's bus, with its clocks, a sync generator and a driver. Include it in a module.
`include "cl450_names.svh"

// ---- The chip and its clocks: 40 MHz, 10 MHz and 13.5 MHz ----

logic GCLK = 0, HCLK = 0, SCLK = 0, VCLK = 0, RESET_n = 0, TEST = 0;
logic [20:1] A = 0;
logic AS_n = 1, UDS_n = 1, LDS_n = 1, RW = 1, DMAACK_n = 1, DTC_n = 1, DONE_n = 1, INTACK_n = 1;
logic HSYNC_n = 1, VSYNC = 0, VOE_n = 0;
tri1 DTACK_n, INT_n;
wire [15:0] D, MD;
wire [23:0] PD;
wire [9:0] MA;
wire [1:0] RAS_n;
wire DMAREQ_n, CFLEVEL, UCAS_n, LCAS_n, WE_n;

cl450 chip (.UCASIN_n(UCAS_n), .LCASIN_n(LCAS_n), .*);

always #12.5 GCLK = !GCLK;
always #50 HCLK = !HCLK;
always #37.037 VCLK = !VCLK;

// ---- The bus master. Each half of HCLK is one of a 68000's states, S0 to S7. ----

logic [15:0] data_out = 0;
logic driving = 0;
assign D = driving ? data_out : 16'bz;

localparam [1:0] WORD = 2'b11, UPPER = 2'b10, LOWER = 2'b01;

task automatic bus_cycle(input logic reads, input int address, input logic [1:0] lanes,
                         input logic [15:0] written, output logic [15:0] value);
  @(negedge HCLK) {A, RW} = {address[20:1], reads};  // S1
  @(posedge HCLK) AS_n = 0;  // S2
  if (!reads) begin
    @(negedge HCLK) {data_out, driving} = {written, 1'b1};  // S3
    @(posedge HCLK);  // S4
  end
  {UDS_n, LDS_n} = ~lanes;
  do @(negedge HCLK); while (DTACK_n);  // wait states, and S5
  @(negedge HCLK) value = D;  // S7
  {AS_n, UDS_n, LDS_n} = 3'b111;
  @(posedge HCLK) {RW, driving} = 2'b10;  // S0
endtask

task automatic bus_write(input int address, input logic [15:0] value);
  logic [15:0] unused;
  bus_cycle(0, address, WORD, value, unused);
endtask

task automatic set(input int register, input logic [15:0] value);
  bus_write(`CL450_REGISTERS + register, value);
endtask

task automatic get(input int register, output logic [15:0] value);
  bus_cycle(1, `CL450_REGISTERS + register, WORD, 0, value);
endtask

// A 68070's single-address cycle, in which memory drives the data.
task automatic dma_cycle(input logic [15:0] value, input logic last);
  @(posedge HCLK) {DMAACK_n, DONE_n} = {1'b0, !last};
  @(posedge HCLK) {data_out, driving} = {value, 1'b1};
  @(posedge HCLK) DTC_n = 0;
  @(posedge HCLK) {DMAACK_n, DTC_n, DONE_n} = 3'b111;
  @(posedge HCLK) driving = 0;
endtask

// Gives -1 if nothing answers.
task automatic interrupt_acknowledge(input logic [2:0] level, output int vector);
  @(negedge HCLK) A[3:1] = level;
  @(posedge HCLK) INTACK_n = 0;
  repeat (2) @(negedge HCLK);
  vector = DTACK_n ? -1 : 32'(D[7:0]);
  INTACK_n = 1;
  @(posedge HCLK);
endtask

// ---- The driver ----

task automatic command(input logic [15:0] code, input logic [15:0] argument);
  set(`CL450_REG_HOST_raddr, 0);
  set(`CL450_REG_HOST_rdata, code);
  set(`CL450_REG_HOST_rdata, argument);
  set(`CL450_REG_HOST_newcmd, `CL450_HOST_newcmd_Cmd);
endtask

task automatic pulse_reset;
  RESET_n = 0;
  repeat (52) @(negedge GCLK);
  RESET_n = 1;
endtask

// Any microapplication starts, even none.
task automatic boot;
  pulse_reset();
  set(`CL450_REG_DRAM_refcnt, 622);
  set(`CL450_REG_CPU_pc, 0);
  set(`CL450_REG_CPU_control, `CL450_CPU_control_CEn);
  set(`CL450_REG_CMEM_dmactrl, `CL450_CMEM_dmactrl_Q1E);
endtask

task automatic clear_interrupt;
  set(`CL450_REG_HOST_control, `CL450_HOST_control_Int);
  set(`CL450_REG_HOST_raddr, `CL450_HMEM_INTERRUPT_STATUS);
  set(`CL450_REG_HOST_rdata, 0);
endtask

int clip = 0;
logic clip_ended = 0;

task automatic open_clip;
  string path;
  if (!$value$plusargs("clip=%s", path)) path = `CL450_EXAMPLE_CLIP;
  clip = $fopen(path, "rb");
  if (clip == 0) $fatal(1, "cannot read the clip %s", path);
endtask

// Sends the clip's next word, if the chip has room. CFLEVEL promises four, so it does not matter that
// the last one may not have landed yet.
task automatic feed(input logic by_dma);
  int high, low;
  if (clip_ended || (by_dma ? DMAREQ_n : !CFLEVEL)) #1000;
  else begin
    high = $fgetc(clip);
    low = $fgetc(clip);
    clip_ended = low < 0;
    if (high >= 0 && by_dma) dma_cycle({high[7:0], clip_ended ? 8'd0 : low[7:0]}, 0);
    else if (high >= 0) bus_write(`CL450_CMEM, {high[7:0], clip_ended ? 8'd0 : low[7:0]});
  end
endtask

// ---- Sync, and a screen on the pixel bus ----
// VSYNC rises in the middle of a field's last line, well outside the window of section 6.3.

logic sync_runs = 0;
int width = 858, rows = 262;
int column = 0, row = 261, fields = 0;
logic [23:0] screen[864 * 312];

// HSYNC rises in the last column but one. The next rise of VCLK finds it so, the one after puts out
// pixel 0, and this process takes it in the middle of that period.
always @(negedge VCLK) if (sync_runs) begin
  screen[row * width + column] = PD;
  HSYNC_n <= column < width - 66 || column >= width - 2;
  VSYNC <= row == rows - 1 && column >= 400 && column < 700;
  column = (column + 1) % width;
  if (column == 0) row = (row + 1) % rows;
  if (column == 0 && row == 0) fields++;
end
