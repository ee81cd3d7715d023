// Draws what messages.py makes. The user's text only ever goes into textContent.

import { showControls } from "./controls.js";
import { drawStrips, prepare, showStrips } from "./leds.js";

const RETRY_MS = 500;
const PLOT_SECONDS = 20;
const PLOT_COLORS = ["#5ec8ff", "#8be08b", "#e79cff", "#ffb066"];

const element = (id) => document.getElementById(id);
const make = (tag, properties) => Object.assign(document.createElement(tag), properties);
const state = { edition: 0, paused: false, console: "", status: null, scene: null, frame: null };
let history = [];
let connected = false;
let drawPending = false;

function fillList(id, texts) {
  const items = texts.map((text) => make("li", { textContent: text }));
  element(id).replaceChildren(...items);
  return items;
}

function crashCard({ file, line, source, message }) {
  const card = make("section", { className: "crash", role: "alert" });
  const place = line ? `${file}, line ${line}` : file;
  card.append(make("h2", { textContent: place }), make("pre", { textContent: source }), make("p", { textContent: message }));
  return card;
}

function findingItem({ level, message }) {
  const item = make("li", { className: level });
  item.append(make("b", { textContent: `${level[0].toUpperCase()}${level.slice(1)}: ` }), message);
  return item;
}

function showStatus() {
  const { file, crashes, findings, estimates, links } = state.status;
  document.title = `${file} - ws28anim`;
  element("file").textContent = file;
  element("crashes").replaceChildren(...crashes.map(crashCard));
  element("findings").replaceChildren(...findings.map(findingItem));
  element("links").replaceChildren(...links.map(({ text, address }) => make("a", { textContent: text, href: address, target: "_blank" })));
  element("board").hidden = !fillList("estimates", estimates).length;
}

// The text holds still for someone who has scrolled back to read it.
function showConsole() {
  const box = element("console");
  element("printed").hidden = !state.console;
  if (box.scrollHeight - box.scrollTop - box.clientHeight > 4 || box.textContent === state.console) return;
  box.textContent = state.console;
  box.scrollTop = box.scrollHeight;
}

// The words at the top of the page, and the colour of their dot.
function summary() {
  if (!connected || !state.status) return ["Not connected: is the preview still running?", ""];
  const { crashes, ended, findings } = state.status;
  if (crashes.length) return ["Stopped by an error. Save the file to try again.", "fault"];
  const level = ["fault", "warning"].find((each) => findings.some((finding) => finding.level === each));
  const count = findings.filter((finding) => finding.level === level).length;
  const found = level ? `, with ${count} ${level}${count > 1 ? "s" : ""}` : "";
  if (ended) return [`Finished${found}. Save the file to run it again.`, level ?? ""];
  return state.paused ? [`Paused${found}`, level ?? ""] : [`Simulating${found}`, level ?? "running"];
}

function showState() {
  const [text, className] = summary();
  if (element("state").textContent !== text) Object.assign(element("state"), { textContent: text, className });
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
  if (news.status && news.status.run !== state.status?.run) {
    history = [];
    element("console").textContent = "";
  }
  Object.assign(state, news);
  if (news.status) showStatus();
  showConsole();
  if (news.scene) showStrips(element("leds"), news.scene, requestDraw);
  if (news.controls) showControls(element("controls"), news.controls, (change) => post("input", change));
  if (news.frame) {
    const { seconds, supplies } = news.frame;
    history.push({ seconds, milliamps: supplies.map((supply) => supply.milliamps) });
    history = history.filter((sample) => sample.seconds <= seconds && sample.seconds > seconds - PLOT_SECONDS);
  }
  if (news.frame || news.scene) requestDraw();
}

const ask = (path, message) => fetch(path, { method: "POST", body: JSON.stringify(message) });

// One at a time, so that a release cannot overtake its press.
let posted = Promise.resolve();
function post(path, message) {
  posted = posted.then(() => ask(path, message)).catch(showState);
}

// It asks once for each picture that it can draw, so a hidden tab asks for nothing.
async function follow() {
  const news = await ask("news", state.edition).then((reply) => reply.json()).catch(() => null);
  connected = Boolean(news);
  if (news) receive(news);
  showState();
  if (news) requestAnimationFrame(follow);
  else setTimeout(follow, RETRY_MS);
}

follow();
element("pause").onclick = () => post(state.paused ? "resume" : "pause");
element("restart").onclick = () => post("restart");
new ResizeObserver(requestDraw).observe(element("leds"));
