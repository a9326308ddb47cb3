"use strict";
// Shows the trace that the page holds. A user's text is only ever set as textContent.
const byId = (id) => document.getElementById(id);
const trace = JSON.parse(byId("trace").textContent, (key, value, context) =>
  // An integer id may have more digits than a double keeps.
  typeof value === "number" && !Number.isSafeInteger(value) && context ? context.source : value);

/** By mark: its colour and its name in the legend. */
const MARKS = {
  level: ["#e08a00", "the levels"],
  transition: ["#1f5fd0", "transition edges"],
  path: ["#1f5fd0", "edges that the path crosses"],
  gate: ["#1f5fd0", "gates"],
  top: ["#1f5fd0", "edges with top drawings"],
  side: ["#e08a00", "edges with side drawings"],
  added: ["#1a7f37", "added edges"],
  removed: ["#c01c1c", "removed edges"],
};

/** The last step: the finished drawing, or the error that took its place. */
function closingStep() {
  const empty = { vertices: [], edges: [], points: [], values: {}, marks: {} };
  if (!trace.drawing) {
    const last = trace.steps[trace.steps.length - 1] || empty;
    return { ...last, statement: "The construction fails", summary: trace.error, invariants: [{ name: "a certified drawing", holds: false }] };
  }
  const { nodes, edges, outer_order: order, width, height, area } = trace.drawing;
  const index = new Map(order.map((id, i) => [id, i]));
  const points = [];
  for (const node of nodes) points[index.get(node.id)] = [node.x, node.y];
  return {
    ...empty,
    statement: "The drawing",
    summary: "The edges that were added are gone, and those that were removed are back.",
    vertices: order,
    edges: edges.map((edge) => [index.get(edge.source), index.get(edge.target)]),
    points,
    values: { width, height, area },
    invariants: [{ name: "all that the algorithm promises", holds: true }],
  };
}

const steps = [...trace.steps, closingStep()];
const firstFailure = steps.findIndex((step) => step.invariants.some((invariant) => !invariant.holds));
const view = { step: 0, zoom: 1, x: 0, y: 0 };

function add(parent, name, attributes = {}, text = "") {
  const isDrawn = parent instanceof SVGElement;
  const element = isDrawn ? document.createElementNS(parent.namespaceURI, name) : document.createElement(name);
  for (const [key, value] of Object.entries(attributes)) element.setAttribute(key, value);
  element.textContent = text;
  return parent.appendChild(element);
}

const onCircle = (i, n) => [-Math.sin((2 * Math.PI * (i + 0.5)) / n), Math.cos((2 * Math.PI * (i + 0.5)) / n)];
const segments = (edges, at) => edges.map(([u, v]) => `M${at[u]}L${at[v]}`).join("");
const range = (values) => values.reduce(([low, high], value) => [Math.min(low, value), Math.max(high, value)], [Infinity, -Infinity]);

/** The map from a step's plane to the stage, with the view's pan and zoom. */
function projection(points, isGrid) {
  const { width, height } = byId("stage").getBoundingClientRect();
  const [left, right] = range(points.map((p) => p[0]));
  const [bottom, top] = range(points.map((p) => p[1]));
  const largest = isGrid ? 80 : Infinity;
  let unitX = Math.min(largest, Math.max(width - 110, 1) / Math.max(right - left, 1));
  let unitY = Math.min(largest, Math.max(height - 90, 1) / Math.max(top - bottom, 1));
  const isStretched = isGrid && Math.max(unitX, unitY) > 2 * Math.min(unitX, unitY);
  if (!isStretched) unitX = unitY = Math.min(unitX, unitY);
  const place = ([x, y]) => [
    width / 2 + view.x + (x - (left + right) / 2) * unitX * view.zoom,
    height / 2 + view.y - (y - (bottom + top) / 2) * unitY * view.zoom,
  ];
  return { place, left, right, bottom, top, unitX: unitX * view.zoom, unitY: unitY * view.zoom, isStretched };
}

function drawGrid(stage, { place, left, right, bottom, top, unitX, unitY }) {
  let lines = "";
  for (let x = left; x <= right && unitX >= 8 && right - left < 5000; x++) lines += `M${place([x, bottom])}L${place([x, top])}`;
  for (let y = bottom; y <= top && unitY >= 8 && top - bottom < 5000; y++) lines += `M${place([left, y])}L${place([right, y])}`;
  add(stage, "path", { d: lines, stroke: "#e6eaee" });
}

/** The region of T2 or S2. Here u is the last vertex and v the first. */
function drawWedge(stage, step, { place, top }) {
  const [u, v] = [step.points[step.points.length - 1], step.points[0]];
  const ray = ([x, y], run) => [x + run * (top + 1 - y), top + 1];
  const corners = [ray(u, step.values.a), u, v, ray(v, step.values.b)];
  add(stage, "path", { class: "wedge", d: `M${corners.map(place).join("L")}`, fill: "#8e6fd826", stroke: "#8e6fd8", "stroke-dasharray": "5 4" });
}

function drawStage() {
  const step = steps[view.step];
  const stage = byId("stage");
  stage.replaceChildren();
  const isGrid = step.points.length > 0;
  const points = isGrid ? step.points : step.vertices.map((_, i) => onCircle(i, step.vertices.length));
  const map = projection(points, isGrid);
  const at = points.map(map.place);
  if (isGrid) drawGrid(stage, map);
  if ("a" in step.values) drawWedge(stage, step, map);
  const edges = add(stage, "path", { d: segments(step.edges, at), stroke: "#27394a", "stroke-width": 1.1, "pointer-events": "none" });
  for (const [name, [colour]] of Object.entries(MARKS)) {
    if (!step.marks[name]) continue;
    const dashes = name === "removed" ? "6 6" : "none";
    add(stage, "path", { class: `mark ${name}`, d: segments(step.marks[name], at), stroke: colour, "stroke-width": 3.5, "stroke-dasharray": dashes });
  }
  const hasRoom = at.length <= 90 * view.zoom;
  at.forEach(([x, y], i) => {
    const id = step.vertices[i] === null ? "(added)" : String(step.vertices[i]);
    const dot = add(stage, "circle", { cx: x, cy: y, r: hasRoom ? 3.5 : 1.8, fill: "#7d8fa1" });
    add(dot, "title", {}, isGrid ? `${id} at (${points[i].join(", ")})` : id);
    if (hasRoom) add(stage, "text", { x: x + 5, y: y - 6, "font-size": 12, fill: "#4a5560" }, id);
  });
  stage.append(edges); // On top, so that no dot or label hides one that passes.
  const axes = map.isStretched ? "Axes scaled separately, which keeps convexity." : "";
  byId("scale").textContent = isGrid ? axes : "Not drawn yet: shown on a circle.";
}

function drawOverview(step) {
  const whole = steps[0];
  const index = new Map(whole.vertices.map((id, i) => [id, i]));
  const at = (id) => {
    const [x, y] = onCircle(index.get(id), whole.vertices.length);
    return [x, -y];
  };
  const overview = byId("overview");
  overview.replaceChildren();
  for (const [part, stroke] of [[whole, "#c3cbd3"], [step, "#1f5fd0"]]) {
    const known = part.edges.filter((edge) => edge.every((end) => index.has(part.vertices[end])));
    add(overview, "path", { d: segments(known, part.vertices.map(at)), stroke });
  }
}

function describe(step) {
  byId("counter").textContent = `Step ${view.step + 1} of ${steps.length}`;
  byId("slider").value = view.step;
  byId("previous").disabled = view.step === 0;
  byId("next").disabled = view.step === steps.length - 1;
  byId("statement").textContent = step.statement;
  byId("summary").textContent = step.summary;
  byId("values").textContent = Object.entries({ n: step.vertices.length, ...step.values }).map((pair) => pair.join("\u00a0=\u00a0")).join(", ");
  const legend = Object.keys(step.marks).filter((name) => step.marks[name].length > 0).map((name) => MARKS[name]);
  if ("a" in step.values) legend.push(["#8e6fd8", "the wedge between the slopes 1/a and 1/b"]);
  byId("legend").replaceChildren();
  for (const [colour, name] of legend) {
    const item = add(byId("legend"), "li");
    add(item, "i").style.background = colour;
    item.append(name);
  }
  byId("invariants").replaceChildren();
  for (const { name, holds, detail } of step.invariants) {
    const item = add(byId("invariants"), "li", { class: holds ? "holds" : "fails" }, name);
    if (detail) add(item, "small", {}, detail);
  }
}

function show(index) {
  Object.assign(view, { step: Math.max(0, Math.min(steps.length - 1, index)), zoom: 1, x: 0, y: 0 });
  history.replaceState(null, "", `#${view.step + 1}`);
  describe(steps[view.step]);
  drawOverview(steps[view.step]);
  drawStage();
}

/** Zooms about a point given from the middle of the stage. */
function zoom(factor, x = 0, y = 0) {
  Object.assign(view, { zoom: view.zoom * factor, x: x + (view.x - x) * factor, y: y + (view.y - y) * factor });
  drawStage();
}

const ACTIONS = {
  ArrowLeft: () => show(view.step - 1),
  ArrowRight: () => show(view.step + 1),
  Home: () => show(0),
  End: () => show(steps.length - 1),
  f: () => firstFailure >= 0 && show(firstFailure),
  "+": () => zoom(1.4),
  "=": () => zoom(1.4),
  "-": () => zoom(1 / 1.4),
  0: () => show(view.step),
};

addEventListener("keydown", (event) => {
  if (!Object.hasOwn(ACTIONS, event.key) || event.ctrlKey || event.metaKey || event.altKey) return;
  event.preventDefault();
  ACTIONS[event.key]();
});
for (const [id, key] of Object.entries({ previous: "ArrowLeft", next: "ArrowRight", failure: "f", fit: "0" })) byId(id).onclick = ACTIONS[key];
byId("slider").max = steps.length - 1;
byId("slider").oninput = (event) => show(Number(event.target.value));
byId("failure").hidden = firstFailure < 0;
byId("stage").addEventListener("wheel", (event) => {
  event.preventDefault();
  const box = byId("stage").getBoundingClientRect();
  zoom(event.deltaY < 0 ? 1.2 : 1 / 1.2, event.clientX - box.left - box.width / 2, event.clientY - box.top - box.height / 2);
}, { passive: false });

let dragged = null;
byId("stage").addEventListener("pointerdown", (event) => { dragged = event; });
addEventListener("pointerup", () => { dragged = null; });
addEventListener("pointermove", (event) => {
  if (!dragged) return;
  view.x += event.clientX - dragged.clientX;
  view.y += event.clientY - dragged.clientY;
  dragged = event;
  drawStage();
});
addEventListener("resize", drawStage);
show((parseInt(location.hash.slice(1), 10) || 1) - 1);
