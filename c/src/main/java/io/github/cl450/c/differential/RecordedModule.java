package io.github.cl450.c.differential;

import static io.github.cl450.c.differential.ProgramFile.NO_BYTES;
import static io.github.cl450.c.differential.ProgramFile.mix;

import io.github.cl450.chip.cd32.Cd32Module;
import java.nio.charset.StandardCharsets;

/** A CD32 module whose every call goes into a program, with what it gave. */
final class RecordedModule {
  final ProgramFile program = new ProgramFile();

  /** How many of the samples that were read are not 0. */
  long loudSamples;

  private final Cd32Module module = new Cd32Module();
  private final HostField field = new HostField();

  RecordedModule() {
    module.setListener(program);
    add(Op.NEW_MODULE, 0, 0, NO_BYTES, module.maxSnapshotSize());
  }

  int step(Op op, long first, int second) {
    int offset = (int) first;
    long result = 0;
    switch (op) {
      case READ -> result = module.read(offset);
      case WRITE -> module.write(offset, second);
      case READ_BYTE -> result = module.readByte(offset);
      case WRITE_BYTE -> module.writeByte(offset, second);
      case RESET -> module.reset();
      case ADVANCE -> module.advance(first);
      case VSYNC -> module.vsync();
      case ODD_FIELD -> {
        result = 2 * Integer.toUnsignedLong(module.borderColor()) + (module.isOddField() ? 1 : 0);
        module.setOddField(first != 0);
      }
      case HSYNC -> module.hsync();
      case READ_LINE -> {
        int[] pixels = new int[offset];
        module.readLine(pixels, 0, offset);
        result = ProgramFile.digest(pixels);
      }
      case FIELD_BUFFER -> module.setFieldBuffer(field.newBuffer(offset * second), offset);
      case FIELD_OUTPUT ->
          field.setOutput(
              offset,
              second,
              module::setFieldOutput,
              module::setFieldOutput,
              module::setFieldOutput);
      case FIELD -> result = field.digest();
      case PICTURE ->
          result = RecordedChip.digest(module.probe().outputWindow(), module.shownPicture());
      case PEEK -> result = module.peek(offset);
      case PEEK_HMEM -> result = module.probe().hmem(offset);
      case AUDIO -> result = audio(offset);
      default -> throw new IllegalArgumentException(op.name());
    }
    add(op, first, second, NO_BYTES, result);
    return (int) result;
  }

  /** Has C compare its snapshot with Java's, and gives it. */
  byte[] save() {
    byte[] saved = module.saveSnapshot();
    add(Op.SAVE, 0, 0, saved, mix(0, saved, 0, saved.length));
    return saved;
  }

  void restore(byte[] snapshot) {
    add(Op.RESTORE, 0, 0, snapshot, ProgramFile.tryRestore(module::restoreSnapshot, snapshot));
  }

  /** Changes what {@link #save} gave last. {@code place} counts back from the CL450's snapshot. */
  void restoreChanged(byte[] saved, int place, int change) {
    int chip = new String(saved, StandardCharsets.ISO_8859_1).indexOf("CL450SNP");
    ProgramFile.Changed changed = ProgramFile.Changed.of(saved, chip - 1 - place, change);
    add(
        Op.RESTORE_SAVED,
        changed.at(),
        changed.argument(),
        NO_BYTES,
        ProgramFile.tryRestore(module::restoreSnapshot, changed.bytes()));
  }

  private long audio(int most) {
    short[] samples = new short[2 * most];
    int pairs = module.readAudio(samples, 0, most);
    long digest = mix(mix(mix(0, module.sampleRate()), module.droppedAudio()), pairs);
    digest = mix(digest, module.waitingAudio());
    for (int i = 0; i < 2 * pairs; i++) {
      digest = mix(digest, samples[i] & 0xFFFF);
      loudSamples += samples[i] == 0 ? 0 : 1;
    }
    return digest;
  }

  private void add(Op op, long first, long second, byte[] bytes, long result) {
    int pins = (module.interruptRequest() ? 1 : 0) | (module.showsVideo() ? 2 : 0);
    program.add(op, first, second, bytes, result, pins);
  }
}
