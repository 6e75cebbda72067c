package io.github.cl450.mpeg.io;

/** Reads the numbers and tags of binary headers. The caller sees to the bounds. */
public final class Fields {
  private Fields() {}

  public static int u8(byte[] data, int at) {
    return data[at] & 0xFF;
  }

  public static int u16(byte[] data, int at) {
    return u8(data, at) << 8 | u8(data, at + 1);
  }

  public static long u32(byte[] data, int at) {
    return (long) u16(data, at) << 16 | u16(data, at + 2);
  }

  public static long u32LittleEndian(byte[] data, int at) {
    return Integer.toUnsignedLong(Integer.reverseBytes((int) u32(data, at)));
  }

  /** Whether the bytes at {@code at}, all before {@code limit}, are the characters of a tag. */
  public static boolean hasTag(byte[] data, int at, int limit, String tag) {
    if (at + tag.length() > limit) {
      return false;
    }
    for (int i = 0; i < tag.length(); i++) {
      if (u8(data, at + i) != tag.charAt(i)) {
        return false;
      }
    }
    return true;
  }

  /** The index of the first 00 00 01 that lies whole in {@code [from, limit)}, or -1. */
  public static int findStartCode(byte[] data, int from, int limit) {
    int at = from + 2;
    while (at < limit) {
      int last = data[at];
      if (last == 0) {
        at++;
      } else if (last == 1 && data[at - 1] == 0 && data[at - 2] == 0) {
        return at - 2;
      } else {
        at += 3;
      }
    }
    return -1;
  }

  /** A name with its ASCII letters in upper case, which needs none of Unicode's tables. */
  public static String upperCase(String name) {
    char[] chars = name.toCharArray();
    for (int i = 0; i < chars.length; i++) {
      chars[i] = (char) (chars[i] >= 'a' && chars[i] <= 'z' ? chars[i] - 'a' + 'A' : chars[i]);
    }
    return new String(chars);
  }
}
