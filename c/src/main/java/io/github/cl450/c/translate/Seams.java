package io.github.cl450.c.translate;

import io.github.cl450.c.entry.Crc32;
import io.github.cl450.c.entry.LineTwins;
import io.github.cl450.c.entry.MpegSubstitutes;
import io.github.cl450.c.entry.Natives;
import io.github.cl450.c.entry.Substitutes;
import io.github.cl450.c.entry.Twins;
import java.io.InputStream;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.teavm.model.BasicBlock;
import org.teavm.model.ClassHolder;
import org.teavm.model.ClassHolderTransformer;
import org.teavm.model.ClassHolderTransformerContext;
import org.teavm.model.ElementModifier;
import org.teavm.model.Instruction;
import org.teavm.model.MethodHolder;
import org.teavm.model.MethodReference;
import org.teavm.model.Program;
import org.teavm.model.TryCatchBlock;
import org.teavm.model.ValueType;
import org.teavm.model.Variable;
import org.teavm.model.instructions.EmptyInstruction;
import org.teavm.model.instructions.ExitInstruction;
import org.teavm.model.instructions.IntegerConstantInstruction;
import org.teavm.model.instructions.InvokeInstruction;
import org.teavm.model.instructions.JumpInstruction;
import org.teavm.model.instructions.MonitorEnterInstruction;
import org.teavm.model.instructions.MonitorExitInstruction;
import org.teavm.model.instructions.NullConstantInstruction;
import org.teavm.model.optimization.UnreachableBasicBlockEliminator;

/** Cuts a library off from what needs a JVM, before TeaVM looks at what it reaches. */
final class Seams implements ClassHolderTransformer {
  private static final String MPEG = "io.github.cl450.mpeg.";
  private static final String LONGS = MPEG + "simd.Longs.";
  private static final String KERNELS = MPEG + "video.kernel.Kernels.";
  private static final String SCHEDULER = MPEG + "video.stream.Scheduler.";
  private static final String USER_DATA = MPEG + "disc.sector.UserData.";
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
          Map.entry(VIDEO + "LineKernels.forPixels", of(LineTwins.class, "line")),
          Map.entry(VIDEO + "FullRangeKernels.forPixels", of(LineTwins.class, "fullRange")));

  /** The same for the decoder alone. Its tables of floats come out alike with any libm. */
  private static final Map<String, String> REDIRECTED_IN_DECODER =
      Map.ofEntries(
          Map.entry("java.lang.StrictMath.cos", of(Natives.class, "cos")),
          Map.entry("java.lang.StrictMath.sin", of(Natives.class, "sin")),
          Map.entry("java.lang.Math.cos", of(Natives.class, "cos")),
          Map.entry("java.lang.Math.sin", of(Natives.class, "sin")),
          Map.entry("java.lang.Math.pow", of(Natives.class, "pow")),
          Map.entry("java.lang.Integer.parseInt", of(MpegSubstitutes.class, "parseInt")),
          Map.entry("java.lang.Integer.valueOf", of(MpegSubstitutes.class, "box")),
          Map.entry("java.lang.Math.round", of(MpegSubstitutes.class, "round")),
          Map.entry("java.lang.reflect.Array.newInstance", of(MpegSubstitutes.class, "newObjects")),
          Map.entry("java.lang.Math.sqrt", of(Natives.class, "sqrt")),
          Map.entry(MPEG + "io.ByteSources.of", of(MpegSubstitutes.class, "source")),
          Map.entry(
              MPEG + "color.ColorKernels.forPixels", MPEG + "color.PlainRowConverter.forPixels"),
          Map.entry(MPEG + "disc.image.ChdImage.read", of(MpegSubstitutes.class, "readChd")),
          Map.entry(MPEG + "disc.sector.Edc.load", of(MpegSubstitutes.class, "loadWords")),
          Map.entry(
              MPEG + "video.stream.StreamDecoder.heapBytes",
              of(MpegSubstitutes.class, "heapBytes")),
          Map.entry(
              MPEG + "track.index.SeekTable.maxPointBytes",
              of(MpegSubstitutes.class, "maxPointBytes")),
          Map.entry(USER_DATA + "holdWeakly", of(Natives.class, "holdWeakly")),
          Map.entry(USER_DATA + "held", of(Natives.class, "held")));

  /**
   * These do nothing, and give null, 0 or false: there is one thread, no reflection and no file
   * system.
   */
  private static final Set<String> EMPTIED =
      Set.of(
          SCHEDULER + "startWorker",
          SCHEDULER + "sleep",
          SCHEDULER + "join",
          SCHEDULER + "keep",
          "java.lang.Object.identity", // so all identity hash codes are 0
          "java.lang.Class.getName",
          "java.lang.Class.toString",
          "java.lang.Class.getComponentType",
          "java.lang.Class.getSuperclass",
          "java.lang.Object.notify",
          "java.lang.Object.notifyAll",
          MPEG + "io.Interrupts.check",
          MPEG + "disc.image.DiscImages.readSheet",
          MPEG + "disc.image.DiscImages.beside",
          MPEG + "menu.psd.MenuReading.of");

  /**
   * An exception ends the call, and no handler runs. Those of these methods only close an input,
   * which the glue does, or meet what cannot happen without threads and files.
   */
  private static final Set<String> UNHANDLED =
      Set.of(
          MPEG + "source.Source.open",
          MPEG + "source.LayoutProbe.detect",
          MPEG + "io.OpenFiles.close",
          "java.util.AbstractMap.equals",
          SCHEDULER + "run");

  /** It is left to return its object. */
  private static final String STACK_TRACE = "java.lang.Throwable.fillInStackTrace";

  private final Map<String, String> redirected = new HashMap<>(REDIRECTED);

  Seams(Library library) {
    if (library == Library.MPEG) {
      redirected.putAll(REDIRECTED_IN_DECODER);
    }
  }

  @Override
  public void transformClass(ClassHolder type, ClassHolderTransformerContext context) {
    for (MethodHolder method : type.getMethods()) {
      String name = type.getName() + "." + method.getName();
      method.getModifiers().remove(ElementModifier.SYNCHRONIZED);
      if (STACK_TRACE.equals(name)) {
        method.setProgram(returnThis());
      } else if (EMPTIED.contains(name)) {
        method.getModifiers().remove(ElementModifier.NATIVE);
        method.setProgram(returnNothing(method));
      } else if (method.getProgram() != null) {
        // The substitutes may call what they stand for.
        edit(
            method.getProgram(),
            UNHANDLED.contains(name),
            !type.getName().equals(MpegSubstitutes.class.getName()));
      }
    }
  }

  private void edit(Program program, boolean unhandled, boolean redirects) {
    Set<BasicBlock> unlocking = new HashSet<>();
    for (BasicBlock block : program.getBasicBlocks()) {
      for (Instruction instruction : block) {
        if (instruction instanceof InvokeInstruction call && redirects) {
          redirect(call);
        } else if (instruction instanceof MonitorEnterInstruction
            || instruction instanceof MonitorExitInstruction) {
          unlocking.add(block);
          instruction.replace(new EmptyInstruction());
        }
      }
    }
    // The handler of a synchronized block does nothing but unlock.
    boolean locksOnly = !unlocking.isEmpty();
    for (BasicBlock block : program.getBasicBlocks()) {
      for (TryCatchBlock handler : block.getTryCatchBlocks()) {
        locksOnly &= handler.getExceptionType() == null && leadsTo(handler.getHandler(), unlocking);
      }
    }
    if (unhandled || locksOnly) {
      program.getBasicBlocks().forEach(block -> block.getTryCatchBlocks().clear());
      new UnreachableBasicBlockEliminator().optimize(program);
    }
  }

  private static boolean leadsTo(BasicBlock block, Set<BasicBlock> targets) {
    return targets.contains(block)
        || (block.getLastInstruction() instanceof JumpInstruction jump
            && targets.contains(jump.getTarget()));
  }

  private static String of(Class<?> type, String method) {
    return type.getName() + "." + method;
  }

  private void redirect(InvokeInstruction call) {
    MethodReference method = call.getMethod();
    String other = redirected.get(method.getClassName() + "." + method.getName());
    // Of ByteSources.of, only that of a stream.
    if (other != null
        && (!method.getName().equals("of")
            || method.parameterType(0).isObject(InputStream.class))) {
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

  private static Program returnNothing(MethodHolder method) {
    Program program = new Program();
    for (int i = 0; i <= method.parameterCount(); i++) {
      program.createVariable();
    }
    BasicBlock block = program.createBasicBlock();
    ExitInstruction exit = new ExitInstruction();
    if (method.getResultType() != ValueType.VOID) {
      Variable result = program.createVariable();
      if (method.getResultType() instanceof ValueType.Primitive) {
        IntegerConstantInstruction zero = new IntegerConstantInstruction();
        zero.setReceiver(result);
        block.add(zero);
      } else {
        NullConstantInstruction none = new NullConstantInstruction();
        none.setReceiver(result);
        block.add(none);
      }
      exit.setValueToReturn(result);
    }
    block.add(exit);
    return program;
  }
}
