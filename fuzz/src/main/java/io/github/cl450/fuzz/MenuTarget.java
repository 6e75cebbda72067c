package io.github.cl450.fuzz;

import io.github.cl450.mpeg.menu.DiscMenu;
import io.github.cl450.mpeg.menu.MenuKey;
import io.github.cl450.mpeg.menu.MenuNavigator;
import io.github.cl450.mpeg.menu.MenuStep;
import io.github.cl450.mpeg.menu.PlayItem;
import io.github.cl450.mpeg.menu.psd.MenuReading;
import io.github.cl450.mpeg.testing.MenuDiscs;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.jspecify.annotations.Nullable;

/**
 * The tables of playback control, and a walk through those that parse. An input is a byte of flags,
 * {@value #LOT_BYTES} bytes of LOT, and the PSD.
 */
final class MenuTarget implements Target {
  private static final int LOT_BYTES = 16;
  private static final int SEED_PSD_BYTES = 1024;
  private static final int INFO_BYTES = 56;
  private static final int SUPER_VIDEO_CD = 1;
  private static final int EXTENDED_TOO = 2;
  private static final int MOVES = 200;
  private static final List<MenuKey> KEYS = List.of(MenuKey.values());

  @Override
  public List<byte[]> seeds() throws IOException {
    List<byte[]> seeds = new ArrayList<>();
    for (String name : List.of("vcd", "svcd")) {
      byte[] image = MenuDiscs.image(name);
      seeds.add(
          ByteBuffer.allocate(1 + LOT_BYTES + SEED_PSD_BYTES)
              .put((byte) (name.equals("svcd") ? SUPER_VIDEO_CD : EXTENDED_TOO))
              .put(image, MenuDiscs.LOT, LOT_BYTES)
              .put(image, MenuDiscs.PSD, SEED_PSD_BYTES)
              .array());
    }
    return seeds;
  }

  @Override
  public boolean run(byte[] input) {
    if (input.length < 1 + LOT_BYTES) {
      return false;
    }
    byte[] lot = Arrays.copyOfRange(input, 1, 1 + LOT_BYTES);
    byte[] psd = Arrays.copyOfRange(input, 1 + LOT_BYTES, input.length);
    byte[] psdX = (input[0] & EXTENDED_TOO) != 0 ? psd : new byte[0];
    MenuReading reading = MenuReading.of(info(input[0]), lot, psd, lot, psdX, MenuTarget::item);
    DiscMenu menu = reading.menu();
    if (menu == null) {
      Target.checkSame(true, reading.warning() != null, "a menu that is refused has a warning");
      return false;
    }
    walk(menu, new Random(Arrays.hashCode(input)));
    return true;
  }

  private static void walk(DiscMenu menu, Random random) {
    MenuNavigator navigator = new MenuNavigator(menu, random);
    MenuStep step = navigator.start();
    for (int i = 0; i < MOVES; i++) {
      if (step instanceof MenuStep.Play play) {
        Target.checkSame(true, play.item().isPlayable(), "an item to play is on the disc");
      }
      navigator.setEntryPoint(random.nextInt(4));
      MenuKey key = KEYS.get(random.nextInt(KEYS.size()));
      step =
          switch (random.nextInt(step instanceof MenuStep.Stop ? 5 : 4)) {
            case 0 -> navigator.finish();
            case 1 -> navigator.press(key);
            case 2 -> navigator.select(random.nextInt(13));
            case 3 -> navigator.skipItem(random.nextBoolean());
            default -> navigator.start();
          };
    }
  }

  /** The top bits of the flags change the offset multiplier. */
  private static byte[] info(byte flags) {
    String id = (flags & SUPER_VIDEO_CD) != 0 ? "SUPERVCD\1" : "VIDEO_CD\2";
    return ByteBuffer.allocate(INFO_BYTES)
        .put(id.getBytes(StandardCharsets.US_ASCII))
        .putInt(44, 1) // psd_size
        .put(51, (byte) (8 ^ (flags >> 2)))
        .putShort(52, (short) LOT_BYTES) // more entries than there are
        .array();
  }

  /** A disc that lacks every seventh item. */
  private static @Nullable PlayItem item(int number) {
    return number % 7 == 0 ? null : new PlayItem(PlayItem.ItemKind.TRACK, number, number % 3 - 1);
  }
}
