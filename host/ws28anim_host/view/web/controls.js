// One control for each input that the show reads, and for each of a light's own. A maker is given
// the function that sends a value, and returns its elements and a function that shows the state.

const SETTLE_MS = 700;

const make = (tag, properties) => Object.assign(document.createElement(tag), properties);
const button = (textContent, onclick) => make("button", { type: "button", textContent, onclick });

const pushButton = (text) => (send) => {
  let isOn = false;
  let isDown = false;
  const set = (down) => {
    if (down !== isDown) send(Number((isDown = down)));
  };
  const push = button(text, (event) => {
    if (!event.detail) [true, false].forEach(set); // From a keyboard, which has no pointer
  });
  push.onpointerdown = (event) => {
    push.setPointerCapture(event.pointerId);
    set(true);
  };
  push.onlostpointercapture = () => set(false);
  push.oncontextmenu = (event) => event.preventDefault(); // A long touch is a hold
  const latch = button("Keep on", () => send(Number(!isOn)));
  return [[push, latch], (value) => {
    isOn = Boolean(value);
    push.classList.toggle("on", isOn);
    latch.textContent = isOn && !isDown ? "Let go" : "Keep on";
  }];
};

// The show's value lags behind an edit, so it is not shown until it has caught up.
function field(input, send, { read, write, when = "input" }) {
  let [edited, latest] = [];
  const show = (value) => {
    latest = value;
    if (edited === undefined || edited === value || Math.abs(edited - value) < 1e-6) {
      edited = undefined;
      if (read() !== value) write(value);
    }
  };
  input.addEventListener("input", () => (edited = read()));
  input.addEventListener(when, () => send(read()));
  input.onblur = () => setTimeout(() => input.matches(":focus") || show((edited = latest)), SETTLE_MS);
  return [[input], show];
}

const slider = (ends) => (send, { heading, low, high, step }) => {
  const [min, max, stride] = ends ?? [low, high, step ?? (high - low) / 100];
  const input = make("input", { type: "range", min, max, step: stride, ariaLabel: heading });
  return field(input, send, { read: () => input.valueAsNumber, write: (value) => (input.value = value) });
};

function toggle(send, { heading }) {
  const input = make("input", { type: "checkbox", role: "switch", ariaLabel: heading });
  return field(input, send, { read: () => input.checked, write: (value) => (input.checked = value) });
}

function choice(send, { heading, options }) {
  const input = make("select", { ariaLabel: heading });
  input.append(...options.map((option) => new Option(option, option)));
  return field(input, send, { read: () => input.value, write: (value) => (input.value = value) });
}

function words(send, { heading, limit }) {
  const input = make("input", { type: "text", maxLength: limit, title: "Press Enter to send", ariaLabel: heading });
  return field(input, send, { read: () => input.value, write: (value) => (input.value = value), when: "change" });
}

const encoder = (send) => [[button("Turn left", () => send(-1)), button("Turn right", () => send(1))], () => {}];

function dateAndTime(send, { heading }) {
  const input = make("input", { type: "datetime-local", ariaLabel: heading });
  let typing;
  input.oninput = () => { // Each key makes a whole time, so wait for the last
    const seconds = input.valueAsNumber / 1000;
    clearTimeout(typing);
    if (seconds >= 0) typing = setTimeout(send, SETTLE_MS, seconds);
  };
  return [[input], (value) => {
    if (document.activeElement !== input) input.valueAsNumber = Math.floor(value / 60) * 60_000;
  }];
}

function fastForward(send) {
  const rates = [1, 60, 600, 3600];
  const buttons = rates.map((rate) => button(`${rate}x`, () => send(rate)));
  return [buttons, (value) => buttons.forEach((each, at) => each.classList.toggle("on", rates[at] === value))];
}

const MAKERS = {
  press: pushButton("Press"),
  shake: pushButton("Shake"),
  knob: slider([0, 1, 0.01]),
  tilt: slider([-180, 180, 1]),
  turn: encoder,
  time: dateAndTime,
  "fast-forward": fastForward,
  slider: slider(),
  switch: toggle,
  choice,
  words,
};

function makeControl(control, post) {
  const { board, kind, name, heading } = control;
  const [parts, show] = MAKERS[kind]((value) => post({ board, kind, name, value }), control);
  const [row, text, widgets] = [make("div", { role: "group", ariaLabel: heading }), make("span"), make("div")];
  row.className = `control ${kind}`;
  widgets.append(...parts);
  row.append(make("b", { textContent: heading }), text, widgets);
  const update = ({ value, reading = kind === "slider" ? value : "" }) => {
    text.textContent = kind === "time" ? reading.replace(/ .* /, " ") : reading; // The date is below
    show(value);
  };
  return { row, update };
}

const shown = new Map();

// A control is kept from one message to the next, as someone may be holding it.
export function showControls(holder, controls, post) {
  const keyOf = ({ value, reading, ...lasting }) => JSON.stringify(lasting);
  const wanted = new Map(controls.map((control) => [keyOf(control), control]));
  for (const [key, { row }] of shown) {
    if (!wanted.has(key) && shown.delete(key)) row.remove();
  }
  for (const [key, control] of wanted) {
    if (!shown.has(key)) holder.append(shown.set(key, makeControl(control, post)).get(key).row);
    shown.get(key).update(control);
  }
}
