package io.github.cl450.c.translate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import java.util.Map;
import org.junit.jupiter.api.Test;

/** What the linker refuses and drops, on C in the shape that TeaVM writes. */
class LinkerTest {
  private static final String CHECK =
      "    (teavm_initializeClass((TeaVM_Class*) &B_Cls, &initclass_B));\n";
  private static final String HANDLER = "    TEAVM_TRY\n    TEAVM_CATCH\n    TEAVM_END_TRY\n";

  @Test
  void aHandlerThatAnEntryReachesIsRefused() {
    assertThatIllegalStateException()
        .isThrownBy(
            () -> link(function("entry", "    meth_inner();\n") + function("meth_inner", HANDLER)))
        .withMessageStartingWith("meth_inner has a catch or a finally");
  }

  @Test
  void aHandlerThatNothingReachesIsDropped() {
    assertThat(link(function("entry", "") + function("meth_unused", HANDLER)))
        .contains("entry(void)")
        .doesNotContain("TEAVM_TRY");
  }

  @Test
  void aStaticVariableIsRefused() {
    assertThatIllegalStateException()
        .isThrownBy(() -> link(function("entry", "    sfld_count = 1;\n")))
        .withMessage("entry writes a static field");
  }

  @Test
  void onlyWhatAnInitialiserMayCallAsksForClasses() {
    String linked =
        link(
            function("entry", CHECK + "    initclass_A();\n")
                + function("initclass_A", "    TEAVM_METHOD(&A_Cls, A_VT, virt_early)();\n")
                + "A_VT A_Cls = {\n    .virt_early = &meth_early,\n    .virt_late = &meth_late\n};\n"
                + function("meth_early", CHECK)
                + function("meth_late", CHECK)
                + function("initclass_B", ""));
    assertThat(linked)
        .contains("meth_early(void) {\n" + CHECK, "meth_late(void) {\n}", "    initclass_B();\n")
        .containsOnlyOnce(CHECK);
  }

  private static String function(String name, String body) {
    return "void " + name + "() {\n" + body + "}\n";
  }

  private static String link(String text) {
    Linker linker = new Linker();
    linker.add("classes/Test.c", text);
    return linker.link(Map.of("Entry_run", "entry"), "1.0.0");
  }

  @Test
  void onlyWhatMayWaitForAReadListsItsReferences() {
    String locals = "    void* teavm_local_1;\n    int32_t teavm_local_2;\n";
    String linked =
        link(
            function(
                    "entry",
                    locals
                        + "    TEAVM_METHOD(&A_Cls, A_VT, virt_read)();\n    meth_decode();\n    return;\n")
                + "A_VT A_Cls = {\n    .virt_read = &meth_read\n};\n"
                + function("meth_read", "    Natives_read();\n")
                + function("meth_decode", locals));
    assertThat(linked)
        .contains(
            "void* teavm_local_1 = NULL;",
            "ENTER_FRAME(&teavm_local_1);",
            "LEAVE_FRAME;\n    return;")
        .containsOnlyOnce("ENTER_FRAME");
  }
}
