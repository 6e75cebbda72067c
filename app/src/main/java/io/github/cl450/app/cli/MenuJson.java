package io.github.cl450.app.cli;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import io.github.cl450.mpeg.MpegFile;
import io.github.cl450.mpeg.menu.DiscMenu;
import io.github.cl450.mpeg.menu.EndList;
import io.github.cl450.mpeg.menu.HotSpot;
import io.github.cl450.mpeg.menu.MenuKey;
import io.github.cl450.mpeg.menu.MenuList;
import io.github.cl450.mpeg.menu.PlayItem;
import io.github.cl450.mpeg.menu.PlayList;
import io.github.cl450.mpeg.menu.SelectionList;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** What {@code info --json} prints of a disc's menu. Programs rely on its keys. */
final class MenuJson {
  private MenuJson() {}

  /** JSON's null if there is no menu. */
  static JsonElement of(MpegFile file) {
    DiscMenu menu = file.menu();
    if (menu == null) {
      return JsonNull.INSTANCE;
    }
    JsonArray lists = new JsonArray();
    for (MenuList list : menu.lists()) {
      JsonObject json = new JsonObject();
      json.addProperty("number", lists.size() + 1);
      if (list instanceof PlayList play) {
        addPlayList(json, play);
      } else if (list instanceof SelectionList selection) {
        addSelectionList(json, selection);
      } else if (list instanceof EndList end) {
        json.addProperty("kind", "end");
        json.addProperty("nextDisc", orNull(end.nextDisc()));
        json.add("item", item(end.picture()));
      }
      for (MenuKey key : MenuKey.values()) {
        json.addProperty(name(key), list.keys().get(key));
      }
      lists.add(json);
    }
    JsonObject json = new JsonObject();
    json.add("lists", lists);
    return json;
  }

  private static void addPlayList(JsonObject json, PlayList list) {
    json.addProperty("kind", "play");
    JsonArray items = new JsonArray();
    list.items().forEach(item -> items.add(item(item)));
    json.add("items", items);
    json.add("playSeconds", seconds(list.playTimeUs()));
    json.add("waitSeconds", seconds(list.waitUs()));
    json.add("autoPauseSeconds", seconds(list.autoPauseUs()));
  }

  private static void addSelectionList(JsonObject json, SelectionList list) {
    json.addProperty("kind", "selection");
    json.add("item", item(list.item()));
    json.addProperty("loops", orNull(list.loops()));
    json.addProperty("delayed", list.delayed());
    json.addProperty("multiDefault", list.multiDefault());
    json.addProperty("numeric", list.numeric());
    JsonArray selections = new JsonArray();
    list.selections()
        .forEach(
            (number, target) -> {
              JsonObject selection = new JsonObject();
              selection.addProperty("number", number);
              selection.addProperty("list", target);
              selections.add(selection);
            });
    json.add("selections", selections);
    JsonArray hotSpots = new JsonArray();
    list.hotSpots().forEach(spot -> hotSpots.add(hotSpot(spot)));
    json.add("hotSpots", hotSpots);
    json.add("timeoutSeconds", seconds(list.timeoutUs()));
    json.addProperty("timeout", orNull(list.timeoutList()));
  }

  private static JsonObject hotSpot(HotSpot spot) {
    JsonObject json = new JsonObject();
    MenuKey key = spot.key();
    json.addProperty("key", key == null ? null : name(key));
    json.addProperty("selection", key == null ? Integer.valueOf(spot.selection()) : null);
    json.addProperty("left", spot.left());
    json.addProperty("top", spot.top());
    json.addProperty("right", spot.right());
    json.addProperty("bottom", spot.bottom());
    return json;
  }

  private static JsonObject item(PlayItem item) {
    JsonObject json = new JsonObject();
    json.addProperty("kind", name(item.kind()));
    json.addProperty("number", orNull(item.number()));
    json.addProperty(
        "entryPoint", item.entryPoint() < 0 ? null : Integer.valueOf(item.entryPoint()));
    return json;
  }

  private static JsonElement seconds(long us) {
    return us == MenuList.FOREVER ? JsonNull.INSTANCE : new JsonPrimitive((double) us / 1e6);
  }

  private static @Nullable Integer orNull(int number) {
    return number == 0 ? null : number;
  }

  private static String name(Enum<?> value) {
    return value.name().toLowerCase(Locale.ROOT);
  }
}
