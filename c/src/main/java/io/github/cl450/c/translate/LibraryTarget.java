package io.github.cl450.c.translate;

import io.github.cl450.c.entry.Natives;
import java.io.IOException;
import java.lang.reflect.Proxy;
import java.util.Map;
import java.util.TreeMap;
import org.teavm.ast.Expr;
import org.teavm.ast.InvocationExpr;
import org.teavm.backend.c.CTarget;
import org.teavm.backend.c.generate.CNameProvider;
import org.teavm.backend.c.intrinsic.Intrinsic;
import org.teavm.backend.c.intrinsic.IntrinsicContext;
import org.teavm.dependency.DependencyAnalyzer;
import org.teavm.dependency.MethodDependency;
import org.teavm.model.AccessLevel;
import org.teavm.model.ListableClassHolderSource;
import org.teavm.model.MethodHolder;
import org.teavm.model.MethodReader;
import org.teavm.model.MethodReference;
import org.teavm.model.Program;
import org.teavm.model.ValueType;
import org.teavm.model.optimization.InliningFilterFactory;
import org.teavm.vm.BuildTarget;
import org.teavm.vm.TeaVMTargetController;

/**
 * TeaVM's C back end, for a library with a runtime of its own. That collects garbage only between
 * calls, so the code needs no shadow stack and no write barrier, and shares nothing between chips.
 */
final class LibraryTarget extends CTarget {
  private final Library library;

  private final CNameProvider names;
  private final Map<String, MethodReference> entries = new TreeMap<>();

  LibraryTarget(Library library) {
    this(library, new CNameProvider());
  }

  private LibraryTarget(Library library, CNameProvider names) {
    super(names);
    this.library = library;
    this.names = names;
    setObfuscated(true); // leaves out the names for stack traces
    addIntrinsic(context -> new NativeCalls());
  }

  /** For each entry, the glue's name for it and TeaVM's. */
  Map<String, String> entryNames() {
    Map<String, String> functions = new TreeMap<>();
    entries.forEach((name, method) -> functions.put(name, names.forMethod(method)));
    return functions;
  }

  /** See {@link Corrections#apply}. */
  @Override
  public void setController(TeaVMTargetController controller) {
    super.setController(
        (TeaVMTargetController)
            Proxy.newProxyInstance(
                getClass().getClassLoader(),
                new Class<?>[] {TeaVMTargetController.class},
                (proxy, method, arguments) ->
                    method.getName().equals("isFriendlyToDebugger")
                        ? true
                        : method.invoke(controller, arguments)));
  }

  @Override
  public void contributeDependencies(DependencyAnalyzer analyzer) {
    super.contributeDependencies(analyzer);
    for (Class<?> entry : library.entries()) {
      for (MethodReader method : analyzer.getClassSource().get(entry.getName()).getMethods()) {
        if (method.getLevel() == AccessLevel.PUBLIC && !method.getName().equals("main")) {
          entries.put(entry.getSimpleName() + "_" + method.getName(), method.getReference());
          link(analyzer, method);
        }
      }
    }
  }

  private static void link(DependencyAnalyzer analyzer, MethodReader method) {
    MethodDependency dependency = analyzer.linkMethod(method.getReference());
    for (int i = 0; i < method.parameterCount(); i++) {
      if (!(method.parameterType(i) instanceof ValueType.Primitive)) {
        dependency.propagate(i + 1, analyzer.getType(method.parameterType(i)));
      }
    }
    dependency.use();
  }

  /** The C compiler inlines, and {@link Corrections} must find the calls that it replaces. */
  @Override
  public InliningFilterFactory getInliningFilter() {
    return caller -> callee -> false;
  }

  @Override
  public boolean needsSystemArrayCopyOptimization() {
    return false;
  }

  @Override
  public void afterOptimizations(Program program, MethodReader method) {}

  @Override
  public void emit(ListableClassHolderSource classes, BuildTarget target, String outputName)
      throws IOException {
    for (String name : classes.getClassNames()) {
      for (MethodHolder method : classes.get(name).getMethods()) {
        Program program = method.getProgram();
        if (program == null) {
          continue;
        }
        if (name.startsWith("org.teavm.") || method.getName().endsWith("LowLevel")) {
          // TeaVM's runtime, which the linker drops, needs its constants where they are used.
          for (int i = 0; i < program.variableCount(); i++) {
            program.variableAt(i).setDebugName(null);
          }
        } else {
          Corrections.apply(program);
        }
      }
    }
    super.emit(classes, target, outputName);
  }

  private static final class NativeCalls implements Intrinsic {
    @Override
    public boolean canHandle(MethodReference method) {
      return method.getClassName().equals(Natives.class.getName());
    }

    @Override
    public void apply(IntrinsicContext context, InvocationExpr call) {
      context.writer().print("Natives_" + call.getMethod().getName() + "(");
      String separator = "";
      for (Expr argument : call.getArguments()) {
        context.writer().print(separator);
        context.emit(argument);
        separator = ", ";
      }
      context.writer().print(")");
    }
  }
}
