package io.github.cl450.c.translate;

import io.github.cl450.c.entry.RuntimeEntry;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.TreeSet;
import org.teavm.diagnostics.DefaultProblemTextConsumer;
import org.teavm.diagnostics.Problem;
import org.teavm.model.PreOptimizingClassHolderSource;
import org.teavm.model.ReferenceCache;
import org.teavm.parsing.ClasspathClassHolderSource;
import org.teavm.parsing.ClasspathResourceProvider;
import org.teavm.vm.MemoryBuildTarget;
import org.teavm.vm.TeaVM;
import org.teavm.vm.TeaVMBuilder;
import org.teavm.vm.TeaVMOptimizationLevel;

/**
 * Writes the chip as C: {@code Translator VERSION GLUE FOLDER}. In the folder it leaves the
 * translated code alone, for clang-tidy, and under {@code source} the library's one file and the
 * header of names.
 */
public final class Translator {
  private Translator() {}

  public static void main(String[] args) throws IOException {
    LibraryTarget target = new LibraryTarget();
    MemoryBuildTarget files = new MemoryBuildTarget();
    TeaVM vm = teaVm(target);
    vm.build(files, "cl450");
    List<Problem> problems = vm.getProblemProvider().getSevereProblems();
    for (Problem problem : problems) {
      DefaultProblemTextConsumer text = new DefaultProblemTextConsumer();
      problem.render(text);
      System.err.println(text.getText() + ", in " + problem.getLocation().getMethod());
    }
    if (!problems.isEmpty()) {
      System.exit(1);
    }
    Linker linker = new Linker();
    for (String name : new TreeSet<>(files.getNames())) {
      linker.add(name, new String(files.getContent(name), StandardCharsets.UTF_8));
    }
    String translated = linker.link(target.entryNames(), args[0]);
    Path folder = Path.of(args[2]);
    Files.writeString(folder.resolve("translated.inc"), translated);
    Files.writeString(
        folder.resolve("source/src/cl450.c"), Amalgamation.of(Path.of(args[1]), translated));
    Files.writeString(folder.resolve("source/include/cl450_names.h"), NamesHeader.text());
  }

  private static TeaVM teaVm(LibraryTarget target) {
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
    vm.add(new Seams());
    vm.installPlugins();
    vm.setEntryPoint(RuntimeEntry.class.getName());
    return vm;
  }
}
