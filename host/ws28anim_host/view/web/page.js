// Draws what runner.py publishes. The user's text only ever goes into textContent.

import { showControls } from "./controls.js";
import { drawStrips, prepare, showStrips } from "./leds.js";

const PLOT_SECONDS = 20;
const PLOT_COLORS = ["#5ec8ff", "#8be08b", "#e79cff", "#ffb066"];

const element = (id) => document.getElementById(id);
const state = { paused: false, status: null, scene: null, frame: null };
let history = [];
let connected = false;
let drawPending = false;

function fillList(id, texts) {
  const items = texts.map((text) => Object.assign(document.createElement("li"), { textContent: text }));
  element(id).replaceChildren(...items);
  return items;
}

function showStatus() {
  const { file, crash, notes, board, console: printed } = state.status;
  document.title = `${file} - ws28anim`;
  element("file").textContent = file;
  element("crash").hidden = !crash;
  if (crash) {
    element("crash-place").textContent = crash.line ? `${crash.file}, line ${crash.line}` : crash.file;
    element("crash-source").textContent = crash.source;
    element("crash-message").textContent = crash.message;
  }
  fillList("notes", notes);
  element("board").hidden = !fillList("estimates", board).length;
  element("printed").hidden = !printed;
  element("console").textContent = printed;
  element("console").scrollTop = element("console").scrollHeight;
}

function stateText() {
  if (!connected) return "Not connected: is the preview still running?";
  if (state.status?.crash) return "Stopped by an error. Save the file to try again.";
  if (state.status?.ended) return "Finished. Save the file to run it again.";
  return state.paused ? "Paused" : "Simulating";
}

function showState() {
  if (element("state").textContent !== stateText()) element("state").textContent = stateText();
  element("state").className = stateText() === "Simulating" ? "running" : "";
  element("pause").textContent = state.paused ? "Resume" : "Pause";
}

function drawPlot() {
  const [context, width, height] = prepare(element("plot"));
  const { seconds, supplies } = state.frame;
  const drawn = history.flatMap((sample) => sample.milliamps);
  const most = 1.25 * Math.max(10, ...drawn, ...supplies.map((supply) => supply.budget ?? 0));
  const xOf = (time) => ((time - Math.max(0, seconds - PLOT_SECONDS)) / PLOT_SECONDS) * width;
  const yOf = (milliamps) => height - 2 - (milliamps / most) * (height - 4);
  context.font = "12px system-ui, sans-serif";
  supplies.forEach((supply, index) => {
    context.strokeStyle = context.fillStyle = PLOT_COLORS[index % PLOT_COLORS.length];
    context.setLineDash([]);
    context.lineWidth = 2;
    context.beginPath();
    history.forEach((sample) => context.lineTo(xOf(sample.seconds), yOf(sample.milliamps[index] ?? 0)));
    context.stroke();
    if (supply.budget === null) return;
    context.setLineDash([5, 5]);
    context.lineWidth = 1;
    context.beginPath();
    context.moveTo(0, yOf(supply.budget));
    context.lineTo(width, yOf(supply.budget));
    context.stroke();
    if (supplies.length === 1) context.fillText(`budget ${Math.round(supply.budget)} mA`, 0, yOf(supply.budget) - 5);
  });
}

function supplyText({ name, milliamps, watts, budget, limit }) {
  const against = budget === null ? ", no budget" : ` of ${Math.round(budget)}`;
  const dimmed = limit < 1 ? `, dimmed to ${Math.round(limit * 100)}%` : "";
  return `${name}: ${Math.round(milliamps)} mA${against}, ${watts.toFixed(1)} W${dimmed}`;
}

function draw() {
  drawPending = false;
  if (!state.frame) return;
  element("time").textContent = `${state.frame.seconds.toFixed(1)} s`;
  fillList("supplies", state.frame.supplies.map(supplyText)).forEach((item, index) => {
    item.style.color = PLOT_COLORS[index % PLOT_COLORS.length];
  });
  drawStrips(state.scene, state.frame.colors);
  drawPlot();
}

function requestDraw() {
  if (!drawPending) requestAnimationFrame(draw);
  drawPending = true;
}

function receive(news) {
  if (news.status && news.status.run !== state.status?.run) history = [];
  Object.assign(state, news);
  if (news.status) showStatus();
  if (news.scene) showStrips(element("leds"), news.scene);
  if (news.controls) showControls(element("controls"), news.controls, (change) => post("input", change));
  if (news.frame) {
    const { seconds, supplies } = news.frame;
    history.push({ seconds, milliamps: supplies.map((supply) => supply.milliamps) });
    history = history.filter((sample) => sample.seconds <= seconds && sample.seconds > seconds - PLOT_SECONDS);
  }
  requestDraw();
}

// One at a time, so that a release cannot overtake its press.
let posted = Promise.resolve();
function post(path, message) {
  posted = posted.then(() => fetch(path, { method: "POST", body: JSON.stringify(message) })).catch(showState);
}

const events = new EventSource("events");
events.onmessage = (message) => {
  connected = true;
  receive(JSON.parse(message.data));
  showState();
};
events.onerror = () => {
  connected = false;
  showState();
};
element("pause").onclick = () => post(state.paused ? "resume" : "pause");
element("restart").onclick = () => post("restart");
new ResizeObserver(requestDraw).observe(element("leds"));
