package io.github.cl450.c.translate;

import io.github.cl450.c.entry.Crc32;
import io.github.cl450.c.entry.Natives;
import io.github.cl450.c.entry.Substitutes;
import io.github.cl450.c.entry.Twins;
import java.util.Map;
import org.teavm.model.BasicBlock;
import org.teavm.model.ClassHolder;
import org.teavm.model.ClassHolderTransformer;
import org.teavm.model.ClassHolderTransformerContext;
import org.teavm.model.Instruction;
import org.teavm.model.MethodHolder;
import org.teavm.model.MethodReference;
import org.teavm.model.Program;
import org.teavm.model.instructions.ExitInstruction;
import org.teavm.model.instructions.InvokeInstruction;

/** Cuts the chip off from what needs a JVM, before TeaVM looks at what it reaches. */
final class Seams implements ClassHolderTransformer {
  private static final String LONGS = "io.github.cl450.mpeg.simd.Longs.";
  private static final String KERNELS = "io.github.cl450.mpeg.video.kernel.Kernels.";
  private static final String VIDEO = "io.github.cl450.chip.video.";
  private static final String SNAPSHOT = "io.github.cl450.chip.debug.Snapshot.";

  /** A call of each of these goes to another static method with the same descriptor. */
  private static final Map<String, String> REDIRECTED =
      Map.ofEntries(
          Map.entry(LONGS + "getBigEndian", of(Natives.class, "getBigEndian")),
          Map.entry(LONGS + "getLittleEndian", of(Natives.class, "getLittleEndian")),
          Map.entry(LONGS + "setLittleEndian", of(Natives.class, "setLittleEndian")),
          Map.entry("java.lang.Float.floatToRawIntBits", of(Natives.class, "floatToRawIntBits")),
          Map.entry("java.lang.StrictMath.cos", of(Substitutes.class, "cos")),
          Map.entry(SNAPSHOT + "checksum", of(Crc32.class, "of")),
          Map.entry(SNAPSHOT + "transferOrRefuse", SNAPSHOT + "transfer"),
          Map.entry(KERNELS + "prediction", of(Twins.class, "prediction")),
          Map.entry(KERNELS + "transform", of(Twins.class, "transform")),
          Map.entry(VIDEO + "LineKernels.forPixels", of(Twins.class, "line")),
          Map.entry(VIDEO + "FullRangeKernels.forPixels", of(Twins.class, "fullRange")));

  /** It is left to return its object. */
  private static final String STACK_TRACE = "java.lang.Throwable.fillInStackTrace";

  @Override
  public void transformClass(ClassHolder type, ClassHolderTransformerContext context) {
    for (MethodHolder method : type.getMethods()) {
      if (STACK_TRACE.equals(type.getName() + "." + method.getName())) {
        method.setProgram(returnThis());
      } else if (method.getProgram() != null) {
        for (BasicBlock block : method.getProgram().getBasicBlocks()) {
          for (Instruction instruction : block) {
            if (instruction instanceof InvokeInstruction call) {
              redirect(call);
            }
          }
        }
      }
    }
  }

  private static String of(Class<?> type, String method) {
    return type.getName() + "." + method;
  }

  private static void redirect(InvokeInstruction call) {
    MethodReference method = call.getMethod();
    String other = REDIRECTED.get(method.getClassName() + "." + method.getName());
    if (other != null) {
      int dot = other.lastIndexOf('.');
      call.setMethod(
          new MethodReference(
              other.substring(0, dot), other.substring(dot + 1), method.getSignature()));
    }
  }

  private static Program returnThis() {
    Program program = new Program();
    ExitInstruction exit = new ExitInstruction();
    exit.setValueToReturn(program.createVariable());
    program.createBasicBlock().add(exit);
    return program;
  }
}
