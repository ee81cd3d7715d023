"""The page's part for scenes, with the speed and the palette of the one that plays."""

SCENES = b"""<style>
#scenes, #palettes { display: grid; grid-template-columns: 1fr 1fr; gap: .5rem; }
#palettes { grid-template-columns: repeat(6, 1fr); margin-top: .5rem; }
#palettes button { min-height: 2.75rem; padding: 0; }
#palettes [aria-pressed=true] { outline: .2rem solid #fff; outline-offset: .1rem; }
#tuning { margin-top: 1rem; }
#reset { grid-column: span 2; }
</style>
<section id="scenery" hidden>
  <div id="scenes"></div>
  <div id="tuning">
    <label for="speed">Speed <output id="times"></output></label>
    <div class="track"><input id="speed" type="range" min="-20" max="20"></div>
    <label>Palette <output id="palette"></output></label>
    <div id="palettes"><button id="reset">Reset</button></div>
    <label for="tint">Or one colour</label>
    <div class="track"><input id="tint" type="range" max="359"></div>
  </div>
</section>
<script>
function swatch([palette, text]) {
  const stops = text.match(/\\w{6}/g), share = 100 / stops.length;
  const edges = (at) => text[0] == "|" ? ` 0 ${share * (at + 1)}%` : "";
  const button = make("button", { title: palette, onclick: () => set({ palette }) });
  button.style.background = `linear-gradient(135deg, ${stops.map((c, at) => "#" + c + edges(at))})`;
  return button;
}

views.push((isNew) => {
  const { scenes, scene, speed, palette } = light, isColor = Array.isArray(palette);
  if (isNew) {
    $("scenes").replaceChildren(...scenes.map((scene) =>
      make("button", { textContent: scene, onclick: () => set({ on: true, scene }) })));
    $("palettes").replaceChildren(...about.palettes.map(swatch), $("reset"));
  }
  $("scenery").hidden = !scenes.length;
  $("tuning").inert = !scene;
  if (scene || isNew) $("tuning").hidden = !scene;  // So that nothing moves under a finger
  for (const each of $("scenes").children) press(each, each.textContent === scene);
  for (const each of $("palettes").querySelectorAll("[title]")) {
    press(each, each.title === palette);
  }
  put("times", scene ? "\\xd7" + +speed.toFixed(2) : "");
  put("palette", isColor ? hexOf(palette) : palette || "");
  $("tint").parentNode.classList.toggle("idle", !isColor);
  if (held) return;
  $("speed").value = Math.max(20 * Math.log10(speed ?? 1), -20);
  if (isColor) $("tint").value = placeOf(...palette)[0];
});
$("white").before($("scenery"));
$("speed").oninput = () => set({ speed: +(10 ** ($("speed").value / 20)).toPrecision(2) });
$("tint").oninput = () => set({ palette: picked($("tint").value, 100) });
$("reset").onclick = () => set({ speed: 1, palette: "original" });
</script>
"""
