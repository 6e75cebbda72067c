package io.github.cl450.chip.testing;

import static io.github.cl450.chip.Interrupt.END_D;
import static io.github.cl450.chip.Interrupt.ERR;
import static io.github.cl450.chip.Interrupt.PIC_V;
import static io.github.cl450.chip.Interrupt.RDY;
import static io.github.cl450.chip.Interrupt.UND;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.cl450.chip.ColorMode;
import io.github.cl450.chip.Command;
import io.github.cl450.chip.CommandState;
import io.github.cl450.chip.HostBus;
import io.github.cl450.chip.Interrupt;
import io.github.cl450.chip.Probe;
import io.github.cl450.chip.Register;
import io.github.cl450.chip.TvStandard;
import io.github.cl450.chip.board.Driver;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;

/**
 * A seeded host that keeps the rules and plays a {@link Film} through the pins, with a format,
 * threshold and packet sizes of its own choice. It notes what the pixel bus shows in each field.
 */
public final class Viewer {
  /** What a host may do besides feeding the chip promptly. */
  public enum Habit {
    STARVES,
    STAMPS,
    PLAYS_TRICKS
  }

  /**
   * A field.
   *
   * @param number that of the picture in it, or -1
   * @param fresh whether PIC-V came with it
   * @param excused whether the chip had a reason to bring no picture
   * @param flushes how many there have been
   */
  public record SeenField(int number, boolean fresh, boolean excused, int flushes) {}

  private static final int STRIDE = 864;
  private static final Command[] TRICKS = {
    Command.Pause, Command.SingleStep, Command.Scan, Command.SlowMotion, Command.DisplayStill
  };

  public final Rig rig = Rig.booted(Interrupt.values());
  public final TvStandard format;
  public final List<SeenField> fields = new ArrayList<>();

  private final Film film;
  private final Random random;
  private final Set<Habit> habits;
  private final int[] pixels = new int[STRIDE * 312];
  private final int maxPacket;
  private int announced;
  private int sent;
  private int idleLines;
  private int status;
  private int flushes;
  private int commandsDue;

  public Viewer(Film film, long seed, Set<Habit> habits) {
    this.film = film;
    this.habits = habits;
    random = new Random(seed);
    format = random.nextBoolean() ? TvStandard.NTSC : TvStandard.PAL;
    rig.tv(format);
    if (random.nextInt(3) == 0) {
      rig.sync.setTv(format == TvStandard.PAL ? TvStandard.NTSC : TvStandard.PAL);
    }
    int threshold = random.nextBoolean() ? 4096 + random.nextInt(38_000) : 42_000;
    maxPacket = 2400 + random.nextInt(1697);
    rig.chip.setFieldBuffer(pixels, STRIDE);
    rig.write(Register.CMEM_dmactrl, 0x10);
    rig.host.setColorMode(ColorMode.YCBCR);
    rig.host.setThreshold(threshold);
    rig.host.writeScr(film.pts(0) - 9000);
    rig.handler = this::serve;
    rig.executed.clear();
    issue(Command.Play);
  }

  /** Runs until the film is used up and its last picture has had time to appear. */
  public Viewer watch() {
    for (int quiet = 0; quiet < 24 && fields.size() < 1500; ) {
      boolean moving = rig.state() == CommandState.PLAY;
      int repeats = rig.repeats;
      status = 0;
      do {
        send();
      } while (!rig.sync.runLine());
      boolean excused =
          !moving || rig.repeats > repeats || UND.isIn(status) || ERR.isIn(status) || idleLines > 0;
      fields.add(new SeenField(look(), PIC_V.isIn(status), excused, flushes));
      if (habits.contains(Habit.PLAYS_TRICKS) && fields.size() < 250 && random.nextInt(9) == 0) {
        playTrick();
      } else if (rig.state() == CommandState.PAUSE && fields.size() >= 250) {
        issue(Command.Play);
      }
      quiet = sent == film.bytes.length && UND.isIn(status) ? quiet + 1 : 0;
    }
    return this;
  }

  /** The numbers of the pictures that came with PIC-V. */
  public List<Integer> shown() {
    return fields.stream().filter(SeenField::fresh).map(SeenField::number).toList();
  }

  private void serve(int bits) {
    status |= bits;
    if ((RDY.isIn(bits) || UND.isIn(bits)) && sent == announced && sent < film.bytes.length) {
      announce();
    }
  }

  private void announce() {
    int end = Math.min(sent + (maxPacket - random.nextInt(1000) & ~1), film.bytes.length);
    Film.Start first = null;
    for (Film.Start start : film.starts) {
      if (start.offset() >= sent && start.offset() < end) {
        if (first != null && start.opensSequence()) {
          end = start.offset() & ~1;
        }
        first = first == null ? start : first;
      }
    }
    boolean stamped =
        habits.contains(Habit.STAMPS)
            && first != null
            && (first.opensSequence() || random.nextInt(4) == 0);
    rig.host.newPacket(end - sent, stamped ? film.pts(first.number()) : Driver.NO_PTS);
    announced = end;
  }

  private void send() {
    if (idleLines > 0) {
      idleLines--;
      return;
    }
    for (; sent < announced && rig.chip.cflevel(); sent += 2) {
      if (habits.contains(Habit.STARVES) && random.nextInt(isNearStart() ? 12 : 3000) == 0) {
        idleLines = random.nextInt(random.nextInt(4) == 0 ? 1500 : 100);
        return;
      }
      rig.chip.write(HostBus.CMEM, (film.bytes[sent] << 8) | (film.bytes[sent + 1] & 0xFF));
    }
  }

  /** Halts at the seams between pictures tell the most. */
  private boolean isNearStart() {
    for (int at = Math.max(sent - 6, 0); at < Math.min(sent + 8, film.bytes.length - 2); at++) {
      if (film.bytes[at] == 0 && film.bytes[at + 1] == 0) {
        return true;
      }
    }
    return false;
  }

  private void playTrick() {
    if (random.nextInt(4) == 0) {
      // After an end code the chip has forgotten the size, so only a sequence header will do.
      boolean knowsSize = film.oneSequence && !shown().isEmpty() && rig.events(END_D).isEmpty();
      rig.command(Command.FlushBitstream, knowsSize ? random.nextInt(3) : 2);
      flushes++;
      sent = random.nextInt(film.bytes.length / 2) & ~1;
      announced = sent;
    } else if (rig.executed.stream().filter(Viewer::isPlayType).count() == commandsDue) {
      boolean resume = rig.state() != CommandState.PLAY && random.nextInt(3) > 0;
      issue(resume ? Command.Play : TRICKS[random.nextInt(TRICKS.length)]);
    }
  }

  private static boolean isPlayType(Command command) {
    return command == Command.Play || List.of(TRICKS).contains(command);
  }

  private void issue(Command command) {
    rig.command(command, 2 + random.nextInt(3));
    commandsDue++;
  }

  /** Checks the field's picture and its stamp against the film, and gives its number. */
  private int look() {
    if (rig.probe.shownType() == null) {
      return -1;
    }
    int corner = STRIDE * rig.probe.outputWindow().top() + rig.probe.outputWindow().left();
    int number = Film.number((pixels[corner] >> 8) & 0xFF);
    byte[] luminance = new byte[Film.WIDTH * Film.HEIGHT];
    for (int i = 0; i < luminance.length; i++) {
      luminance[i] = (byte) (pixels[corner + i / Film.WIDTH * STRIDE + i % Film.WIDTH * 2] >> 8);
    }
    ByteBuffer expected = film.pictures.get(number).planes().slice(0, luminance.length);
    assertThat(ByteBuffer.wrap(luminance).mismatch(expected)).as("picture %d", number).isNegative();
    long pts = rig.probe.shownPts();
    // A header lost just after a picture that is passed over goes unnoticed, and uncounted.
    if (pts != Probe.NO_PTS && !film.hasLostHeader) {
      assertThat(pts).as("stamp of picture %d", number).isCloseTo(film.pts(number), within(2L));
    }
    if (PIC_V.isIn(status) && random.nextInt(3) == 0) {
      rig.host.writeScr(film.pts(number) + random.nextInt(9000) - 2000);
    }
    return number;
  }
}
