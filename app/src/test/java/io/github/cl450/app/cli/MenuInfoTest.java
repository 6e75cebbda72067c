package io.github.cl450.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonParser;
import io.github.cl450.mpeg.MpegFile;
import io.github.cl450.mpeg.testing.Fixtures;
import io.github.cl450.mpeg.testing.MenuDiscs;
import java.io.IOException;
import org.junit.jupiter.api.Test;

/** The expected lists are those of the XML files in {@code fixtures/menu}. */
class MenuInfoTest {
  @Test
  void theTextSaysWhereEachChoiceLeads() throws IOException {
    try (MpegFile file = MpegFile.open(MenuDiscs.image("svcd"))) {
      assertThat(MenuText.of(file))
          .isEqualTo(
              """

              Menu  3 lists
                List 1       selection, on still 1
                             1            list 2 (track 1), hot spot 20,20 to 110,90
                             2            list 3 (end, asks for disc 2)
                             Default      list 2 (track 1)
                List 2       plays track 1
                             Next         list 3 (end, asks for disc 2)
                             Then         list 3 (end, asks for disc 2)
                List 3       end, asks for disc 2, showing still 2
              """);
    }
    try (MpegFile file = MpegFile.open(MenuDiscs.image("vcd"))) {
      assertThat(MenuText.of(file).replaceAll(" +", " "))
          .contains(
              "Next list 2 (selection, on still 2), hot spot 200,210 to 250,250",
              "List 3 plays track 1, track 3\n Return list 1 (selection, on still 1)\n Then the end",
              "Default the selection with the number of the chapter",
              "List 6 selection, on track 3 2 times\n 20 list 1 (selection, on still 1)\n After 2 s list 10 (track 2)",
              "plays track 1; waits 2 s at auto-pauses",
              "plays track 1 from entry 2; 0.8 s of each; waits 70 s after each",
              "over and over; a choice waits for its end",
              "After 1 s a selection at random");
    }
  }

  @Test
  void theJsonHasEveryField() throws IOException {
    try (MpegFile file = MpegFile.open(MenuDiscs.image("svcd"))) {
      assertThat(MenuJson.of(file))
          .isEqualTo(
              JsonParser.parseString(
                  """
                  {lists: [
                    {number: 1, kind: selection, item: {kind: still, number: 1, entryPoint: null},
                     loops: 1, delayed: false, multiDefault: false, numeric: true,
                     selections: [{number: 1, list: 2}, {number: 2, list: 3}],
                     hotSpots: [{key: null, selection: 1, left: 20, top: 20, right: 110, bottom: 90}],
                     timeoutSeconds: null, timeout: null,
                     next: null, previous: null, return: null, default: 2},
                    {number: 2, kind: play, items: [{kind: track, number: 1, entryPoint: null}],
                     playSeconds: null, waitSeconds: 0, autoPauseSeconds: 0,
                     next: 3, previous: null, return: null, default: null},
                    {number: 3, kind: end, nextDisc: 2, item: {kind: still, number: 2, entryPoint: null},
                     next: null, previous: null, return: null, default: null}]}
                  """));
    }
  }

  @Test
  void aPlainFileHasNoMenu() throws IOException {
    try (MpegFile file = MpegFile.open(Fixtures.path("sync/count.mpg"))) {
      assertThat(MenuText.of(file)).isEmpty();
      assertThat(MenuJson.of(file).isJsonNull()).isTrue();
    }
  }
}
