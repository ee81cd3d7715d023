"""The page's part for several lights: a tab for each, and a switch for all."""

GROUP = b"""<style>
nav { display: flex; flex-wrap: wrap; gap: .5rem; margin-top: .75rem; }
nav button { flex: auto; padding: .5rem .9rem; }
#tabs { display: contents; }
#tabs button::before { content: ""; display: inline-block; width: .7em; height: .7em;
  margin-right: .5em; border: .1em solid #8a8e9c; border-radius: 50%; }
#tabs .lit::before { border-color: #f90; background: #f90; }
#all { flex: none; background: none; box-shadow: 0 0 0 .1rem #565a6b inset; }
</style>
<nav id="group" hidden><div id="tabs"></div><button id="all"></button></nav>
<script>
const anyIsOn = () => all.lights.some(({ on }) => on);
views.push((isNew) => {
  if (isNew) {
    $("tabs").replaceChildren(...all.lights.map(({ name }, at) =>
      make("button", { textContent: name, onclick: () => { chosen = at; if (about) show(); } })));
  }
  all.lights.forEach((each, at) => {
    press($("tabs").children[at], each == light);
    $("tabs").children[at].className = each.on ? "lit" : "";
  });
  put("all", anyIsOn() ? "All off" : "All on");
  $("group").hidden = false;
});
$("main").prepend($("group"));
$("all").onclick = () => set({ on: !anyIsOn() }, "lights");
</script>
"""
