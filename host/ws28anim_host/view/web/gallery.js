// Shows each effect with its line of code. A picture and its line always arrive together: from
// gallery.py beforehand on a saved page, and from the running library on a live one.

const make = (tag, properties) => Object.assign(document.createElement(tag), properties);
const element = (id) => document.getElementById(id);
const chosenPalette = () => document.querySelector("#palettes :checked").value;

const fromServer = (order) => fetch("draw", { method: "POST", body: JSON.stringify(order) })
  .then((reply) => reply.json())
  .catch(() => ({ problem: "Not drawn: is the gallery still running?" }));

function makeCard(section) {
  const { palettes, options, words } = JSON.parse(section.querySelector("script").textContent);
  const name = section.querySelector("h2").textContent;
  const [strip, timeline, matrix, pictured, code, copy] =
    [".strip img", ".timeline", ".matrix", ".pictured", ".line code", ".line button"].map((part) => section.querySelector(part));
  const seconds = parseFloat(section.style.getPropertyValue("--time"));
  const frames = section.style.getPropertyValue("--frames");
  const usual = { line: code.textContent, timeline: timeline.src, matrix: matrix?.src, frames, seconds };
  const chosen = {}; // The options that differ from the usual
  let [asked, isDrawing] = [];

  function show(picture) {
    section.classList.toggle("refused", Boolean(picture.problem));
    pictured.textContent = picture.problem ?? `${+picture.seconds.toPrecision(3)} seconds`;
    if (picture.problem) return;
    timeline.src = strip.src = picture.timeline;
    timeline.alt = `${name} over ${pictured.textContent}`;
    if (matrix) matrix.src = picture.matrix;
    section.style.setProperty("--frames", picture.frames);
    section.style.setProperty("--time", `${picture.seconds}s`);
    code.textContent = picture.line;
    copy.textContent = "Copy";
  }

  // One order at a time, and only for a card that can be seen.
  async function refresh() {
    const order = { name, palette: chosenPalette(), options: chosen };
    if (palettes) return show(palettes[order.palette] ?? usual);
    if (isDrawing || !card.isSeen || asked === JSON.stringify(order)) return;
    [asked, isDrawing] = [JSON.stringify(order), true];
    show(await fromServer(order));
    isDrawing = false;
    refresh();
  }

  copy.onclick = async () => {
    getSelection().selectAllChildren(code); // For Ctrl-C, if the browser will not copy it for us
    await navigator.clipboard.writeText(code.textContent);
    copy.textContent = "Copied";
  };
  code.parentElement.before(...options.map((option) => makeOption(option, (value) => {
    chosen[option.name] = value === option.usual ? undefined : value;
    refresh();
  })));
  const about = ["h2", ".about", "details"].map((part) => section.querySelector(part).textContent);
  const card = { section, refresh, isSeen: false, words: [...about, ...words].join(" ").toLowerCase() };
  new IntersectionObserver((changes) => {
    card.isSeen = changes.at(-1).isIntersecting;
    refresh();
  }, { rootMargin: "200px" }).observe(section);
  return card;
}

function makeOption({ name, usual, stops, limit }, choose) {
  const row = make("label", { className: "option" });
  const kind = stops ? { type: "range", max: stops.length - 1, value: stops.indexOf(usual) } : { type: "text", maxLength: limit, value: usual };
  const input = make("input", { ...kind, ariaLabel: name, autocomplete: "off" });
  const reading = make("span", { textContent: usual ?? "usual" });
  input.oninput = () => {
    const value = stops ? stops[input.value] : input.value;
    reading.textContent = value ?? "usual";
    choose(value);
  };
  row.append(make("span", { textContent: name }), input, ...(stops ? [reading] : []));
  return row;
}

const cards = [...document.querySelectorAll("section")].map(makeCard);

function showChoices() {
  const wanted = element("search").value.toLowerCase().split(/\s+/);
  for (const { section, words, refresh } of cards) {
    section.hidden = !wanted.every((word) => words.includes(word));
    refresh();
  }
  element("nothing").hidden = cards.some(({ section }) => !section.hidden);
}

// After Back, a browser may put the palette and the search back with no event.
element("palettes").onchange = element("search").oninput = window.onpageshow = showChoices;
showChoices();
