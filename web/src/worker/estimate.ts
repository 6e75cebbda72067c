import { type ByteSource, MpegError, MpegReader } from "../reader.js";

const LEAD_BYTES = 1 << 18;
const SAMPLE_BYTES = 1 << 19;

async function durationOf(source: ByteSource, start: number, size: number): Promise<number> {
  const reader = await MpegReader.open({
    size,
    read: (position, into) => source.read(start + position, into),
  });
  try {
    return reader.duration();
  } finally {
    reader.close();
  }
}

/**
 * The seconds that a byte lasts, by samples at some fractions of the way; NaN if none can be decoded. Each is
 * the difference of two durations, so that the uneven ends of a cut stream cancel out.
 */
export async function secondsPerByte(source: ByteSource, fractions: number[]): Promise<number> {
  const samples: number[] = [];
  for (const fraction of fractions) {
    const start = Math.floor((fraction * source.size) / LEAD_BYTES) * LEAD_BYTES;
    try {
      const seconds =
        (await durationOf(source, start, LEAD_BYTES + SAMPLE_BYTES)) -
        (await durationOf(source, start, LEAD_BYTES));
      if (seconds > 0) samples.push(seconds / SAMPLE_BYTES);
    } catch (failure) {
      // A piece of a film need not be one, and the other samples stand in for it.
      if (!(failure instanceof MpegError)) throw failure;
    }
  }
  return samples.reduce((sum, sample) => sum + sample, 0) / samples.length;
}
