package io.github.cl450.mpeg.menu;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.cl450.mpeg.MpegFile;
import io.github.cl450.mpeg.Track;
import io.github.cl450.mpeg.menu.psd.MenuReading;
import io.github.cl450.mpeg.testing.Fixtures;
import io.github.cl450.mpeg.testing.MenuDiscs;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

/** Discs that vcdxbuild made, against what vcdxrip read from them; and the same discs damaged. */
class MenuTablesTest {
  private static final Map<String, MenuKey> KEYS =
      Map.of(
          "prev",
          MenuKey.PREVIOUS,
          "next",
          MenuKey.NEXT,
          "return",
          MenuKey.RETURN,
          "default",
          MenuKey.DEFAULT);

  /** By vcdxrip's names. The second segment item of the Video CD is motion video. */
  private static final Map<String, PlayItem> VCD_ITEMS =
      Map.of(
          "sequence-00", track(1, -1),
          "entry-001", track(1, 1),
          "entry-002", track(1, 2),
          "sequence-01", track(2, -1),
          "segment-0000", still(1),
          "segment-0001", track(3, -1),
          "segment-0002", still(2),
          "segment-0003", still(3));

  private static final Map<String, PlayItem> SVCD_ITEMS =
      Map.of("sequence-00", track(1, -1), "segment-0000", still(1), "segment-0001", still(2));

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"vcd", "svcd"})
  void theListsAreThoseThatVcdxripReads(String name) throws Exception {
    DocumentBuilderFactory factory = DocumentBuilderFactory.newInstance();
    factory.setFeature("http://apache.org/xml/features/nonvalidating/load-external-dtd", false);
    Document ripped =
        factory.newDocumentBuilder().parse(Fixtures.path("menu/" + name + "-ripped.xml").toFile());
    List<Element> lists = children((Element) ripped.getElementsByTagName("pbc").item(0), "*");
    List<String> ids = lists.stream().map(list -> list.getAttribute("id")).toList();
    try (MpegFile file = MpegFile.open(MenuDiscs.write(name, folder))) {
      assertThat(file.warnings()).isEmpty();
      assertThat(file.menu().lists())
          .isNotEmpty()
          .containsExactlyElementsOf(
              lists.stream()
                  .map(list -> expected(list, ids, name.equals("vcd") ? VCD_ITEMS : SVCD_ITEMS))
                  .toList());
    }
  }

  @Test
  void theAutoPauseIsWhereItWasAskedFor() throws IOException {
    try (MpegFile file = MpegFile.open(MenuDiscs.write("vcd", folder))) {
      List<Long> timesUs = new ArrayList<>();
      for (Track track :
          List.of(file.tracks().get(0), file.tracks().get(1), file.stills().get(0))) {
        file.findAutoPauses(track, timesUs::add);
      }
      assertThat(timesUs).hasSize(1);
      // As vcdxrip gives it.
      assertThat(timesUs.get(0)).isCloseTo(2_010_911, within(100L));
    }
  }

  /** Each patch is a place in a table and the bytes to put there. */
  @ParameterizedTest
  @CsvSource({"PSD, 0, 77, no known type", "PSD, 0, 20, command list"})
  void anUnusableFirstListGivesOneWarningAndNoMenu(String table, int at, String bytes, String cause)
      throws IOException {
    byte[] image = MenuDiscs.image("vcd");
    patch(image, (table.equals("PSD") ? MenuDiscs.PSD : MenuDiscs.LOT) + at, bytes);
    try (MpegFile file = MpegFile.open(MenuDiscs.write("vcd", image, folder))) {
      assertThat(file.menu()).isNull();
      assertThat(file.warnings()).singleElement().asString().contains("plain track list", cause);
      assertThat(file.tracks()).hasSize(3);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "PSD, 8, 7000, past the end",
    "PSD, 8, 0001, no known type",
    "PSD, 2, 4F, longer than its room",
    "PSD, 3, FF, above 99",
    "PSD, 18, 0300, lacks 1 of",
    "PSD, 18, FFFF, lacks 1 of",
    "LOT, 2, FFFF, LOT does not lead",
    "LOT, 2, 0005, LOT does not lead",
    "LOT, 4, 0001, ",
    "LOT, 4, 7000, ",
  })
  void oneBadWordLeavesEveryChoice(String table, int at, String bytes, String cause)
      throws IOException {
    byte[] image = MenuDiscs.image("vcd");
    // Without the extended tables, which would stand in.
    patch(image, new String(image, StandardCharsets.ISO_8859_1).indexOf("PSD_X"), "51");
    List<List<PlayItem>> intact;
    try (MpegFile file = MpegFile.open(image)) {
      intact = choices(file.menu());
    }
    patch(image, (table.equals("PSD") ? MenuDiscs.PSD : MenuDiscs.LOT) + at, bytes);
    try (MpegFile file = MpegFile.open(image)) {
      assertThat(file.menu()).isNotNull();
      assertThat(choices(file.menu())).hasSize(9).isEqualTo(intact);
      assertThat(file.warnings())
          .hasSize(cause == null ? 0 : 1)
          .allMatch(line -> line.contains(cause));
    }
  }

  /** What the lists behind the first list's selections 1 to 9 play. */
  private static List<List<PlayItem>> choices(DiscMenu menu) {
    Map<Integer, Integer> selections = ((SelectionList) menu.lists().get(0)).selections();
    return IntStream.rangeClosed(1, 9)
        .mapToObj(number -> menu.lists().get(selections.get(number) - 1))
        .map(
            list ->
                list instanceof PlayList play
                    ? play.items()
                    : list instanceof SelectionList selection
                        ? List.of(selection.item())
                        : List.<PlayItem>of())
        .toList();
  }

  @Test
  void aDeadTimeOutWaitsAndPicksNothing() {
    MenuReading reading = read("180001010001FFFFFFFFFFFFFFFF7000" + "0501000200030000" + "1F");
    assertThat(((SelectionList) reading.menu().lists().get(0)).timeoutUs())
        .isEqualTo(MenuList.FOREVER);
  }

  @Test
  void damagedExtendedTablesCostOnlyTheHotSpots() throws IOException {
    byte[] image = MenuDiscs.image("vcd");
    patch(image, new String(image, StandardCharsets.ISO_8859_1).indexOf("\u001A\0\t\1\0\1"), "77");
    try (MpegFile file = MpegFile.open(MenuDiscs.write("vcd", image, folder))) {
      SelectionList first = (SelectionList) file.menu().lists().get(0);
      assertThat(first.selections()).hasSize(9);
      assertThat(first.hotSpots()).isEmpty();
      assertThat(file.warnings()).singleElement().asString().contains("no hot spots");
    }
  }

  @Test
  void anItemThatTheDiscLacksIsMissing() throws IOException {
    byte[] image = MenuDiscs.image("svcd");
    patch(image, MenuDiscs.PSD + 18, "004D");
    try (MpegFile file = MpegFile.open(MenuDiscs.write("svcd", image, folder))) {
      assertThat(((SelectionList) file.menu().lists().get(0)).item())
          .isEqualTo(new PlayItem(PlayItem.ItemKind.MISSING, 77, -1));
      assertThat(file.warnings())
          .containsExactly("the disc lacks 1 of the 3 items that its menu plays");
    }
  }

  @Test
  void aDiscWithoutPlaybackControlHasNoMenuAndNoWarning() throws IOException {
    byte[] image = MenuDiscs.image("vcd");
    patch(image, MenuDiscs.INFO + 44, "00000000"); // psd_size
    try (MpegFile file = MpegFile.open(MenuDiscs.write("vcd", image, folder))) {
      assertThat(file.menu()).isNull();
      assertThat(file.warnings()).isEmpty();
    }
  }

  @Test
  void listsMayNotOverlap() {
    // A play list whose next list is an end list inside it, and the same with the two apart.
    assertThat(read("10010001FFFF0001" + "1FFF000000000002" + "1F").warning()).contains("overlaps");
    assertThat(read("10010001FFFF0002" + "FFFF000000000002" + "1F").menu().lists()).hasSize(2);
  }

  @Test
  void aMenuThatPlaysNothingIsOfNoUse() {
    assertThat(read("10010001FFFF0000" + "FFFF000001000000").warning()).contains("plays nothing");
  }

  private static MenuReading read(String psd) {
    byte[] none = {};
    return MenuReading.of(
        none, new byte[4], HexFormat.of().parseHex(psd), none, none, number -> track(1, -1));
  }

  private static void patch(byte[] image, int at, String hex) {
    byte[] bytes = HexFormat.of().parseHex(hex);
    System.arraycopy(bytes, 0, image, at, bytes.length);
  }

  private static MenuList expected(Element list, List<String> ids, Map<String, PlayItem> names) {
    List<PlayItem> items =
        children(list, "play-item").stream()
            .map(
                item ->
                    item.hasAttribute("ref")
                        ? names.get(item.getAttribute("ref"))
                        : PlayItem.NOTHING)
            .toList();
    PlayItem only = items.isEmpty() ? PlayItem.NOTHING : items.get(0);
    Map<MenuKey, Integer> keys = new HashMap<>();
    Map<Integer, Integer> selections = new HashMap<>();
    List<HotSpot> hotSpots = new ArrayList<>();
    int timeoutList = 0;
    for (Element link : children(list, "*")) {
      int target = ids.indexOf(link.getAttribute("ref")) + 1;
      MenuKey key = KEYS.get(link.getTagName());
      int number = 0;
      if (key != null) {
        keys.put(key, target);
      } else if (link.getTagName().equals("select")) {
        number = (int) value(list, "bsn") + selections.size();
        selections.put(number, target);
      } else if (link.getTagName().equals("timeout")) {
        timeoutList = target;
      }
      if (link.hasAttribute("x2") && !link.getAttribute("x2").equals("0")) {
        int[] edges =
            Stream.of("x1", "y1", "x2", "y2")
                .map(link::getAttribute)
                .mapToInt(Integer::parseInt)
                .toArray();
        hotSpots.add(new HotSpot(key, number, edges[0], edges[1], edges[2], edges[3]));
      }
    }
    List<Element> multiDefault = children(list, "multi-default");
    return switch (list.getTagName()) {
      case "endlist" -> new EndList((int) value(list, "next-volume"), only);
      case "playlist" ->
          new PlayList(
              keys,
              items,
              value(list, "playtime") == 0 ? MenuList.FOREVER : timeUs(list, "playtime"),
              timeUs(list, "wait"),
              timeUs(list, "autowait"));
      default ->
          new SelectionList(
              keys,
              selections,
              !multiDefault.isEmpty(),
              multiDefault.stream().allMatch(tag -> tag.getAttribute("numeric").equals("enabled")),
              only,
              (int) value(list, "loop"),
              children(list, "loop").get(0).getAttribute("jump-timing").equals("delayed"),
              timeUs(list, "wait"),
              timeoutList,
              hotSpots);
    };
  }

  private static long timeUs(Element list, String tag) {
    return value(list, tag) < 0 ? MenuList.FOREVER : Math.round(1e6 * value(list, tag));
  }

  private static double value(Element list, String tag) {
    return children(list, tag).stream()
        .mapToDouble(child -> Double.parseDouble(child.getTextContent()))
        .sum();
  }

  private static List<Element> children(Element parent, String tag) {
    NodeList nodes = parent.getElementsByTagName(tag);
    return IntStream.range(0, nodes.getLength())
        .mapToObj(i -> (Element) nodes.item(i))
        .filter(child -> child.getParentNode().equals(parent))
        .toList();
  }

  private static PlayItem track(int number, int entryPoint) {
    return new PlayItem(PlayItem.ItemKind.TRACK, number, entryPoint);
  }

  private static PlayItem still(int number) {
    return new PlayItem(PlayItem.ItemKind.STILL, number, -1);
  }
}
