/* Gives each twin and its plain kernel the same random and worst-case input, and compares what they
 * make of it: twins [--time]. It includes the library, so as to choose the set itself. */
#include "cl450.c" /* NOLINT(bugprone-suspicious-include) */

#include "driver.h"
#include "clock.h"

enum { TRIALS = 400, STRIDE = 80, ROWS = 64, FRAME = STRIDE * ROWS, BATCH = 128 };
enum { LINE = 1024, ROOM = LINE + 2 * OVERRUN };

#define COUNT(array) (sizeof(array) / sizeof *(array))
#define BYTES(data, length) &(TeaVM_Array){{.type = (void *)&Arr_B_Cls}, (length), (data)}
#define ARRAY(data) BYTES(data, COUNT(data))

static uint64_t dice;

static int below(int limit) {
  dice = dice * 6364136223846793005U + 1442695040888963407U;
  return (int)((dice >> 33) % (uint64_t)limit);
}

/* By turns: any bytes; only the extremes; and near ones, where rounding shows. */
static void fill(uint8_t *bytes, size_t count, int trial) {
  for (size_t i = 0; i < count; i++) {
    bytes[i] = (uint8_t)(trial % 3 == 0 ? below(256) : trial % 3 == 1 ? 255 * below(2) : 252 + below(4));
  }
}

static struct device *device; /* whose root is a Residuals */

/* All that a kernel may write, with room around it that it may not. */
static union {
  uint8_t bytes[FRAME];
  uint32_t aligned;
} output;

/* A trial of -1 is the one to time: a full batch of ordinary work. */
struct kernel {
  const char *name;
  int variants;
  void (*prepare)(int variant, int trial);
  void (*run)(int variant);
};

/* ---- Motion compensation. A variant is a kind. ---- */

static uint8_t reference[FRAME];
static int64_t jobs[BATCH];
static int job_count;

static void prepare_prediction(int kind, int trial) {
  fill(reference, FRAME, trial);
  job_count = trial < 0 ? BATCH : below(8);
  int extent = kind & CHROMINANCE ? 7 * STRIDE + STRIDE / 2 + 8 : 15 * STRIDE + 16;
  int last = FRAME - extent - (kind & HALF_DOWN ? STRIDE : 0) - (kind & HALF_RIGHT);
  for (int i = 0; i < job_count; i++) {
    int64_t from = below(8) == 0 ? last * below(2) : below(last);
    int size = kind & CHROMINANCE ? 8 : 16;
    int64_t row = below(ROWS / size);
    jobs[i] = from << 32 | size * (row * STRIDE + below(STRIDE / 16));
  }
}

static void run_prediction(int kind) {
  KernelEntry_predict(kind & 3, (kind & CHROMINANCE) != 0, (kind & AVERAGE) != 0,
                      BYTES(jobs, job_count), ARRAY(reference), ARRAY(output.bytes), STRIDE);
}

/* ---- The IDCT ---- */

enum { SPARSE, DENSE, LARGE, AT_THE_LIMIT, WRAPPING, BLOCK_VARIANTS };

/* Only the last two variants may have a row that does not fit a short. */
static void make_block(int variant, int32_t block[64]) {
  if (variant == SPARSE) {
    for (int n = 1 + below(8); n > 0; n--) {
      block[8 * below(1 + below(8)) + below(1 + below(8))] = below(601) - 300;
    }
  }
  for (int i = 0; i < 64 && (variant == DENSE || variant == WRAPPING); i++) {
    block[i] = variant == DENSE ? below(701) - 350 : below(2) ? 2047 : below(2) ? -2048 : 0;
  }
  /* Rows as large as they can be, so that the columns' sums wrap. Some are alone, and so differ. */
  for (int row = 0; row < 8 && (variant == LARGE || variant == AT_THE_LIMIT); row++) {
    int sign = 1 - 2 * below(2);
    block[8 * row + below(2) * below(8)] = below(2) ? 2047 : -2048;
    if (variant == AT_THE_LIMIT) {
      memset(block + (ptrdiff_t)8 * row, 0, 8 * sizeof *block);
      block[8 * row + 1] = sign * 2047;
      block[8 * row + 2] = sign * (below(16) == 0 ? 962 : 961); /* a row of 32,769 or 32,759 */
    }
  }
}

static void prepare_transform(int variant, int trial) {
  KernelEntry_clear(device->guest.root);
  for (int n = trial < 0 || trial % 50 == 0 ? BATCH : 1 + below(3); n > 0; n--) {
    int32_t block[64] = {0};
    make_block(variant, block);
    int32_t place = 8 * (below(ROWS / 8) * STRIDE + below(STRIDE / 8));
    KernelEntry_addBlock(device->guest.root, ARRAY(block), below(2) ? place : place + INT32_MIN);
  }
}

static void run_transform(int variant) {
  (void)variant;
  KernelEntry_transform(device->guest.root, ARRAY(output.bytes), STRIDE);
}

/* ---- The display unit. For the pixels, a variant is a format. ---- */

static uint8_t planes[3][ROOM];
static int32_t matrix[4];
static int32_t red_blue[ROOM];
static int32_t green[ROOM];
static int start, pixel_count;

static void prepare_line(int variant, int trial) {
  (void)variant;
  fill(planes[0], sizeof planes[0], trial);
  fill(planes[1], sizeof planes[1], trial / 3);
  fill(planes[2], sizeof planes[2], trial / 3);
  for (int i = 0; i < 4; i++) {
    matrix[i] = (trial % 2 ? 255 * below(2) : below(256)) + (i % 2 ? 256 : -256);
  }
  start = below(20);
  pixel_count = trial < 0 ? 704 : trial < 70 ? trial : below(LINE + 1);
}

static void run_interpolation(int variant) {
  (void)variant;
  uint8_t line[ROOM];
  KernelEntry_interpolate(ARRAY(planes[0]), start, pixel_count / 2, ARRAY(line));
  memcpy(output.bytes, line, (size_t)pixel_count / 2 * 2);
}

/* The differences are each set's own affair, so they are seen only through the pixels. */
static void run_pixels(int format) {
  KernelEntry_colorDifferences(ARRAY(planes[1]), ARRAY(planes[2]), start & 1, (pixel_count + 1) / 2,
                               ARRAY(matrix), ARRAY(red_blue), ARRAY(green));
  void (*const draw[])(TeaVM_Array *, TeaVM_Array *, TeaVM_Array *, int32_t, TeaVM_Array *, int32_t) = {
      KernelEntry_xrgb8888, KernelEntry_rgb565, KernelEntry_rgbaBytes, KernelEntry_rgb};
  int32_t elements = format == RGBA_BYTES ? FRAME : FRAME / (int32_t)pixel_bytes(format);
  draw[format](ARRAY(planes[0]), ARRAY(red_blue), ARRAY(green), pixel_count,
               BYTES(output.bytes, elements), start);
}

static const struct kernel kernels[] = {{"prediction", 16, prepare_prediction, run_prediction},
                                        {"IDCT", BLOCK_VARIANTS, prepare_transform, run_transform},
                                        {"interpolation", 1, prepare_line, run_interpolation},
                                        {"pixels", 4, prepare_line, run_pixels}};

/* ---- The harness ---- */

/* A twin that left all to the plain kernel would pass, so its refusals are counted. */
static const struct kernel_set *watched;
static int refusals;

static bool watch_transform(const struct blocks *blocks, uint8_t *target, ptrdiff_t stride) {
  bool done = watched->transform(blocks, target, stride);
  refusals += !done;
  return done;
}

static void run_trial(const struct kernel_set *set, const struct kernel *kernel, int variant, int trial) {
  twins = set;
  dice = 1000 * (uint64_t)trial + (uint64_t)variant;
  fill(output.bytes, FRAME, trial / 3);
  CALL(device, CHANGE, (kernel->prepare(variant, trial), kernel->run(variant)));
  CHECK(device_error(device) == NULL);
}

static int compare(const struct kernel_set *set, const struct kernel *kernel, int variant) {
  static uint8_t expected[FRAME];
  struct kernel_set watching = *set;
  watching.transform = watch_transform;
  watched = set;
  refusals = 0;
  for (int trial = 0; trial < TRIALS; trial++) {
    run_trial(NULL, kernel, variant, trial);
    memcpy(expected, output.bytes, FRAME);
    run_trial(&watching, kernel, variant, trial);
    if (memcmp(expected, output.bytes, FRAME) != 0) {
      fprintf(stderr, "%s: %s %d differs in trial %d\n", set->name, kernel->name, variant, trial);
      return 1;
    }
  }
  if (kernel->run == run_transform) {
    CHECK(variant < AT_THE_LIMIT ? refusals == 0 : refusals > TRIALS / 8);
    CHECK(variant != AT_THE_LIMIT || refusals < TRIALS * 7 / 8);
  }
  return 0;
}

static double nanoseconds(const struct kernel_set *set, const struct kernel *kernel, int variant) {
  enum { ROUNDS = 7, CALLS = 200 };
  run_trial(set, kernel, variant, -1);
  double best = 1;
  for (int round = 0; round < ROUNDS; round++) {
    double before = thread_seconds();
    for (volatile int i = 0; i < CALLS; i++) {
      CALL(device, CHANGE, kernel->run(variant));
    }
    double taken = thread_seconds() - before;
    best = taken < best ? taken : best;
  }
  return 1e9 * best / CALLS;
}

static void print_times(const struct kernel_set *const sets[], int count, const struct kernel *kernel,
                        int variant) {
  printf("%-13s %2d  plain %7.0f ns", kernel->name, variant, nanoseconds(NULL, kernel, variant));
  for (int i = count; i-- > 0;) {
    printf("  %s %6.0f ns", sets[i]->name, nanoseconds(sets[i], kernel, variant));
  }
  printf("\n");
}

/* One sample further than the last that fits, in the source and then in the target. */
static void a_batch_out_of_bounds_fails_whole(const struct kernel_set *set) {
  twins = set;
  for (int shift = 0; shift <= 32; shift += 32) {
    memset(output.bytes, 7, FRAME);
    memset(reference, 9, FRAME);
    jobs[0] = 0;
    jobs[1] = (int64_t)(FRAME - 15 * STRIDE - 15) << shift;
    job_count = 2;
    CALL(device, LOOK, run_prediction(0));
    CHECK(device_error(device) != NULL && output.bytes[0] == 7);
  }
  int32_t block[64] = {64};
  CALL(device, LOOK,
       (KernelEntry_clear(device->guest.root), KernelEntry_addBlock(device->guest.root, ARRAY(block), 0),
        KernelEntry_addBlock(device->guest.root, ARRAY(block), FRAME - 7 * STRIDE - 7), run_transform(0)));
  CHECK(device_error(device) != NULL && output.bytes[0] == 7);
}

int main(int argc, char **argv) {
  bool timing = argc == 2 && strcmp(argv[1], "--time") == 0;
  CHECK(argc == 1 || timing);
  device = device_new(KernelEntry_newResiduals, 0, false);
  CHECK(device != NULL);
  const struct kernel_set *sets[MAX_SETS];
  int count = usable_sets(sets);
  int differing = 0;
  for (const struct kernel *kernel = kernels; kernel < kernels + COUNT(kernels); kernel++) {
    for (int variant = 0; variant < kernel->variants; variant++) {
      for (int i = 0; i < count; i++) {
        differing += compare(sets[i], kernel, variant);
      }
      if (timing) {
        print_times(sets, count, kernel, variant);
      }
    }
  }
  for (int i = 0; i < count; i++) {
    a_batch_out_of_bounds_fails_whole(sets[i]);
    printf("%s: %s\n", sets[i]->name, differing ? "a twin differs" : "the plain kernels' bytes");
  }
  device_free(device);
  if (count == 0) {
    fputs("this build has no twins to test\n", stderr);
  }
  return differing > 0 || count == 0;
}
