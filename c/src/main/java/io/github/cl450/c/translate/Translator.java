package io.github.cl450.c.translate;

import io.github.cl450.c.entry.RuntimeEntry;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.teavm.callgraph.CallGraphNode;
import org.teavm.diagnostics.DefaultProblemTextConsumer;
import org.teavm.diagnostics.Problem;
import org.teavm.model.MethodReference;
import org.teavm.model.PreOptimizingClassHolderSource;
import org.teavm.model.ReferenceCache;
import org.teavm.parsing.ClasspathClassHolderSource;
import org.teavm.parsing.ClasspathResourceProvider;
import org.teavm.vm.MemoryBuildTarget;
import org.teavm.vm.TeaVM;
import org.teavm.vm.TeaVMBuilder;
import org.teavm.vm.TeaVMOptimizationLevel;

/**
 * Writes the libraries as C: {@code Translator VERSION GLUE_FOLDER FOLDER}. In the folder it leaves
 * the translated code alone, for clang-tidy, and under {@code source} each library's one file and
 * the header of names.
 */
public final class Translator {
  private Translator() {}

  public static void main(String[] args) throws IOException {
    Path folder = Path.of(args[2]);
    for (Library library : Library.values()) {
      String translated = translate(library, args[0]);
      Files.writeString(folder.resolve(library.fileName + ".inc"), translated);
      Files.writeString(
          folder.resolve("source/src/" + library.fileName + ".c"),
          Amalgamation.of(Path.of(args[1], library.fileName + ".c"), translated));
    }
    Files.writeString(folder.resolve("source/include/cl450_names.h"), NamesHeader.text());
  }

  private static String translate(Library library, String version) {
    LibraryTarget target = new LibraryTarget(library);
    MemoryBuildTarget files = new MemoryBuildTarget();
    TeaVM vm = teaVm(library, target);
    vm.build(files, "cl450");
    List<Problem> problems = vm.getProblemProvider().getSevereProblems();
    for (Problem problem : problems) {
      DefaultProblemTextConsumer text = new DefaultProblemTextConsumer();
      problem.render(text);
      System.err.println(text.getText() + ", in " + callers(vm, problem.getLocation().getMethod()));
    }
    if (!problems.isEmpty()) {
      System.exit(1);
    }
    Linker linker = new Linker();
    for (String name : new TreeSet<>(files.getNames())) {
      linker.add(name, new String(files.getContent(name), StandardCharsets.UTF_8));
    }
    return linker.link(target.entryNames(), version);
  }

  /** A method and one chain of its callers, as far as this project's code. */
  private static String callers(TeaVM vm, MethodReference method) {
    Set<MethodReference> chain = new LinkedHashSet<>();
    CallGraphNode node = vm.getDependencyInfo().getCallGraph().getNode(method);
    while (node != null
        && chain.add(node.getMethod())
        && !node.getMethod().getClassName().startsWith("io.github.")) {
      node =
          node.getCallerCallSites().stream()
              .flatMap(site -> site.getCallers().stream())
              .filter(caller -> !chain.contains(caller.getMethod()))
              .findFirst()
              .orElse(null);
    }
    return chain.stream()
        .map(one -> one.getClassName() + "." + one.getName())
        .collect(Collectors.joining(", from "));
  }

  private static TeaVM teaVm(Library library, LibraryTarget target) {
    ClassLoader loader = Translator.class.getClassLoader();
    ReferenceCache cache = new ReferenceCache();
    ClasspathResourceProvider resources = new ClasspathResourceProvider(loader);
    TeaVM vm =
        new TeaVMBuilder(target)
            .setClassLoader(loader)
            .setReferenceCache(cache)
            .setResourceProvider(resources)
            .setClassSource(
                new PreOptimizingClassHolderSource(
                    new ClasspathClassHolderSource(resources, cache, loader)))
            .build();
    vm.setOptimizationLevel(TeaVMOptimizationLevel.ADVANCED);
    vm.add(new Seams(library));
    vm.installPlugins();
    vm.setEntryPoint(RuntimeEntry.class.getName());
    return vm;
  }
}
