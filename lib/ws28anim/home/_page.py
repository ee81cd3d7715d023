"""The page, which is the same for every light. It is a module so that it travels with the library.

Scenes, controls and several lights each add a part to its end, which puts a function in ``views``.
Names and words reach it only through the API, and are never put in as markup, so they stay text.
"""

PAGE = b"""<!doctype html>
<html lang="en">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="theme-color" content="#14151a">
<link rel="icon" href="data:,">
<title>Light</title>
<style>
:root { color-scheme: dark; --glow: #ffb86b; }
* { box-sizing: border-box; }
[hidden] { display: none !important; }
[inert], .idle input { opacity: .5; }
body { max-width: 28rem; margin: auto; padding: 1.5rem 1rem; background: #14151a;
  color: #f2f2f5; font: 1rem/1.4 system-ui, sans-serif; overflow-wrap: anywhere; }
header, label { display: flex; justify-content: space-between; gap: 1rem; }
header { margin: 0 .5rem; }
h1 { margin: 0; font-size: 1.75rem; line-height: 1.2; }
#power { min-height: 2.8em; margin: .2rem 0 0; }
#power, output { color: #a9acb8; }
section, form { margin-top: .75rem; padding: 1rem; border-radius: 1.1rem; background: #21232b; }
* + label { margin-top: 1rem; }
button, input, select { font: inherit; color: inherit; border: 0; }
button { min-height: 3rem; padding: .5rem; border-radius: .8rem; background: #343744;
  cursor: pointer; }
[aria-pressed=true] { background: #f2f2f5; color: #14151a; }
#on { flex: none; width: 4.25rem; height: 4.25rem; border-radius: 50%; transition: .3s; }
#on[aria-pressed=true] { box-shadow: 0 0 0 .25rem var(--glow), 0 0 2rem var(--glow); }
svg { display: block; width: 2rem; margin: auto; fill: none; stroke: currentColor;
  stroke-width: 2; stroke-linecap: round; }
input, select { display: block; width: 100%; height: 2.75rem; margin: .5rem 0 0; padding: 0 1rem;
  border-radius: .8rem; background: #14151a; }
.track { touch-action: pan-y; user-select: none; cursor: pointer; }
[type=range] { appearance: none; padding: 0 .25rem; border-radius: 1.4rem; pointer-events: none;
  background: linear-gradient(90deg, var(--stops, #343744, var(--glow))); }
::-webkit-slider-thumb { appearance: none; width: 2.25rem; height: 2.25rem; border-radius: 50%;
  border: .25rem solid #fff; background: none; box-shadow: 0 0 .3rem #000, 0 0 .3rem #000 inset; }
::-moz-range-thumb { width: 1.75rem; height: 1.75rem; border-radius: 50%;
  border: .25rem solid #fff; background: none; box-shadow: 0 0 .3rem #000; }
#kelvin { --stops: #ff9a3c, #ffd9b0, #f4f7ff; }
#hue, #tint { --stops: red, #ff0, lime, cyan, blue, #f0f, red; }
#depth { --stops: #fff, var(--hue, red); }
form button { width: 100%; margin-top: .75rem; }
#problem { position: sticky; bottom: 1rem; margin: 1rem 0 0; }
#problem:not(:empty) { padding: 1rem; border-radius: .8rem; background: #8c2a1c; }
</style>
<header>
  <div><h1 id="name">Light</h1><p id="power"></p></div>
  <button id="on" aria-label="Power" hidden>
    <svg viewBox="0 0 24 24"><path d="M12 3v9M7 6a8 8 0 1 0 10 0"/></svg>
  </button>
</header>
<form id="login" hidden>
  <label for="password">Password</label>
  <input id="password" type="password" autocomplete="current-password" required>
  <button>Unlock</button>
</form>
<main id="main" hidden>
  <section>
    <label for="brightness">Brightness <output id="percent"></output></label>
    <div class="track"><input id="brightness" type="range" min="1" max="100"></div>
  </section>
  <section id="white">
    <label for="kelvin">White <output id="degrees"></output></label>
    <div class="track">
      <input id="kelvin" type="range" min="2000" max="6500" step="50" value="2700">
    </div>
  </section>
  <section id="color">
    <label for="hue">Colour <output id="hex"></output></label>
    <div class="track"><input id="hue" type="range" max="359" value="30"></div>
    <div class="track"><input id="depth" type="range" value="100" aria-label="Depth"></div>
  </section>
</main>
<p id="problem" role="alert"></p>
<script>
const $ = (id) => document.getElementById(id);
const put = (id, text) => { if ($(id).textContent != text) $(id).textContent = text; };
const press = (button, is) => button.setAttribute("aria-pressed", is);
const paint = (name, value) => document.body.style.setProperty(name, value);
const make = (tag, settings) => Object.assign(document.createElement(tag), settings);
const hexOf = (color) => "#" + color.map((c) => c.toString(16).padStart(2, 0)).join("");
const changes = new Map(), views = [];
let all, about, shape, light, chosen = 0, busy, held, said = "", password = "";
try { password = localStorage.password || ""; } catch {}  // Storage may be blocked

function keep(text) {
  password = text;
  try { localStorage.password = text; } catch {}
}

async function ask(path, settings) {
  const headers = { "Content-Type": "application/json" };
  const bytes = new TextEncoder().encode(password);
  if (password) headers.Authorization = "Bearer " + String.fromCharCode(...bytes);
  const signal = AbortSignal.timeout?.(6000), method = settings ? "POST" : "GET";
  const body = JSON.stringify(settings);
  const reply = await fetch("api/" + path, { method, headers, body, signal });
  const answer = await reply.json();
  if (!reply.ok) throw { ...answer, locked: reply.status == 401, tried: bytes.length };
  return answer;
}

// One request at a time. Of the changes that wait, only the last of each kind is sent.
async function sync() {
  if (busy) return;
  busy = true;
  const [[kind, change] = []] = changes;
  changes.delete(kind);
  let trouble = "";
  try {
    const answer = await ask(...change || ["lights"]);
    if (answer.lights) all = answer;
    else all.lights = all.lights.map((each) => each.id == answer.id ? answer : each);
    if (!about) about = await ask("about"), shape = "";
    $("login").hidden = true;
    if (!changes.size) show();
  } catch ({ error, locked, tried }) {
    if (locked) {
      if (tried) keep(""), said = "Wrong password.";
      $("login").hidden = false;
      $("main").hidden = $("on").hidden = true;
      put("power", "");
    } else if (error && change) {
      said = `Refused: ${error}.`;
    } else {
      trouble = error ? `Refused: ${error}.` : "The light does not answer. Trying again.";
      if (change) said = "Your last change may not have arrived.";
      about = null;
      changes.clear();
      put("power", "Not connected");
      press($("on"), false);
    }
  }
  $("main").inert = $("on").inert = trouble;
  put("problem", trouble || said);
  busy = false;
  if (changes.size) sync();
}

function set(settings, path = "lights/" + light.id) {
  const kind = JSON.stringify([path, Object.keys(settings), Object.keys(settings.controls || {})]);
  said = "";
  changes.delete(kind);
  changes.set(kind, [path, settings]);
  sync();
}

function show() {
  light = all.lights[chosen] || all.lights[0];
  const { color, kelvin, on } = light, { milliamps } = all;
  const percent = Math.round(light.brightness * 100), hex = color ? hexOf(color) : "";
  const amps = milliamps < 1000 ? milliamps + " mA" : (milliamps / 1000).toFixed(1) + " A";
  $("main").hidden = $("on").hidden = false;
  put("name", document.title = light.name);
  put("power", `${on ? "On" : "Off"}, about ${amps} (${all.watts} W)`
    + (all.lights[1] ? " in all" : "") + (all.limiting ? ", dimmed to fit the supply" : ""));
  put("percent", percent + "%");
  put("degrees", kelvin ? kelvin + " K" : "");
  put("hex", hex);
  press($("on"), on);
  $("white").className = kelvin ? "" : "idle";
  $("color").className = color ? "" : "idle";
  const warmth = Math.min(62 + (kelvin - 2000) / 120, 98);
  paint("--glow", color && !color[3] ? hex.slice(0, 7) : `hsl(30 100% ${kelvin ? warmth : 85}%)`);
  if (!held) {
    $("brightness").value = percent;
    if (kelvin) $("kelvin").value = kelvin;
    if (color && String(color) != picked()) [$("hue").value, $("depth").value] = placeOf(...color);
  }
  paint("--hue", `hsl(${$("hue").value} 100% 50%)`);
  const before = shape;
  shape = JSON.stringify([light.id, light.scenes]);
  for (const view of views) view(shape != before);
}

function picked(hue = $("hue").value, depth = $("depth").value) {
  return [5, 3, 1].map((turn) => {
    const k = (turn + hue / 60) % 6;
    return Math.round(255 - 2.55 * depth * Math.max(0, Math.min(k, 4 - k, 1)));
  });
}

function placeOf(r, g, b) {
  const most = Math.max(r, g, b), span = most - Math.min(r, g, b);
  const sixths = most == r ? (g - b) / span + 6 : most == g ? (b - r) / span + 2
    : (r - g) / span + 4;
  return span ? [sixths % 6 * 60, 100 * span / most] : [$("hue").value, 0];
}

// A browser's own slider jumps at the first touch, even of a swipe that only scrolls.
function slide({ type, x, y }) {
  if (!held) return;
  const across = Math.abs(x - held.x), down = Math.abs(y - held.y), { input } = held;
  const { left, width, height } = input.getBoundingClientRect(), before = input.value;
  const tapped = type == "pointerup" && across < 9 && down < 9;
  held.drags ||= across > 8 && across > down;
  if (tapped || held.drags) {
    const part = (x - left - height / 2) / (width - height);
    input.value = +input.min + part * ((input.max || 100) - input.min);
    if (tapped || input.value != before) input.oninput();
  }
  if (type == "pointerup") held = null;
}

onpointerdown = ({ target, x, y }) => {
  held = target.matches(".track") && { input: target.children[0], x, y };
};
onpointermove = onpointerup = slide;
onpointercancel = () => { held = null; };
$("on").onclick = () => set({ on: light.on = !light.on });
$("brightness").oninput = () => set({ on: true, brightness: $("brightness").value / 100 });
$("kelvin").oninput = () => set({ on: true, kelvin: +$("kelvin").value });
$("hue").oninput = $("depth").oninput = () => set({ on: true, color: picked() });
$("login").onsubmit = (event) => {
  event.preventDefault();
  said = "";
  keep($("password").value);
  sync();
};
onload = () => {
  setInterval(() => document.hidden || sync(), 1500);
  sync();
};
</script>
"""
