package io.github.cl450.app;

import static com.tngtech.archunit.base.DescribedPredicate.describe;
import static com.tngtech.archunit.base.DescribedPredicate.not;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.belongToAnyOf;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.fields;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import io.github.cl450.chip.ChipListener;
import io.github.cl450.chip.Probe;
import io.github.cl450.mpeg.Loss;
import io.github.cl450.mpeg.MpegException;
import io.github.cl450.mpeg.color.Images;
import java.lang.module.ModuleFinder;
import java.util.Arrays;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;

/** The directions in which the modules and their packages may depend on each other. */
class ArchitectureTest {
  private static final String ROOT = "io.github.cl450.";
  private static final String MPEG = ROOT + "mpeg..";
  private static final String CHIP = ROOT + "chip..";
  private static final String APP = ROOT + "app..";
  private static final String BOARD = ROOT + "chip.board..";

  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .withImportOption(location -> !location.contains("/testing/"))
          .importPackages("io.github.cl450");

  /**
   * What each package of mpeg may use of the others, besides {@link MpegException} and {@link
   * Loss}.
   */
  private static final Map<String, String> MPEG_USES =
      Map.ofEntries(
          Map.entry(
              "(root)",
              "audio audio.pcm io menu menu.psd source system track.cursor track.index track.payload track.scan track.time video video.stream"),
          // These three use the root package's records, which the scanners fill in.
          Map.entry(
              "track.cursor",
              "(root) audio foreign io source system track.index track.payload track.scan track.time video video.stream video.syntax"),
          Map.entry(
              "track.index",
              "(root) io source system track.payload track.scan track.time video.stream"),
          Map.entry(
              "track.scan",
              "(root) audio audio.frame foreign system system.syntax track.payload video video.stream video.syntax"),
          Map.entry(
              "track.time",
              "io source system system.program system.syntax track.payload track.scan video.stream"),
          Map.entry("track.payload", "audio io source system system.program video.stream"),
          Map.entry(
              "source",
              "audio audio.frame disc disc.image disc.sector foreign io system system.syntax video.syntax wrapper"),
          Map.entry("wrapper", "io"),
          Map.entry("audio.pcm", "audio"),
          Map.entry("disc.image", "disc disc.sector disc.spi io"),
          Map.entry("disc", "disc.sector io system system.syntax"),
          Map.entry("disc.sector", "io system.syntax"),
          Map.entry("disc.spi", "io"),
          Map.entry("system", "foreign io system.program system.syntax"),
          Map.entry("system.program", ""),
          Map.entry("system.syntax", "io"),
          Map.entry("foreign", "io"),
          Map.entry("audio.layer3", "audio.core audio.frame simd"),
          Map.entry("io", ""),
          Map.entry("menu", ""),
          Map.entry("menu.psd", "disc io menu source"),
          Map.entry("audio", "audio.core audio.frame audio.layer3"),
          Map.entry("audio.core", "audio.frame simd"),
          Map.entry("audio.frame", "audio io wrapper"),
          Map.entry("color", "simd video"),
          Map.entry("video", "video.stream"),
          Map.entry("video.stream", "foreign simd video video.core video.syntax"),
          Map.entry("video.core", "video video.kernel video.syntax"),
          Map.entry("video.kernel", "simd"),
          Map.entry("video.syntax", "simd video"),
          Map.entry("simd", ""));

  /** The same for chip, whose root package holds the datasheet's names and wires the units. */
  private static final Map<String, String> CHIP_USES =
      Map.of(
          "(root)",
          "debug host memory micro video",
          "board",
          "(root)",
          "cd32",
          "(root) debug l64111",
          "l64111",
          "(root) debug",
          "micro",
          "(root) debug host memory video",
          "host",
          "(root) debug memory video",
          "memory",
          "(root) debug",
          "video",
          "(root) debug",
          "debug",
          "(root)");

  /** The same for the player's engine. */
  private static final Map<String, String> ENGINE_USES =
      Map.of(
          "(root)",
          "chip menu picture playback sound",
          "menu",
          "playback",
          "playback",
          "chip picture sound",
          "chip",
          "picture",
          "picture",
          "",
          "sound",
          "");

  @Test
  void modulesDependOneWay() {
    forbid(resideInAPackage(MPEG), resideInAnyPackage(CHIP, APP));
    forbid(resideInAPackage(CHIP), resideInAPackage(APP));
  }

  @Test
  void mpegPackagesKeepTheirLayers() {
    checkLayers("mpeg", MPEG_USES);
  }

  @Test
  void chipPackagesKeepTheirLayers() {
    checkLayers("chip", CHIP_USES);
  }

  @Test
  void enginePackagesKeepTheirLayers() {
    checkLayers("app.player.engine", ENGINE_USES);
  }

  /** The layers keep it out of the units; these two are in the root package, but are no pins. */
  @Test
  void boardDoesNotLookInsideTheChip() {
    forbid(resideInAPackage(BOARD), belongToAnyOf(Probe.class, ChipListener.class));
    noClasses()
        .that()
        .resideInAPackage(BOARD)
        .should()
        .accessTargetWhere(
            describe("is no pin", call -> Set.of("probe", "setListener").contains(call.getName())))
        .check(CLASSES);
  }

  @Test
  void onlyImagesNeedsTheDesktopModule() {
    Set<String> desktop =
        ModuleFinder.ofSystem().find("java.desktop").orElseThrow().descriptor().packages();
    forbid(
        resideInAnyPackage(MPEG, CHIP).and(not(belongToAnyOf(Images.class))),
        describe("are in java.desktop", type -> desktop.contains(type.getPackageName())));
  }

  @Test
  void onlyVectorClassesNeedTheVectorModule() {
    forbid(not(named(".*\\.Vector[^.]*")), resideInAPackage("jdk.incubator.vector.."));
  }

  @Test
  void nothingUsesUnsafe() {
    forbid(resideInAnyPackage(MPEG, CHIP, APP), resideInAnyPackage("sun..", "jdk.internal.."));
  }

  @Test
  void chipHasNoThreadsAndNoWallClock() {
    forbid(
        resideInAPackage(CHIP),
        resideInAnyPackage("java.util.concurrent..", "java.time..")
            .or(named("java\\.lang\\.Thread.*|java\\.util\\.(Timer|Date|Calendar)")));
    noClasses()
        .that()
        .resideInAPackage(CHIP)
        .should()
        .callMethod(System.class, "nanoTime")
        .orShould()
        .callMethod(System.class, "currentTimeMillis")
        .check(CLASSES);
  }

  @Test
  void chipHasNoStaticVariables() {
    fields()
        .that()
        .areStatic()
        .and()
        .areDeclaredInClassesThat()
        .resideInAPackage(CHIP)
        .should()
        .beFinal()
        .check(CLASSES);
  }

  /** The commands run without a display, and the player's engine is tested without one. */
  @Test
  void onlyThePlayersWindowsUseSwing() {
    DescribedPredicate<JavaClass> windows =
        resideInAPackage(ROOT + "app.player..")
            .and(not(resideInAPackage(ROOT + "app.player.engine..")));
    forbid(
        not(windows),
        resideInAnyPackage("javax.swing..", "com.formdev..")
            .or(windows.and(not(resideInAPackage(ROOT + "app.player")))));
  }

  private static void checkLayers(String module, Map<String, String> uses) {
    String base = ROOT + module;
    assertThat(CLASSES.that(resideInAPackage(base + "..")))
        .extracting(JavaClass::getPackageName)
        .as("every package has its place in the table")
        .hasSameElementsAs(uses.keySet().stream().map(name -> within(base, name)).toList());
    uses.forEach(
        (name, others) -> {
          String[] allowed =
              Arrays.stream((name + " " + others).split(" "))
                  .map(other -> within(base, other))
                  .toArray(String[]::new);
          forbid(
              resideInAPackage(within(base, name)),
              resideInAPackage(base + "..")
                  .and(not(resideInAnyPackage(allowed)))
                  .and(not(belongToAnyOf(MpegException.class, Loss.class))));
        });
  }

  private static String within(String base, String name) {
    return name.equals("(root)") ? base : base + "." + name;
  }

  private static DescribedPredicate<JavaClass> named(String pattern) {
    return describe("are named " + pattern, type -> type.getName().matches(pattern));
  }

  private static void forbid(
      DescribedPredicate<? super JavaClass> users, DescribedPredicate<? super JavaClass> used) {
    noClasses().that(users).should().dependOnClassesThat(used).check(CLASSES);
  }
}
