package io.github.cl450.app;

import io.github.cl450.mpeg.simd.VectorModule;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Loads {@code jdk.incubator.vector} into a running JVM. With {@code --add-modules}, every start
 * would be slower and print a warning. The jar's manifest opens the way; without it the plain
 * kernels run.
 */
final class VectorLoader implements Supplier<@Nullable Module> {
  private VectorLoader() {}

  static void install() {
    String asked = System.getenv("CL450_KERNELS");
    if (asked != null && System.getProperty(VectorModule.PROPERTY) == null) {
      System.setProperty(VectorModule.PROPERTY, asked);
    }
    VectorModule.setLoader(new VectorLoader());
  }

  @Override
  public @Nullable Module get() {
    try {
      Class<?> modules = Class.forName("jdk.internal.module.Modules");
      return (Module) modules.getMethod("loadModule", String.class).invoke(null, VectorModule.NAME);
    } catch (ReflectiveOperationException unavailable) {
      return null;
    }
  }
}
