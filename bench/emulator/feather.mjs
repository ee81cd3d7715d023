#!/usr/bin/env node
// Runs a folder as the CIRCUITPY drive of an emulated Feather RP2040 (rp2040js, 125 MHz) and
// prints its console and decoded pins as JSON. emulator.py is the front end.
//
//   node feather.mjs FIRMWARE.uf2 BOOTROM DRIVE [--seconds S] [--frames N]
//                    [--until TEXT] [--after TEXT]
//
// --seconds and --until count from the first --after on the console.
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import { createRequire } from 'node:module';
import os from 'node:os';
import path from 'node:path';
import { parseArgs } from 'node:util';
import { Analyzer } from './analyzer.mjs';

const CYCLE_NS = 8;
const START_UP_NS = 10e9;
const FLASH_BASE = 0x10000000;
const DRIVE_OFFSET = 0x100000;
const BOOTROM_BYTES = 16384;

function fail(message) {
  console.error(message);
  process.exit(2);
}

function loadEmulator() {
  try {
    return createRequire(import.meta.url)('rp2040js');
  } catch (error) {
    if (error.code !== 'MODULE_NOT_FOUND') throw error;
    return fail('rp2040js is not installed. Run: npm install --prefix bench/emulator');
  }
}

// Takes a raw image, or the list of words in rp2040js's demo/bootrom.ts. The file is never run.
function readBootrom(file) {
  const bytes = fs.readFileSync(file);
  if (bytes.length === BOOTROM_BYTES) return new Uint32Array(Uint8Array.from(bytes).buffer);
  const words = bytes.toString().match(/0x[0-9a-f]{8}\b/gi) ?? [];
  if (words.length * 4 !== BOOTROM_BYTES) {
    fail(`${file} is not an RP2040 boot ROM. Use demo/bootrom.ts from github.com/wokwi/rp2040js.`);
  }
  return Uint32Array.from(words, Number);
}

function flashFirmware(mcu, file) {
  const uf2 = fs.readFileSync(file);
  const RP2040_FAMILY = 0xe48bff56;
  if (!uf2.length || uf2.length % 512 || uf2.readUInt32LE(28) !== RP2040_FAMILY) {
    fail(`${file} is not RP2040 firmware. Use the .uf2 from circuitpython.org/board/adafruit_feather_rp2040.`);
  }
  for (let at = 0; at < uf2.length; at += 512) {
    const block = uf2.subarray(at + 32, at + 32 + uf2.readUInt32LE(at + 16));
    mcu.flash.set(block, uf2.readUInt32LE(at + 12) - FLASH_BASE);
  }
}

function flashDrive(mcu, folder) {
  const scratch = fs.mkdtempSync(path.join(os.tmpdir(), 'feather-'));
  const image = path.join(scratch, 'fat.img');
  const files = fs.readdirSync(folder).map((name) => path.resolve(folder, name));
  // mkfs.vfat lives in sbin, which is often not on a user's PATH.
  const options = { stdio: 'pipe', env: { ...process.env, PATH: `${process.env.PATH}:/usr/sbin:/sbin` } };
  let problem;
  try {
    execFileSync('mkfs.vfat', ['-C', '-F12', '-S512', '-s1', '-n', 'CIRCUITPY', image, '2000'], options);
    execFileSync('mcopy', ['-s', '-i', image, ...files, '::'], options);
    mcu.flash.set(fs.readFileSync(image), DRIVE_OFFSET);
  } catch (error) {
    problem = error.code === 'ENOENT'
      ? `${error.path} is missing. Install dosfstools and mtools.`
      : `The 2 MB drive could not be built: ${error.stderr ?? error}`;
  }
  fs.rmSync(scratch, { recursive: true });
  if (problem) fail(problem);
}

const { values: opt, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    seconds: { type: 'string', default: '20' },
    after: { type: 'string', default: '' },
    until: { type: 'string', default: 'Code done running' },
    frames: { type: 'string', default: 'Infinity' },
  },
});
if (positionals.length !== 3) fail('Usage: node feather.mjs FIRMWARE.uf2 BOOTROM DRIVE');
const [firmware, bootrom, drive] = positionals;

const { Simulator, USBCDC, GPIOPinState } = loadEmulator();
const { rp2040: mcu, clock } = new Simulator();
const report = (component, message) => console.error(`${component}: ${message}`);
mcu.logger = { debug() {}, info() {}, warn() {}, error: report };
mcu.loadBootrom(readBootrom(bootrom));
flashFirmware(mcu, firmware);
flashDrive(mcu, drive);

// The BOOTSEL button is read through SIO GPIO_HI_IN: report it released.
const readSio = mcu.sio.readUint32.bind(mcu.sio);
mcu.sio.readUint32 = (offset) => (offset === 0x008 ? 2 : readSio(offset));

// The analogue pins hear the drive's analog.raw, over and over: unsigned 16-bit, 16,000 a second.
const analog = path.join(drive, 'analog.raw');
if (fs.existsSync(analog)) {
  const samples = new Uint16Array(Uint8Array.from(fs.readFileSync(analog)).buffer);
  const convert = mcu.adc.onADCRead;
  mcu.adc.onADCRead = (channel) => {
    const at = clock.nanos * 16e-6;
    const [before, after] = [0, 1].map((step) => samples[(Math.floor(at) + step) % samples.length]);
    mcu.adc.channelValues[channel] = (before + (after - before) * (at % 1)) >> 4;
    convert(channel);
  };
}

// rp2040js runs PIO untimed; here it follows its clock divider and instruction delays.
const machines = mcu.pio.flatMap((pio) => {
  pio.run = () => {};
  return pio.machines.map((sm) => ({ pio, sm, due: 0, stalled: false }));
});
const pioOn = () => !(mcu.pio[0].stopped && mcu.pio[1].stopped);
let edgeTime = null;
// rp2040js ignores the condition of `pull ifempty` unless autopull is on. NeoPxl8 relies on it.
const PULL_IFEMPTY = 0x80c0;
const AUTOPULL = 1 << 17;
function step({ pio, sm }) {
  const control = sm.shiftCtrl;
  if ((pio.instructions[sm.pc] & 0xe0c0) === PULL_IFEMPTY) sm.shiftCtrl |= AUTOPULL;
  sm.step();
  sm.shiftCtrl = control;
}
function stepPio(now) {
  for (const m of machines) {
    const { sm } = m;
    if (!sm.enabled) { m.due = now; continue; }
    const tick = (sm.clockDivInt + sm.clockDivFrac / 256) * CYCLE_NS;
    while (m.due <= now) {
      if (sm.waiting) sm.checkWait();
      if (sm.waiting) { m.stalled = true; m.due = now + tick; break; }
      if (m.stalled) { m.stalled = false; m.due += Math.max(sm.waitDelay, 0) * tick; continue; }
      const before = sm.cycles;
      step(m);
      edgeTime = m.due;
      m.pio.checkChangedPins();
      edgeTime = null;
      m.due += Math.max(sm.cycles - before, 1) * tick;
    }
  }
}

const STATUS_PIXEL = 16;
let frameCount = 0;
const analyzers = mcu.gpio.map(() => new Analyzer());
function onEdge(number, high, now) {
  analyzers[number].edge(high, now);
  if (number !== STATUS_PIXEL) frameCount = Math.max(frameCount, analyzers[number].frames.length);
}
mcu.gpio.forEach((gpio, number) => {
  gpio.addListener((state) => onEdge(number, state === GPIOPinState.High, edgeTime ?? clock.nanos));
});

// rp2040js sends SPI untimed and moves no pin; here MOSI follows the clock.
const SPI_FUNCTION = 1;
const PHASE_0_PAUSE_CLOCKS = 1.5;
mcu.spi.forEach((spi, bus) => {
  const sent = clock.createAlarm(() => spi.completeTransmit(0));
  const pins = mcu.gpio.filter(({ index }) => index % 4 === 3 && ((index >> 3) & 1) === bus);
  let level = 0;
  spi.onTransmit = (value) => {
    const tick = 1e9 / spi.clockFrequency;
    const mosi = pins.find((pin) => pin.functionSelect === SPI_FUNCTION);
    for (let at = 0; mosi && at < spi.dataBits; at++) {
      const bit = (value >> (spi.dataBits - 1 - at)) & 1;
      if (bit !== level) onEdge(mosi.index, bit, clock.nanos + at * tick);
      level = bit;
    }
    const pause = [0, 3].includes(spi.spiMode) ? PHASE_0_PAUSE_CLOCKS : 0;
    sent.schedule((spi.dataBits + pause) * tick);
  };
});

let serial = '';
let started = false;
let done = false;
let timeLimit = START_UP_NS;
const decoder = new TextDecoder();
const cdc = new USBCDC(mcu.usbCtrl);
cdc.onSerialData = (data) => {
  serial += decoder.decode(data, { stream: true });
  const start = serial.indexOf(opt.after);
  if (start < 0) return;
  if (!started) timeLimit = clock.nanos + Number(opt.seconds) * 1e9;
  started = true;
  done ||= serial.includes(opt.until, start + opt.after.length);
};

mcu.core.PC = FLASH_BASE;
const frameLimit = Number(opt.frames);
while (!done && clock.nanos < timeLimit && frameCount < frameLimit) {
  const pioWasOn = pioOn();
  // A real core does not sleep while an interrupt is pending. rp2040js does, and never wakes.
  if (mcu.core.pendingInterrupts & mcu.core.enabledInterrupts) mcu.core.waiting = false;
  if (mcu.core.waiting) clock.tick(Math.min(clock.nanosToNextAlarm || 1e5, pioWasOn ? 400 : 1e5));
  else clock.tick(mcu.core.executeInstruction() * CYCLE_NS);
  if (pioWasOn) stepPio(clock.nanos);
  else if (pioOn()) for (const m of machines) m.due = clock.nanos;
}

if (!started) fail(`The firmware did not start code.py. Its console says:\n${serial}`);
const pins = {};
analyzers.forEach((analyzer, number) => {
  analyzer.closeFrame();
  if (analyzer.frames.length) pins[number] = { timing: analyzer.timing, frames: analyzer.frames };
});
const text = serial.replace(/\x1b\][^\x1b]*\x1b\\|\x1b\[[0-9;]*[A-Za-z]|\r/g, '').trim();
console.log(JSON.stringify({ console: text, finished: done, pins }));
