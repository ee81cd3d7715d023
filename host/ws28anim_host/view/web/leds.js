// Draws each strip in a picture of its own.

import { isSolid, makeTurnable, turned } from "./solid.js";

const WIDEST_PITCH = 90;
const COMFORTABLE_PITCH = 11;
const UNLIT = 24; // The grey that light.py gives an LED that is off

let canvases = [];

export function showStrips(holder, strips, redraw) {
  canvases = strips.map(() => document.createElement("canvas"));
  holder.replaceChildren(...strips.map((strip, index) => {
    const figure = Object.assign(document.createElement("figure"), { className: strip.points ? "shaped" : "" });
    const textContent = strip.title + (isSolid(strip) ? ". Drag to turn it" : "");
    figure.append(Object.assign(document.createElement("figcaption"), { textContent }), canvases[index]);
    if (isSolid(strip)) makeTurnable(canvases[index], index, redraw);
    return figure;
  }));
}

export function drawStrips(strips, encoded) {
  strips.forEach((strip, index) => {
    const colors = Uint8Array.from(atob(encoded[index]), (letter) => letter.charCodeAt(0));
    const [context, width, height] = prepare(canvases[index]);
    if (!width || !height || !strip.count) return;
    const arrange = isSolid(strip) ? turned : strip.points ? shaped : inRows;
    const { pitch, places, reach } = arrange(strip, width, height, index);
    const color = (at, less = 0) => `rgb(${[0, 1, 2].map((channel) => colors[at * 3 + channel] - less)})`;
    drawGlow(context, width, height, places, [pitch, reach], (at) => color(at, UNLIT));
    const dots = places.map(([x, y, size = 1], at) => ({ x, y, size, at }));
    for (const { x, y, size, at } of dots.sort((a, b) => a.size - b.size)) { // The nearest go on top
      context.fillStyle = color(at);
      context.beginPath();
      context.arc(x, y, Math.max(pitch * size * 0.36, 0.7), 0, 2 * Math.PI);
      context.fill();
    }
  });
}

// Returns a cleared context that measures in CSS pixels, and its size.
export function prepare(canvas) {
  const { clientWidth: width, clientHeight: height } = canvas;
  canvas.width = width * devicePixelRatio;
  canvas.height = height * devicePixelRatio;
  const context = canvas.getContext("2d");
  context.scale(devicePixelRatio, devicePixelRatio);
  return [context, width, height];
}

function shaped({ points, size }, width, height) {
  const pitch = Math.min(WIDEST_PITCH, width / (size[0] + 1), height / (size[1] + 1));
  const left = (width - (size[0] - 1) * pitch) / 2;
  const top = (height - (size[1] - 1) * pitch) / 2;
  return { pitch, reach: pitch, places: points.map(([x, y]) => [left + x * pitch, top + y * pitch]) };
}

// A plain strip reads like text, in as few rows as leave its LEDs large enough to see.
function inRows({ count }, width, height) {
  const pitchIn = (rows) => Math.min(WIDEST_PITCH, width / (Math.ceil(count / rows) + 2), height / (rows * 1.5));
  let rows = 1;
  while (pitchIn(rows) < COMFORTABLE_PITCH && pitchIn(rows + 1) > pitchIn(rows)) rows++;
  const [across, pitch] = [Math.ceil(count / rows), pitchIn(rows)];
  const left = (width - (across - 1) * pitch) / 2;
  const place = (at) => [left + (at % across) * pitch, ((Math.floor(at / across) + 0.5) * height) / rows];
  return { pitch, reach: height / rows / 3, places: Array.from({ length: count }, (_, at) => place(at)) };
}

// The light on the wall behind: the LEDs drawn tiny, then stretched so far that they blur.
function drawGlow(context, width, height, places, [pitch, reach], color) {
  const [across, down] = [Math.min(3 / pitch, 1), Math.min(6 / reach, 1)];
  const size = [Math.ceil(width * across), Math.ceil(height * down)];
  const [sharp, soft] = [0, 1].map(() => new OffscreenCanvas(...size).getContext("2d"));
  places.forEach(([x, y], at) => {
    sharp.fillStyle = color(at);
    sharp.fillRect(Math.round((x - pitch / 2) * across), (y - reach / 2) * down, Math.ceil(pitch * across), reach * down);
  });
  soft.filter = "blur(2.5px)";
  soft.drawImage(sharp.canvas, 0, 0);
  context.imageSmoothingQuality = "high";
  context.globalAlpha = 0.5;
  context.drawImage(soft.canvas, 0, 0, size[0] / across, size[1] / down);
  context.globalAlpha = 1;
}
