package io.github.cl450.mpeg.foreign;

import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads the picture size from the headers of other codecs. Each gives null for an unsound one. */
final class SizeHeaders {
  private static final int MAX_SIZE = 16_888;
  private static final int ANY = Integer.MAX_VALUE;
  private static final Set<Integer> PLAIN_H264_PROFILES = Set.of(66, 77, 88);
  private static final Set<Integer> HIGH_H264_PROFILES =
      Set.of(44, 83, 86, 100, 110, 118, 122, 128, 244);

  record Size(int width, int height) {}

  private SizeHeaders() {}

  /** ISO 14496-2's video_object_layer. */
  static @Nullable Size mpeg4(HeaderBits bits) {
    bits.skip(9); // random_accessible_vol, video_object_type_indication
    bits.skip(bits.flag() ? 7 : 0); // is_object_layer_identifier
    bits.skip(bits.read(4) == 15 ? 16 : 0); // aspect_ratio_info
    if (bits.flag()) { // vol_control_parameters
      bits.skip(3);
      bits.skip(bits.flag() ? 79 : 0); // vbv_parameters
    }
    bits.require(bits.read(2) == 0); // video_object_layer_shape: rectangular
    bits.marker();
    int resolution = bits.read(16); // vop_time_increment_resolution
    bits.marker();
    bits.skip(bits.flag() ? Math.max(1, 32 - Integer.numberOfLeadingZeros(resolution - 1)) : 0);
    bits.marker();
    int width = bits.read(13);
    bits.marker();
    int height = bits.read(13);
    bits.marker();
    return size(bits, width, height);
  }

  /** H.264's seq_parameter_set_data. */
  static @Nullable Size h264(HeaderBits bits) {
    int profile = bits.read(8);
    bits.require((bits.read(8) & 3) == 0 && bits.read(8) <= 62); // reserved_zero_2bits, level_idc
    bits.golomb(31); // seq_parameter_set_id
    int chroma = 1;
    if (HIGH_H264_PROFILES.contains(profile)) {
      chroma = chromaFormat(bits);
      bits.golomb(6); // bit_depth_luma_minus8
      bits.golomb(6);
      bits.skip(1);
      for (int list = 0, lists = !bits.flag() ? 0 : chroma == 3 ? 12 : 8; list < lists; list++) {
        skipScalingList(bits, !bits.flag() ? 0 : list < 6 ? 16 : 64);
      }
    } else {
      bits.require(PLAIN_H264_PROFILES.contains(profile));
    }
    bits.golomb(12); // log2_max_frame_num_minus4
    int order = bits.golomb(2); // pic_order_cnt_type
    if (order == 0) {
      bits.golomb(12);
    } else if (order == 1) {
      bits.skip(1);
      bits.golomb(ANY);
      bits.golomb(ANY);
      for (int offsets = bits.golomb(255); offsets > 0; offsets--) {
        bits.golomb(ANY);
      }
    }
    bits.golomb(16); // max_num_ref_frames
    bits.skip(1);
    int width = 16 * (bits.golomb(MAX_SIZE) + 1);
    int height = 16 * (bits.golomb(MAX_SIZE) + 1);
    int fields = bits.flag() ? 1 : 2; // frame_mbs_only_flag
    bits.skip(fields);
    return cropped(bits, width, fields * height, chroma, fields);
  }

  /** H.265's seq_parameter_set_rbsp, from the second byte of its NAL unit's header. */
  static @Nullable Size h265(HeaderBits bits) {
    bits.require(bits.read(8) == 1); // nuh_layer_id, nuh_temporal_id_plus1
    bits.skip(4);
    int subLayers = bits.read(3);
    bits.skip(1 + 96); // the general profile, tier and level
    int present = subLayers == 0 ? 0 : bits.read(16);
    bits.skip(88 * Integer.bitCount(present & 0xAAAA) + 8 * Integer.bitCount(present & 0x5555));
    bits.golomb(15); // sps_seq_parameter_set_id
    int chroma = chromaFormat(bits);
    int width = bits.golomb(MAX_SIZE);
    int height = bits.golomb(MAX_SIZE);
    return cropped(bits, width, height, chroma, 1);
  }

  private static int chromaFormat(HeaderBits bits) {
    int chroma = bits.golomb(3);
    bits.skip(chroma == 3 ? 1 : 0); // separate_colour_plane_flag
    return chroma;
  }

  private static void skipScalingList(HeaderBits bits, int length) {
    for (int i = 0, scale = 8; i < length && scale != 0; i++) {
      int code = bits.golomb(256);
      scale = (scale + (code % 2 == 1 ? (code + 1) / 2 : -code / 2)) & 0xFF;
    }
  }

  private static @Nullable Size cropped(
      HeaderBits bits, int width, int height, int chroma, int fields) {
    if (!bits.flag()) {
      return size(bits, width, height);
    }
    int columns =
        (bits.golomb(MAX_SIZE) + bits.golomb(MAX_SIZE)) * (chroma == 1 || chroma == 2 ? 2 : 1);
    int rows = (bits.golomb(MAX_SIZE) + bits.golomb(MAX_SIZE)) * (chroma == 1 ? 2 : 1) * fields;
    return size(bits, width - columns, height - rows);
  }

  private static @Nullable Size size(HeaderBits bits, int width, int height) {
    bits.require(width > 0 && width <= MAX_SIZE && height > 0 && height <= MAX_SIZE);
    return bits.isSound() ? new Size(width, height) : null;
  }
}
