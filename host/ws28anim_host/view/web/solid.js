// A layout that has depth, such as a tree, which can be turned with a drag or the arrow keys.

const TURN_A_PIXEL = 0.01;
const KEYS = { ArrowLeft: [-15, 0], ArrowRight: [15, 0], ArrowUp: [0, -15], ArrowDown: [0, 15] };
const NEARNESS = 0.3; // How much larger the nearest bulb is than one in the middle

const views = []; // By the strip's place on the page, so that a view outlasts a restart

export const isSolid = ({ points }) => points?.[0]?.length === 3;

export function makeTurnable(canvas, index, redraw) {
  const view = (views[index] ??= { round: 0, down: 0.15 });
  const turn = (right, down) => {
    view.round += right * TURN_A_PIXEL;
    view.down = Math.min(Math.max(view.down + down * TURN_A_PIXEL, -Math.PI / 2), Math.PI / 2);
    redraw();
  };
  let last;
  canvas.onpointerdown = (event) => canvas.setPointerCapture((last = event).pointerId);
  canvas.onpointermove = (event) => {
    if (!canvas.hasPointerCapture(event.pointerId)) return;
    turn(event.clientX - last.clientX, event.clientY - last.clientY);
    last = event;
  };
  canvas.onkeydown = (event) => {
    if (!KEYS[event.key]) return;
    event.preventDefault();
    turn(...KEYS[event.key]);
  };
  Object.assign(canvas, { className: "solid", tabIndex: 0, ariaLabel: "The LEDs. The arrow keys turn them" });
}

// Each place has an x, a y and a size. z runs away from the viewer, and y down.
export function turned({ points }, width, height, index) {
  const { round, down } = views[index];
  const middle = [0, 1, 2].map((axis) => points.reduce((most, point) => Math.max(most, point[axis]), 0) / 2);
  const centered = points.map((point) => point.map((value, axis) => value - middle[axis]));
  const radius = centered.reduce((most, [x, , z]) => Math.max(most, Math.hypot(x, z)), 0);
  const tall = middle[1] * Math.cos(down) + radius * Math.abs(Math.sin(down));
  const pitch = Math.min(width / (2 * radius + 2), height / (2 * tall + 2));
  const places = centered.map(([x, y, z]) => {
    const [across, away] = [x * Math.cos(round) - z * Math.sin(round), x * Math.sin(round) + z * Math.cos(round)];
    const [below, far] = [y * Math.cos(down) - away * Math.sin(down), y * Math.sin(down) + away * Math.cos(down)];
    const size = 1 - (NEARNESS * far) / (radius * Math.cos(down) + middle[1] * Math.abs(Math.sin(down)));
    return [width / 2 + across * pitch, height / 2 + below * pitch, size];
  });
  return { pitch, reach: pitch, places };
}
