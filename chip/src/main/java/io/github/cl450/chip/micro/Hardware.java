package io.github.cl450.chip.micro;

import io.github.cl450.chip.debug.Monitor;
import io.github.cl450.chip.host.Cmem;
import io.github.cl450.chip.host.Hmem;
import io.github.cl450.chip.host.InterruptPins;
import io.github.cl450.chip.host.ScrCounter;
import io.github.cl450.chip.memory.Dram;
import io.github.cl450.chip.memory.DramVariables;
import io.github.cl450.chip.video.DisplayUnit;
import io.github.cl450.chip.video.VideoRegisters;

/** What the microapplication runs on. */
public record Hardware(
    Monitor monitor,
    Cmem cmem,
    Hmem hmem,
    InterruptPins pins,
    ScrCounter scr,
    Dram dram,
    DramVariables variables,
    VideoRegisters video,
    DisplayUnit display) {}
