// One control for each input that the show reads. A maker is given the function that sends a
// value, and returns its elements and a function that shows the input's state.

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

const slider = (min, max, step) => (send, heading) => {
  const input = make("input", { type: "range", min, max, step, ariaLabel: heading });
  input.oninput = () => send(input.valueAsNumber);
  return [[input], (value) => {
    if (!input.matches(":active")) input.value = value;
  }];
};

const encoder = (send) => [[button("Turn left", () => send(-1)), button("Turn right", () => send(1))], () => {}];

function dateAndTime(send, heading) {
  const input = make("input", { type: "datetime-local", ariaLabel: heading });
  input.onchange = () => input.valueAsNumber >= 0 && send(input.valueAsNumber / 1000);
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
  knob: slider(0, 1, 0.01),
  tilt: slider(-180, 180, 1),
  turn: encoder,
  time: dateAndTime,
  "fast-forward": fastForward,
};

function makeControl({ kind, name, heading }, post) {
  const [parts, show] = MAKERS[kind]((value) => post({ kind, name, value }), heading);
  const [row, text, widgets] = [make("div", { role: "group", ariaLabel: heading }), make("span"), make("div")];
  row.className = `control ${kind}`;
  widgets.append(...parts);
  row.append(make("b", { textContent: heading }), text, widgets);
  const update = ({ value, reading }) => {
    text.textContent = kind === "time" ? reading.replace(/ .* /, " ") : reading; // The date is below
    show(value);
  };
  return { row, update };
}

const shown = new Map();

// A control is kept from one message to the next, as someone may be holding it.
export function showControls(holder, controls, post) {
  const wanted = new Map(controls.map((control) => [`${control.kind} ${control.name}`, control]));
  for (const [key, { row }] of shown) {
    if (!wanted.has(key) && shown.delete(key)) row.remove();
  }
  for (const [key, control] of wanted) {
    if (!shown.has(key)) holder.append(shown.set(key, makeControl(control, post)).get(key).row);
    shown.get(key).update(control);
  }
}
