// The pointer, the keys, the search box and the card of attributes.

const byId = (id) => document.getElementById(id);
const [canvas, card, search, matchList] = ["stage", "card", "search", "matches"].map(byId);

document.documentElement.style.setProperty("--paper", data.paper);
document.documentElement.style.setProperty("--ink", data.ink);
const counted = (count, one, many) => `${count.toLocaleString("en")} ${count === 1 ? one : many}`;
function showCounts(vertexCount, edgeCount) {
  byId("counts").textContent =
    `${counted(vertexCount, "vertex", "vertices")}, ${counted(edgeCount, "edge", "edges")}`;
}

showCounts(vertices.count, edges.count);

const stage = new Stage(canvas);

/** The focus that a click or a search has fixed, to which the stage returns after a hover. */
let pinned = null;

function unpin() {
  pinned = null;
  stage.highlight(null);
}

function element(tag, text, parent) {
  return parent.appendChild(Object.assign(document.createElement(tag), { textContent: text }));
}

function showCard(title, table, id, x, y) {
  card.replaceChildren();
  element("strong", title, card);
  const rows = element("table", "", card);
  for (const [name, values] of table.attributes) {
    const row = element("tr", "", rows);
    element("th", name, row);
    element("td", values[id % values.length] ?? "NA", row);
  }
  card.hidden = false;
  card.style.left = card.style.top = "0";
  const beside = (at, size, room) =>
    `${Math.max(at + 16 + size > room ? at - 16 - size : at + 16, 0)}px`;
  Object.assign(card.style, {
    left: beside(x, card.offsetWidth, innerWidth),
    top: beside(y, card.offsetHeight, innerHeight),
  });
}

const nameOf = (vertex) => vertices.name[vertex] ?? "NA";

function focusVertex(vertex, x, y) {
  showCard(nameOf(vertex), vertices, vertex, x, y);
  if (stage.focus?.vertices[0] !== vertex)
    stage.highlight({ vertices: [vertex], edges: edgesAt(vertex) });
}

let edgeSearch = 0;

function dropHover() {
  clearTimeout(edgeSearch);
  card.hidden = true;
  if (stage.focus !== pinned) stage.highlight(pinned);
}

function hover(x, y) {
  const vertex = vertexAt(stage.view, x, y);
  clearTimeout(edgeSearch);
  if (vertex >= 0) return focusVertex(vertex, x, y);
  dropHover();
  // Edges are everywhere, so they answer only to a pointer at rest.
  edgeSearch = setTimeout(() => {
    const edge = edgeAt(stage.view, x, y);
    if (edge < 0) return;
    const title = [edges.from[edge], edges.to[edge]]
      .map(nameOf)
      .join(edges.directed ? " \u2192 " : " \u2014 ");
    showCard(title, edges, edge, x, y);
    stage.highlight({ vertices: [], edges: [edge] });
  }, 250);
}

const pointers = new Map();
let dragged = 0;

canvas.addEventListener("pointerdown", (event) => {
  if (event.isTrusted) canvas.setPointerCapture(event.pointerId);
  pointers.set(event.pointerId, event);
  dragged = 0;
});

canvas.addEventListener("pointermove", (event) => {
  const { clientX: x, clientY: y } = event,
    before = pointers.get(event.pointerId);
  if (!before) return hover(x, y);
  dropHover();
  pointers.set(event.pointerId, event);
  dragged += Math.hypot(x - before.clientX, y - before.clientY);
  const other = [...pointers.values()].find((pointer) => pointer !== event);
  const gap = (pointer) =>
    Math.hypot(pointer.clientX - other.clientX, pointer.clientY - other.clientY) || 1;
  stage.pan((x - before.clientX) / pointers.size, (y - before.clientY) / pointers.size);
  if (other) stage.zoom(gap(event) / gap(before), (x + other.clientX) / 2, (y + other.clientY) / 2);
});

canvas.addEventListener("pointerup", (event) => {
  pointers.delete(event.pointerId);
  if (dragged > 4) return;
  pinned = null;
  hover(event.clientX, event.clientY);
  pinned = stage.focus;
});

canvas.addEventListener("pointercancel", (event) => pointers.delete(event.pointerId));
canvas.addEventListener("pointerleave", (event) => event.pointerType === "touch" || dropHover());

canvas.addEventListener(
  "wheel",
  (event) => {
    event.preventDefault();
    dropHover();
    const pixels = event.deltaY * (event.deltaMode ? 30 : 1);
    stage.zoom(Math.exp(-pixels * (event.ctrlKey ? 0.01 : 0.002)), event.clientX, event.clientY);
  },
  { passive: false },
);

const actions = {
  "+": () => stage.zoom(1.5),
  "=": () => stage.zoom(1.5),
  "-": () => stage.zoom(1 / 1.5),
  0: () => stage.fit(),
  ArrowLeft: () => stage.pan(60, 0),
  ArrowRight: () => stage.pan(-60, 0),
  ArrowUp: () => stage.pan(0, 60),
  ArrowDown: () => stage.pan(0, -60),
  Escape: unpin,
};

function act(key) {
  dropHover();
  actions[key]();
}

canvas.addEventListener("keydown", (event) => {
  if (!(event.key in actions) || event.ctrlKey || event.metaKey) return;
  event.preventDefault();
  act(event.key);
});

for (const [id, key] of [
  ["zoom-in", "+"],
  ["zoom-out", "-"],
  ["fit", "0"],
]) {
  byId(id).addEventListener("click", () => act(key));
}

const plain = (text) => (text ?? "").normalize("NFD").replace(/\p{M}/gu, "").toLowerCase();
let searchKeys,
  matches = [],
  chosen = 0;

/** Whole names first, then beginnings, then parts; case and accents do not count. */
function findVertices(query) {
  searchKeys ??= vertices.name.map((name, vertex) => [plain(name), plain(vertices.label[vertex])]);
  const ranked = [[], [], []];
  searchKeys.forEach((keys, vertex) => {
    const rank = keys.includes(query) ? 0 : keys.some((key) => key.startsWith(query)) ? 1 : 2;
    if (keys.some((key) => key.includes(query))) ranked[rank].push(vertex);
  });
  return ranked.flat().slice(0, 8);
}

function goTo(vertex) {
  const { zoom, width, height } = stage.view;
  stage.zoom(Math.max(Math.sqrt(vertices.count / 150) / zoom, 1));
  stage.pan(width / 2 - screenX(stage.view, vertex), height / 2 - screenY(stage.view, vertex));
  focusVertex(vertex, width / 2, height / 2);
  pinned = stage.focus;
  matches = [];
  matchList.replaceChildren();
}

function listMatches() {
  matchList.replaceChildren();
  matches.forEach((vertex, at) => {
    const item = element("li", nameOf(vertex), matchList);
    item.setAttribute("role", "option");
    item.setAttribute("aria-selected", at === chosen);
    item.addEventListener("click", () => goTo(vertex));
  });
  if (search.value && !matches.length) element("li", "No such vertex", matchList);
}

search.addEventListener("input", () => {
  matches = search.value ? findVertices(plain(search.value)) : [];
  chosen = 0;
  if (!search.value) act("Escape");
  listMatches();
});

search.addEventListener("keydown", (event) => {
  const step = { ArrowDown: 1, ArrowUp: matches.length - 1 }[event.key];
  if (!matches.length) return;
  if (event.key === "Enter") goTo(matches[chosen]);
  if (step === undefined) return;
  event.preventDefault();
  chosen = (chosen + step) % matches.length;
  listMatches();
});
