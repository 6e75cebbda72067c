package io.github.cl450.c.translate;

import io.github.cl450.c.entry.Natives;
import io.github.cl450.c.entry.Substitutes;
import io.github.cl450.mpeg.simd.KernelSwitch;
import java.util.Map;
import java.util.Set;
import org.teavm.model.BasicBlock;
import org.teavm.model.ClassHolder;
import org.teavm.model.ClassHolderTransformer;
import org.teavm.model.ClassHolderTransformerContext;
import org.teavm.model.Instruction;
import org.teavm.model.MethodHolder;
import org.teavm.model.MethodReference;
import org.teavm.model.Program;
import org.teavm.model.ValueType;
import org.teavm.model.instructions.ExitInstruction;
import org.teavm.model.instructions.InvokeInstruction;

/** Cuts the chip off from what needs a JVM, before TeaVM looks at what it reaches. */
final class Seams implements ClassHolderTransformer {
  private static final String SIMD = "io.github.cl450.mpeg.simd.";

  /** A call of each of these goes to the static method of the same name in another class. */
  private static final Map<String, Class<?>> REDIRECTED =
      Map.of(
          SIMD + "Longs.getBigEndian",
          Natives.class,
          SIMD + "Longs.getLittleEndian",
          Natives.class,
          SIMD + "Longs.setLittleEndian",
          Natives.class,
          SIMD + "KernelSwitch.waitsForWork",
          Substitutes.class,
          "java.lang.StrictMath.cos",
          Substitutes.class,
          "java.lang.Float.floatToRawIntBits",
          Natives.class,
          "io.github.cl450.chip.debug.Snapshot.checksum",
          Substitutes.class);

  /** The warm-up's threads, and stack traces. Each returns nothing, or its object. */
  private static final Set<String> EMPTIED =
      Set.of(SIMD + "KernelSwitch.<clinit>", "java.lang.Throwable.fillInStackTrace");

  private static final MethodReference FOR_WORK =
      new MethodReference(
          Substitutes.class, "forWork", KernelSwitch.class, int.class, Object.class);

  @Override
  public void transformClass(ClassHolder type, ClassHolderTransformerContext context) {
    for (MethodHolder method : type.getMethods()) {
      if (EMPTIED.contains(type.getName() + "." + method.getName())) {
        method.setProgram(empty(method));
      } else if (method.getProgram() != null) {
        for (BasicBlock block : method.getProgram().getBasicBlocks()) {
          for (Instruction instruction : block) {
            if (instruction instanceof InvokeInstruction call) {
              redirect(call, context);
            }
          }
        }
      }
    }
  }

  private static void redirect(InvokeInstruction call, ClassHolderTransformerContext context) {
    MethodReference method = call.getMethod();
    Class<?> other = REDIRECTED.get(method.getClassName() + "." + method.getName());
    if (other != null) {
      call.setMethod(new MethodReference(other.getName(), method.getDescriptor()));
    } else if (method.getName().equals(FOR_WORK.getName())
        && context
            .getHierarchy()
            .isSuperType(SIMD + "KernelSwitch", method.getClassName(), false)) {
      call.replace(
          Corrections.call(
              FOR_WORK, call.getReceiver(), call.getInstance(), call.getArguments().get(0)));
    }
  }

  private static Program empty(MethodHolder method) {
    Program program = new Program();
    ExitInstruction exit = new ExitInstruction();
    program.createVariable();
    exit.setValueToReturn(method.getResultType() == ValueType.VOID ? null : program.variableAt(0));
    program.createBasicBlock().add(exit);
    return program;
  }
}
