package io.github.cl450.mpeg.simd;

import java.util.Set;
import java.util.function.Supplier;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.VectorSpecies;
import org.jspecify.annotations.Nullable;

/** Whether {@code jdk.incubator.vector} can be used here, and if not, why. */
public final class VectorModule {
  /** The module's name. */
  public static final String NAME = "jdk.incubator.vector";

  /** The system property that holds a {@link Mode}. */
  public static final String PROPERTY = "cl450.kernels";

  /** What the user asked for. */
  enum Mode {
    /** Plain kernels, until the vector ones are warm. */
    AUTO,
    PLAIN,
    /** Vector kernels from the start, however slow that is: for tests. */
    VECTOR
  }

  private static volatile @Nullable Supplier<@Nullable Module> loader;

  private VectorModule() {}

  /** Gives an application's own way to load the module, for a JVM started without it. */
  public static void setLoader(Supplier<@Nullable Module> way) {
    loader = way;
  }

  /** The kernels that a long run uses, and why. */
  public static String describe() {
    if (load() == null) {
      return "plain (" + obstacle() + ")";
    }
    return bits() < 128 ? "plain (this CPU has no 128-bit vectors)" : "vector (" + bits() + "-bit)";
  }

  static Mode mode() {
    String asked = System.getProperty(PROPERTY, "");
    return asked.equalsIgnoreCase("plain")
        ? Mode.PLAIN
        : asked.equalsIgnoreCase("vector") ? Mode.VECTOR : Mode.AUTO;
  }

  static boolean mayLoad() {
    return mode() != Mode.PLAIN
        && hasOptimizingCompiler()
        && (loader != null || ModuleLayer.boot().findModule(NAME).isPresent());
  }

  static synchronized @Nullable Module load() {
    if (!mayLoad()) {
      return null;
    }
    Module module = ModuleLayer.boot().findModule(NAME).orElse(null);
    Supplier<@Nullable Module> way = loader;
    if (module == null && way != null) {
      module = way.get();
    }
    if (module != null) {
      VectorModule.class.getModule().addReads(module);
    }
    return module;
  }

  /** The widest integer vector that the kernels use on this CPU. Only once the module is loaded. */
  public static int bits() {
    return Math.min(Processor.BITS, 256);
  }

  /** Whether the JIT can widen and narrow lanes. On x86 it needs AVX, the home of wide floats. */
  public static boolean convertsLanes() {
    return Processor.BITS >= 128
        && (Processor.FLOAT_BITS >= 256
            || !Set.of("amd64", "x86_64", "x86", "i386")
                .contains(System.getProperty("os.arch", "")));
  }

  private static String obstacle() {
    if (mode() == Mode.PLAIN) {
      return "as asked";
    }
    return hasOptimizingCompiler()
        ? "the JVM was started without --add-modules " + NAME
        : "the JVM runs without its optimizing compiler";
  }

  private static boolean hasOptimizingCompiler() {
    String info = System.getProperty("java.vm.info", "");
    return !info.contains("interpreted") && !info.contains("emulated-client");
  }

  /** A class of its own, so that nothing touches the module before it is loaded. */
  private static final class Processor {
    static final int BITS = IntVector.SPECIES_PREFERRED.vectorBitSize();
    static final int FLOAT_BITS = VectorSpecies.ofLargestShape(float.class).vectorBitSize();
  }
}
