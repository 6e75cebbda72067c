package io.github.cl450.chip;

import static io.github.cl450.chip.Register.CMEM_control;
import static io.github.cl450.chip.Register.CMEM_status;
import static io.github.cl450.chip.Register.CPU_control;
import static io.github.cl450.chip.Register.CPU_iaddr;
import static io.github.cl450.chip.Register.CPU_imem;
import static io.github.cl450.chip.Register.CPU_int;
import static io.github.cl450.chip.Register.CPU_intenb;
import static io.github.cl450.chip.Register.CPU_pc;
import static io.github.cl450.chip.Register.CPU_taddr;
import static io.github.cl450.chip.Register.CPU_tmem;
import static io.github.cl450.chip.Register.DRAM_refcnt;
import static io.github.cl450.chip.Register.HOST_control;
import static io.github.cl450.chip.Register.HOST_intvecr;
import static io.github.cl450.chip.Register.HOST_intvecw;
import static io.github.cl450.chip.Register.HOST_newcmd;
import static io.github.cl450.chip.Register.HOST_raddr;
import static io.github.cl450.chip.Register.HOST_rdata;
import static io.github.cl450.chip.Register.HOST_scr0;
import static io.github.cl450.chip.Register.HOST_scr1;
import static io.github.cl450.chip.Register.HOST_scr2;
import static io.github.cl450.chip.Register.VID_control;
import static io.github.cl450.chip.Register.VID_regdata;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.cl450.chip.testing.Rig;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Chapter 8 and Table 10-1. */
class RegisterTest {
  private final Rig rig = new Rig();

  @ParameterizedTest
  @CsvSource({
    "VID_y,0x00",
    "CMEM_data,0x02",
    "VID_chroma,0x0A",
    "CPU_control,0x20",
    "CPU_pc,0x22",
    "CPU_intenb,0x26",
    "CPU_taddr,0x38",
    "CPU_iaddr,0x3E",
    "CPU_imem,0x42",
    "CPU_tmem,0x46",
    "CPU_int,0x54",
    "HOST_newcmd,0x56",
    "CMEM_control,0x80",
    "CMEM_status,0x82",
    "CMEM_dmactrl,0x84",
    "HOST_raddr,0x88",
    "HOST_rdata,0x8C",
    "HOST_control,0x90",
    "HOST_scr0,0x92",
    "HOST_scr1,0x94",
    "HOST_scr2,0x96",
    "HOST_intvecw,0x98",
    "HOST_intvecr,0x9C",
    "DRAM_refcnt,0xAC",
    "VID_control,0xEC",
    "VID_regdata,0xEE"
  })
  void addressesAreThoseOfTable8x1(Register register, int offset) {
    assertThat(register.address()).isEqualTo(0x100000 + offset);
  }

  @ParameterizedTest
  @CsvSource({
    "CMEM_control,0x63,0",
    "CMEM_dmactrl,0x1FF,0x1E0",
    "CPU_control,1,0",
    "CPU_pc,0x3FF,0",
    "CPU_int,2,0",
    "CPU_intenb,0x12,0",
    "CPU_iaddr,0x3FE,0",
    "CPU_taddr,0x7F,0",
    "DRAM_refcnt,0xFFF,0",
    "HOST_control,0xC081,1",
    "HOST_newcmd,1,0",
    "HOST_raddr,0xF,0",
    "HOST_scr0,0x7FFF,0",
    "HOST_scr1,0x7FFF,0",
    "HOST_scr2,0x1FFF,0",
    "VID_control,0x3E,0",
    "VID_regdata,0xFFFF,0"
  })
  void onlyDefinedBitsStick(Register register, int ones, int zeros) {
    rig.write(register, 0xFFFF);
    assertThat(rig.read(register)).isEqualTo(ones);
    rig.write(register, 0);
    assertThat(rig.read(register)).isEqualTo(zeros);
  }

  @ParameterizedTest
  @CsvSource({
    "VID_sela,0,0xFFFF,0xA8C6",
    "VID_selb,1,0xFFFF,0x4967",
    "VID_selmode,7,1,1",
    "VID_selactive,8,0x7FF,0x57F",
    "VID_selbor,9,0x3FF,60",
    "VID_selR,10,0xFF,0",
    "VID_selGB,11,0xFFFF,0",
    "VID_selaux,12,0xFF,0xFF"
  })
  void indirectRegistersHaveTheirWidthsAndDefaults(
      VideoRegister register, int id, int mask, int afterStart) {
    rig.write(VID_control, id << 1);
    rig.write(VID_regdata, 0xFFFF);
    assertThat(rig.read(VID_regdata)).isEqualTo(mask);
    rig.host.boot();
    assertThat(rig.probe.register(register)).isEqualTo(afterStart);
  }

  @Test
  void upperAddressBitsDoNotSelectARegister() {
    rig.chip.write(0x17FFAC, 622);
    assertThat(rig.read(DRAM_refcnt)).isEqualTo(622);
    assertThat(rig.chip.read(0xF000AC)).isEqualTo(622);
  }

  @Test
  void dramTakesBytesHighFirstAndTheSecondBankIsOptional() {
    Cl450 large = new Cl450(DramSize.TWO_BANKS);
    large.write(0xFFFFE, 0x1234);
    large.writeByte(0xFFFFF, 0xAB);
    assertThat(large.read(0xFFFFE)).isEqualTo(0x12AB);
    assertThat(large.readByte(0xFFFFE)).isEqualTo(0x12);
    assertThat(large.read(0x7FFFE)).isZero();
    rig.chip.write(0xFFFFE, 0x1234);
    assertThat(rig.chip.read(0xFFFFE)).isEqualTo(0xFFFF);
    assertThat(rig.chip.read(0x7FFFE)).isZero();
  }

  @Test
  void aByteReadOfARegisterGivesItsHalfAndBreaksTheRule() {
    Rig halted = new Rig();
    halted.write(Register.HOST_intvecw, 0x0345);
    halted.write(Register.HOST_newcmd, 1);
    halted.broken.clear();
    int vector = Register.HOST_intvecr.address();
    int command = Register.HOST_newcmd.address();
    assertThat(
            IntStream.of(vector, vector + 1, command, command + 1, HostBus.CMEM)
                .map(halted.chip::readByte))
        .containsExactly(3, 0x45, 0, 1, 0);
    assertThat(halted.broken).containsOnly(Rule.BYTE_ACCESS).hasSize(5);
  }

  @Test
  void hmemAddressStepsOnWritesOnly() {
    rig.write(HOST_raddr, 15);
    rig.write(HOST_rdata, 0x1111, 0x2222);
    assertThat(rig.read(HOST_raddr)).isEqualTo(1);
    assertThat(rig.host.readHmem(0)).isEqualTo(0x2222);
    assertThat(rig.host.readHmem(15)).isEqualTo(0x1111);
    assertThat(rig.read(HOST_raddr)).isEqualTo(15);
  }

  @Test
  void imemTakesPairsHighHalfFirst() {
    rig.write(CPU_iaddr, 2 * 7);
    rig.write(CPU_imem, 0x1234, 0x5678, 0x0ABC, 0xDEF0);
    assertThat(rig.read(CPU_iaddr)).isEqualTo(2 * 9);
    assertThat(rig.probe.imem(7)).isEqualTo(0x12345678);
    assertThat(rig.probe.imem(8)).isEqualTo(0x0ABCDEF0);
  }

  @Test
  void imemAddressBit0ChoosesTheHalf() {
    rig.write(CPU_iaddr, 7);
    rig.write(CPU_imem, 0x5678);
    rig.write(CPU_iaddr, 6);
    rig.write(CPU_imem, 0x1234);
    assertThat(rig.probe.imem(3)).isEqualTo(0x12345678);
  }

  @Test
  void tmemAddressStepsOnReadsAndWrites() {
    rig.write(CPU_taddr, 127);
    rig.write(CPU_tmem, 5, 6);
    rig.write(CPU_taddr, 127);
    assertThat(List.of(rig.read(CPU_tmem), rig.read(CPU_tmem), rig.read(CPU_taddr)))
        .containsExactly(5, 6, 1);
  }

  @Test
  void cpuInterruptsStayPendingOnlyWhileHalted() {
    rig.chip.vsync();
    rig.write(HOST_newcmd, 1);
    assertThat(rig.read(CPU_int)).isEqualTo(0x12);
    rig.host.boot();
    rig.chip.vsync();
    assertThat(rig.read(CPU_int)).isZero();
    assertThat(rig.read(CPU_intenb)).isEqualTo(0x12);
  }

  @Test
  void scrCountsGclkThroughTheDivisorAndLatchesOnTheLowRead() {
    rig.write(HOST_scr2, 0x1000 | (10 << 3) | 7);
    rig.write(HOST_scr1, 0x7FFF);
    rig.write(HOST_scr0, 0x7FFE);
    rig.chip.advance(19);
    rig.chip.sclk(1000);
    assertThat(rig.read(HOST_scr0)).isEqualTo(0x7FFF);
    rig.chip.advance(21);
    assertThat(rig.read(HOST_scr1)).isEqualTo(0x7FFF);
    assertThat(rig.read(HOST_scr2) & 7).isEqualTo(7);
    assertThat(List.of(rig.read(HOST_scr0), rig.read(HOST_scr1), rig.read(HOST_scr2) & 7))
        .containsExactly(2, 0, 0);
  }

  @Test
  void scrCountsSclkWhenCsIsClear() {
    rig.write(HOST_scr2, 3 << 3);
    rig.chip.advance(5000);
    rig.chip.sclk(31);
    assertThat(rig.read(HOST_scr0)).isEqualTo(10);
  }

  @Test
  void theMicroapplicationFixesTheDivisorAt444() {
    rig.host.boot();
    rig.write(HOST_scr2, 1 << 3);
    rig.chip.advance(40_000_000);
    assertThat(rig.host.readScr()).isEqualTo(90_090);
  }

  @ParameterizedTest
  @CsvSource({
    "0x0000,5,-1,true",
    "0x8000,5,-1,true",
    "0x4000,5,0x42,true",
    "0xC000,4,-1,true",
    "0xC000,5,0x42,false"
  })
  void vectorsFollowTable8x7(int control, int priority, int vector, boolean stillAsserted) {
    rig.write(HOST_intvecw, 0xFD42);
    assertThat(rig.read(HOST_intvecr)).isEqualTo(0x542);
    rig.write(HOST_control, control);
    byte[] before = rig.chip.saveSnapshot();
    assertThat(rig.chip.peekVector(priority)).isEqualTo(vector);
    assertThat(rig.chip.saveSnapshot()).isEqualTo(before);
    assertThat(rig.broken).isEmpty();
    assertThat(rig.chip.interruptAcknowledge(priority)).isEqualTo(vector);
    assertThat(rig.chip.interruptRequest()).isEqualTo(stillAsserted);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void eitherResetHaltsTheCpuAndRestoresTheVector(boolean bySoftware) {
    rig.host.boot();
    rig.setDram(3, 0xBEEF);
    rig.write(HOST_intvecw, 0x542);
    rig.write(HOST_control, 0x4000);
    if (bySoftware) {
      rig.write(CMEM_control, 0x40);
      assertThat(rig.read(CMEM_control)).isEqualTo(0x40);
    } else {
      rig.chip.reset();
    }
    assertThat(rig.read(CPU_control)).isZero();
    assertThat(rig.read(HOST_intvecr)).isEqualTo(0x000F);
    assertThat(rig.read(HOST_control)).isEqualTo(0x0081);
    assertThat(rig.dram(3)).isEqualTo(0xBEEF);
  }

  @Test
  void startUpSetsTable10x1AndClearsHmem() {
    rig.write(CMEM_control, 0x20);
    rig.write(HOST_control, 0xC000);
    rig.write(HOST_rdata, IntStream.rangeClosed(1, 16).toArray());
    rig.write(HOST_newcmd, 1);
    rig.pour(3);
    rig.write(CPU_pc, 0);
    rig.write(CPU_control, 1);
    assertThat(IntStream.range(0, 16).map(rig.host::readHmem)).containsOnly(0);
    assertThat(
            Stream.of(
                    HOST_newcmd,
                    CMEM_control,
                    HOST_control,
                    HOST_scr2,
                    HOST_scr1,
                    HOST_scr0,
                    CMEM_status)
                .map(rig::read))
        .containsExactly(0, 0x22, 0x81, 0x1DE0, 0, 0, 0);
  }

  @Test
  void scrKeepsItsCountAndItsRemainderOverALongTime() {
    rig.write(HOST_scr2, 0x1000 | (7 << 3));
    rig.chip.advance(7 * (1L << 31) + 6);
    assertThat(rig.probe.scr()).isEqualTo(1L << 31);
    rig.chip.advance(1);
    assertThat(rig.probe.scr()).isEqualTo((1L << 31) + 1);
  }

  @Test
  void aDivisorOfZeroDividesBy512AndANewOneKeepsTheCount() {
    rig.chip.sclk(3 * 512);
    assertThat(rig.probe.scr()).isEqualTo(3);
    rig.write(HOST_scr2, 2 << 3);
    rig.chip.sclk(5);
    rig.write(HOST_scr2, 2 << 3);
    rig.chip.sclk(1);
    assertThat(rig.probe.scr()).isEqualTo(6);
  }

  @Test
  void scrIsWrittenInThreeParts() {
    rig.write(HOST_scr2, 5);
    rig.write(HOST_scr1, 0x1234);
    rig.write(HOST_scr0, 0x4321);
    assertThat(rig.probe.scr()).isEqualTo((5L << 30) | (0x1234 << 15) | 0x4321);
    assertThat(Stream.of(HOST_scr0, HOST_scr1, HOST_scr2).map(rig::read))
        .containsExactly(0x4321, 0x1234, 5);
  }

  @Test
  void aMissingBankBeginsRightAfterTheFirst() {
    rig.setDram(0x3FFFF, 0x1234);
    rig.setDram(0x40000, 0x1234);
    assertThat(IntStream.of(0, 0x3FFFF, 0x40000).map(rig::dram)).containsExactly(0, 0x1234, 0xFFFF);
  }
}
