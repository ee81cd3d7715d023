"""The page's part for a light's own sliders, switches, choices and words."""

CONTROLS = b"""<style>
[type=checkbox] { appearance: none; flex: none; width: 4.25rem; margin: 0; border-radius: 1.4rem;
  background: radial-gradient(closest-side, #fff 75%, #fff0 79%) left / 2.75rem no-repeat #343744;
  cursor: pointer; transition: .2s; }
[type=checkbox]:checked { background-position: right; background-color: #2f9e5b; }
#controls label { align-items: center; }
</style>
<section id="controls" hidden></section>
<script>
// Adds one control to the page. Returns a function that shows its value.
function addControl({ name, kind, low, high, step, options, limit }, at) {
  const id = "control" + at, label = make("label", { htmlFor: id, textContent: name });
  const input = make(options ? "select" : "input", { id }), output = make("output");
  const send = (value) => set({ controls: { [name]: value } });
  $("controls").append(label, input);
  label.append(output);
  if (kind == "switch") {
    output.replaceWith(Object.assign(input, { type: "checkbox", role: "switch" }));
    input.onchange = () => send(input.checked);
    return (value) => { input.checked = value; };
  }
  if (kind == "slider") {
    Object.assign(input, { type: "range", min: low, max: high, step: step || (high - low) / 100 });
    $("controls").appendChild(make("div", { className: "track" })).append(input);
    input.oninput = () => send(Math.max(low, Math.min(input.value, high)));
    return (value) => {
      output.value = +value.toPrecision(5);
      if (!held) input.value = value;
    };
  }
  if (options) {
    input.append(...options.map((option) => new Option(option, option)));
  } else {
    input.maxLength = limit;
    input.enterKeyHint = "send";
    input.oninput = () => { output.value = `${[...input.value].length} of ${limit}`; };
    input.onkeydown = (event) => { if (event.key == "Enter") input.blur(); };
  }
  input.onchange = () => send(input.value);
  return (value) => {
    if (options || document.activeElement != input) input.value = value;
    input.oninput?.();
  };
}

let showers;
views.push((isNew) => {
  const controls = about.controls[light.id] || [];
  if (isNew) {
    $("controls").replaceChildren();
    showers = controls.map(addControl);
  }
  $("controls").hidden = !controls.length;
  controls.forEach(({ name }, at) => showers[at](light.controls[name]));
});
$("white").before($("controls"));
</script>
"""
