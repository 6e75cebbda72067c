package io.github.cl450.c.translate;

import io.github.cl450.c.entry.Natives;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.teavm.model.BasicBlock;
import org.teavm.model.Instruction;
import org.teavm.model.MethodReference;
import org.teavm.model.Program;
import org.teavm.model.ValueType;
import org.teavm.model.Variable;
import org.teavm.model.instructions.AssignInstruction;
import org.teavm.model.instructions.BinaryInstruction;
import org.teavm.model.instructions.BinaryOperation;
import org.teavm.model.instructions.CastInstruction;
import org.teavm.model.instructions.CastNumberInstruction;
import org.teavm.model.instructions.CloneArrayInstruction;
import org.teavm.model.instructions.InvocationType;
import org.teavm.model.instructions.InvokeInstruction;
import org.teavm.model.instructions.NegateInstruction;
import org.teavm.model.instructions.NumericOperandType;

/**
 * Rewrites a finished method where TeaVM's C would not mean what the Java does. TeaVM writes Java's
 * operators as C's, whose overflow and long shifts are undefined and whose floats may be fused, and
 * nests calls as arguments, whose order is.
 */
final class Corrections {
  private static final Set<BinaryOperation> DEFINED_ALIKE =
      EnumSet.of(
          BinaryOperation.AND,
          BinaryOperation.OR,
          BinaryOperation.XOR,
          BinaryOperation.COMPARE_GREATER,
          BinaryOperation.COMPARE_LESS);

  /** These know the layout of TeaVM's own arrays. */
  private static final Set<String> OF_ARRAYS =
      Set.of("java.lang.System.arraycopy", "java.util.Arrays.copyOf");

  private Corrections() {}

  static void apply(Program program) {
    // For a debugger's sake, TeaVM gives each named variable a statement of its own.
    for (int i = 0; i < program.variableCount(); i++) {
      program.variableAt(i).setDebugName("v" + i);
    }
    for (BasicBlock block : program.getBasicBlocks()) {
      for (Instruction instruction : block) {
        Instruction corrected = correct(instruction);
        if (corrected != null) {
          corrected.setLocation(instruction.getLocation());
          instruction.replace(corrected);
        }
      }
    }
  }

  private static InvokeInstruction call(
      MethodReference method, @Nullable Variable result, Variable... arguments) {
    InvokeInstruction call = new InvokeInstruction();
    call.setType(InvocationType.SPECIAL);
    call.setMethod(method);
    call.setReceiver(result);
    call.setArguments(arguments);
    return call;
  }

  private static @Nullable Instruction correct(Instruction instruction) {
    if (instruction instanceof BinaryInstruction binary
        && !DEFINED_ALIKE.contains(binary.getOperation())) {
      return operator(
          binary.getOperation().name(),
          binary.getOperandType(),
          binary.getReceiver(),
          binary.getFirstOperand(),
          binary.getSecondOperand());
    } else if (instruction instanceof NegateInstruction negate
        && isInteger(negate.getOperandType())) {
      return operator("NEGATE", negate.getOperandType(), negate.getReceiver(), negate.getOperand());
    } else if (instruction instanceof CastNumberInstruction cast
        && isInteger(cast.getTargetType())
        && !isInteger(cast.getSourceType())) {
      return operator("SATURATE", cast.getTargetType(), cast.getReceiver(), cast.getValue());
    } else if (instruction instanceof CloneArrayInstruction clone) {
      ValueType object = ValueType.object(Object.class.getName());
      return function("clone", object, clone.getReceiver(), clone.getArray());
    } else if (instruction instanceof CastInstruction cast) {
      // Neither library has a cast that can fail.
      AssignInstruction assign = new AssignInstruction();
      assign.setAssignee(cast.getValue());
      assign.setReceiver(cast.getReceiver());
      return assign;
    }
    return instruction instanceof InvokeInstruction call ? arrayFunction(call) : null;
  }

  private static @Nullable Instruction arrayFunction(InvokeInstruction call) {
    MethodReference method = call.getMethod();
    if (!OF_ARRAYS.contains(method.getClassName() + "." + method.getName())) {
      return null;
    }
    Variable[] arguments = call.getArguments().toArray(new Variable[0]);
    return function(method.getName(), method.getReturnType(), call.getReceiver(), arguments);
  }

  private static Instruction operator(
      String name, NumericOperandType type, Variable result, Variable... operands) {
    if (type == NumericOperandType.DOUBLE) {
      return function(
          name.toLowerCase(Locale.ROOT) + "_double", ValueType.DOUBLE, result, operands);
    }
    if (type == NumericOperandType.FLOAT) {
      return function(name.toLowerCase(Locale.ROOT) + "_float", ValueType.FLOAT, result, operands);
    }
    boolean wide = type == NumericOperandType.LONG;
    return function(
        name.toLowerCase(Locale.ROOT) + (wide ? "64" : "32"),
        wide ? ValueType.LONG : ValueType.INTEGER,
        result,
        operands);
  }

  /** A call of {@code Natives_name} in C. Only the type of its result matters to TeaVM. */
  private static Instruction function(
      String name, ValueType type, @Nullable Variable result, Variable... arguments) {
    ValueType[] signature = new ValueType[arguments.length + 1];
    Arrays.fill(signature, ValueType.INTEGER);
    signature[arguments.length] = type;
    return call(new MethodReference(Natives.class.getName(), name, signature), result, arguments);
  }

  private static boolean isInteger(NumericOperandType type) {
    return type == NumericOperandType.INT || type == NumericOperandType.LONG;
  }
}
