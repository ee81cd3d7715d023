// Gives each effect its sliders and its line of code, from what gallery.py wrote beside it.

const make = (tag, properties) => Object.assign(document.createElement(tag), properties);
const element = (id) => document.getElementById(id);

function makeCard(section) {
  const { color, palettes, options } = JSON.parse(section.querySelector("script").textContent);
  const name = section.querySelector("h2").textContent;
  const [strip, timeline] = section.querySelectorAll(".strip img, .timeline");
  const style = (property) => parseFloat(section.style.getPropertyValue(property));
  const usual = { src: timeline.src, frames: style("--frames"), seconds: style("--time") };
  const words = ["h2", ".about", "details"].map((part) => section.querySelector(part).textContent);
  const [code, pictured] = [make("code"), make("p", { className: "pictured" })];
  // What differs from the usual, by option. The one that was touched last comes last.
  const chosen = new Map();

  function choose(option, choice) {
    chosen.delete(option);
    if (choice) chosen.set(option, choice);
    const line = (keys) => {
      const named = options.filter((each) => keys.includes(each.name));
      const first = keys.includes("color") ? chosen.get("color").code : color;
      const parts = [first, ...named.map((each) => `${each.name}=${chosen.get(each.name).code}`)];
      return `${name}(${parts.filter(Boolean).join(", ")})`;
    };
    const keys = [...chosen.keys()];
    const drawn = keys.findLast((key) => chosen.get(key).picture);
    const paced = keys.filter((key) => chosen.get(key).pace);
    const picture = chosen.get(drawn)?.picture ?? usual;
    const seconds = paced.reduce((time, key) => time / chosen.get(key).pace, picture.seconds);
    timeline.src = strip.src = picture.src;
    timeline.alt = `${name} over ${+seconds.toPrecision(3)} seconds`;
    section.style.setProperty("--frames", picture.frames);
    section.style.setProperty("--time", `${seconds}s`);
    code.textContent = line(keys);
    const shown = line([drawn, ...paced]);
    pictured.textContent = `${+seconds.toPrecision(3)} seconds${shown === line(keys) ? "" : ` of ${shown} only`}`;
    section.querySelector(".matrix")?.classList.toggle("outdated", Boolean(drawn));
    copy.textContent = "Copy";
  }

  const copy = make("button", { type: "button" });
  copy.onclick = async () => {
    getSelection().selectAllChildren(code); // For Ctrl-C, if the browser will not copy it for us
    await navigator.clipboard.writeText(code.textContent);
    copy.textContent = "Copied";
  };
  const line = make("div", { className: "line" });
  line.append(code, copy);
  timeline.after(pictured);
  section.append(...options.map((option) => makeOption(option, choose)), line);
  return {
    section,
    words: `${words.join(" ")} ${section.querySelector(".matrix") ? "matrix" : ""}`.toLowerCase(),
    setPalette: (palette) => choose("color", palettes[palette] && { code: `"${palette}"`, picture: palettes[palette] }),
  };
}

function makeOption({ name, text, stops, usual }, choose) {
  const row = make("label", { className: "option" });
  const input = make("input", stops ? { type: "range", max: stops.length - 1, value: usual } : { type: "text", value: text });
  const reading = make("span", { textContent: stops?.[usual].code ?? "" });
  input.ariaLabel = name;
  input.oninput = () => {
    if (!stops) return choose(name, input.value !== text && { code: JSON.stringify(input.value) });
    reading.textContent = stops[input.value].code;
    choose(name, input.valueAsNumber !== usual && stops[input.value]);
  };
  row.append(make("span", { textContent: name }), input, ...(stops ? [reading] : []));
  return row;
}

const cards = [...document.querySelectorAll("section")].map(makeCard);

function showPalette() {
  const { value } = document.querySelector("#palettes :checked");
  cards.forEach((card) => card.setPalette(value));
}

element("palettes").onchange = showPalette;
element("search").oninput = () => {
  const wanted = element("search").value.toLowerCase().split(/\s+/);
  cards.forEach(({ section, words }) => (section.hidden = !wanted.every((word) => words.includes(word))));
  element("nothing").hidden = cards.some(({ section }) => !section.hidden);
};
showPalette();
