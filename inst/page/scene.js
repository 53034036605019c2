// The graph, and how to paint it. Users' text reaches the page only through fillText and textContent.

/**
 * Where the graph is on the screen: a point goes to `point * scale + (x, y)`.
 * @typedef {{scale: number, x: number, y: number, zoom: number, width: number, height: number}} View
 */

const data = JSON.parse(document.getElementById("data").textContent);

/** Repeats the arrays that stand for one value throughout. */
function expanded(table, except) {
  for (const [key, values] of Object.entries(table)) {
    if (Array.isArray(values) && values.length === 1 && !except.includes(key)) {
      table[key] = new Array(table.count).fill(values[0]);
    }
  }
  return table;
}

const vertices = expanded(data.vertices, ["attributes", "labelOrder", "slices"]);
const edges = expanded(data.edges, ["attributes", "dashes"]);

/** What the time slider lets through, and the fraction of the edges that this is. */
const shown = {
  vertices: new Uint8Array(vertices.count).fill(1),
  edges: new Uint8Array(edges.count).fill(1),
  fraction: 1,
};

const slicesOf = new Map();
for (const [vertex, ...slice] of vertices.slices) {
  slicesOf.set(vertex, [...(slicesOf.get(vertex) ?? []), slice]);
}

const MOST_LABELS = 250;
const LOOP_OPENING = 0.55;
const ARROW_NOTCH = 0.8;

/** Vertices grow more slowly than distances, so that zooming in makes room. */
const growth = (view) => (view.scale / view.zoom) * Math.min(view.zoom, view.zoom ** 0.55);
const screenX = (view, vertex) => vertices.x[vertex] * view.scale + view.x;
const screenY = (view, vertex) => vertices.y[vertex] * view.scale + view.y;

function isOutside(view, x1, y1, x2, y2, margin) {
  return (
    Math.max(x1, x2) < -margin ||
    Math.min(x1, x2) > view.width + margin ||
    Math.max(y1, y2) < -margin ||
    Math.min(y1, y2) > view.height + margin
  );
}

/** The distance from a vertex's centre to its border, in the graph's own unit. */
function borderDistance(vertex, angle) {
  if (vertices.shape[vertex] !== "box") return vertices.halfWidth[vertex];
  const across = vertices.halfWidth[vertex] / Math.abs(Math.cos(angle));
  return Math.min(across, vertices.halfHeight[vertex] / Math.abs(Math.sin(angle))) || 0;
}

const stepped = ([x, y], angle, length) => [
  x + Math.cos(angle) * length,
  y + Math.sin(angle) * length,
];

/** An edge's Bézier points and arrowheads on the screen, or null if it is out of sight. */
function route(view, edge) {
  if (!shown.edges[edge]) return null;
  const ends = [edges.from[edge], edges.to[edge]];
  const x1 = screenX(view, ends[0]),
    y1 = screenY(view, ends[0]);
  const x2 = screenX(view, ends[1]),
    y2 = screenY(view, ends[1]);
  const grown = growth(view),
    isLoop = ends[0] === ends[1],
    length = Math.hypot(x2 - x1, y2 - y1);
  const reach = edges.loopReach[edge] * grown;
  if (isOutside(view, x1, y1, x2, y2, 2 * reach + length * Math.abs(edges.curved[edge]) + 10))
    return null;

  const along = Math.atan2(y2 - y1, x2 - x1),
    slant = Math.atan((4 / 3) * edges.curved[edge]);
  const angles = isLoop
    ? [edges.loopAngle[edge] - LOOP_OPENING, edges.loopAngle[edge] + LOOP_OPENING]
    : [along - slant, along + Math.PI + slant];
  const borders = [0, 1].map((end) => borderDistance(ends[end], angles[end]) * grown);
  const span = isLoop ? reach : length - borders[0] - borders[1];
  if (span <= 0) return null;
  const head = Math.min(
    edges.arrowLength[edge] * Math.max(grown, 1),
    8 + edges.arrowLength[edge],
    0.4 * span,
  );
  const handle = isLoop ? reach : span / 3 / Math.cos(slant);
  const arrows = [];
  const [start, end] = [
    [x1, y1],
    [x2, y2],
  ].map((center, side) => {
    const tip = stepped(center, angles[side], borders[side]);
    if (head < 3 || !(edges.arrows[edge] & (1 << side))) return tip;
    arrows.push({ tip, angle: angles[side], length: head });
    return stepped(tip, angles[side], ARROW_NOTCH * head);
  });
  const points = [start, stepped(start, angles[0], handle), stepped(end, angles[1], handle), end];
  return { points, arrows, isStraight: !isLoop && slant === 0 };
}

function pointAlong([a, b, c, d], t) {
  const s = 1 - t;
  return [0, 1].map((i) => s * s * s * a[i] + 3 * s * t * (s * b[i] + t * c[i]) + t * t * t * d[i]);
}

function tracePolygon(context, points) {
  context.beginPath();
  for (const [x, y] of points) context.lineTo(x, y);
  context.closePath();
}

function traceTapered(context, points, width) {
  const left = [],
    right = [];
  for (let t = 0; t <= 1; t += 1 / 8) {
    const here = pointAlong(points, t),
      next = pointAlong(points, t + 1e-3);
    const across = Math.atan2(next[1] - here[1], next[0] - here[0]) + Math.PI / 2;
    left.push(stepped(here, across, width * (2.5 - 2.3 * t)));
    right.unshift(stepped(here, across, -width * (2.5 - 2.3 * t)));
  }
  tracePolygon(context, [...left, ...right]);
}

function paintEdge(context, view, edge, highlight) {
  const course = (highlight || edges.color[edge]) && route(view, edge);
  if (!course) return;
  const { points, arrows, isStraight } = course;
  const width = edges.width[edge] * Math.min(view.zoom ** 0.25, 2) + (highlight ? 0.5 : 0);
  // Fewer edges are in sight the closer one looks, so each can have more ink.
  const coats = Math.max(view.zoom ** 0.7, 1) / Math.sqrt(shown.fraction);
  const opacity = highlight ? 0.8 : 1 - (1 - edges.opacity[edge]) ** coats;
  // A line of one device pixel is drawn several times faster than a wider one.
  const hair = 1 / devicePixelRatio,
    isThin = width * opacity < hair && width < 1;
  context.globalAlpha = opacity;
  context.strokeStyle = context.fillStyle = highlight || edges.color[edge];
  for (const { tip, angle, length } of arrows) {
    const base = stepped(tip, angle, length),
      half = 0.32 * length * edges.arrowWidth[edge];
    const [left, right] = [half, -half].map((side) => stepped(base, angle + Math.PI / 2, side));
    tracePolygon(context, [tip, left, stepped(tip, angle, ARROW_NOTCH * length), right]);
    context.fill();
  }
  if (edges.tapered[edge]) {
    traceTapered(context, points, width);
    context.fill();
    return;
  }
  if (isThin) context.globalAlpha = (opacity * width) / hair;
  context.lineWidth = isThin ? hair : width;
  context.setLineDash(edges.dashes[edges.dash[edge]].map((part) => part * Math.max(width, 1)));
  context.beginPath();
  context.moveTo(...points[0]);
  if (isStraight) context.lineTo(...points[3]);
  else context.bezierCurveTo(...points[1], ...points[2], ...points[3]);
  context.stroke();
}

function resetContext(context) {
  context.globalAlpha = 1;
  context.setLineDash([]);
}

function traceVertex(context, view, vertex, extra = 0) {
  const x = screenX(view, vertex),
    y = screenY(view, vertex),
    grown = growth(view);
  const wide = vertices.halfWidth[vertex] * grown + extra,
    high = vertices.halfHeight[vertex] * grown + extra;
  if (!shown.vertices[vertex] || isOutside(view, x, y, x, y, Math.max(wide, high))) return false;
  context.beginPath();
  if (vertices.shape[vertex] === "box") context.rect(x - wide, y - high, 2 * wide, 2 * high);
  else context.arc(x, y, wide, 0, 2 * Math.PI);
  return true;
}

function fillAndFrame(context, fill, frame, width) {
  if (fill) {
    context.fillStyle = fill;
    context.fill();
  }
  if (frame && width > 0.1) {
    context.strokeStyle = frame;
    context.lineWidth = width;
    context.stroke();
  }
}

function paintVertex(context, view, vertex) {
  if (vertices.shape[vertex] === "none" || !traceVertex(context, view, vertex)) return;
  const frame = [vertices.frameColor[vertex], vertices.frameWidth[vertex]];
  if (!slicesOf.has(vertex)) fillAndFrame(context, vertices.color[vertex], ...frame);
  for (const [start, end, color] of slicesOf.get(vertex) ?? []) {
    const x = screenX(view, vertex),
      y = screenY(view, vertex);
    context.beginPath();
    context.arc(
      x,
      y,
      vertices.halfWidth[vertex] * growth(view),
      -2 * Math.PI * end,
      -2 * Math.PI * start,
    );
    if (end - start < 1) context.lineTo(x, y);
    context.closePath();
    fillAndFrame(context, color, ...frame);
  }
}

/**
 * Writes labels one after the other, each in the first of its spots that is still free. A spot off
 * the `avoided` vertices is preferred.
 */
function labelWriter(context, view, spacing, avoided = []) {
  const taken = [];
  const discs = avoided.map((vertex) => ({
    x: screenX(view, vertex),
    y: screenY(view, vertex),
    wide: vertices.halfWidth[vertex] * growth(view),
    high: vertices.halfHeight[vertex] * growth(view),
  }));
  const write = (table, id, spotsFor) => {
    context.font = table.font[id];
    const wide = context.measureText(table.label[id]).width / 2,
      high = table.labelSize[id] / 2;
    const clears =
      (boxes, gap) =>
      ({ x, y, isInside }) =>
        isInside ||
        boxes.every(
          (other) =>
            Math.abs(other.x - x) > other.wide + wide + gap ||
            Math.abs(other.y - y) > other.high + high + gap,
        );
    const free = spotsFor(wide, high).filter(clears(taken, spacing));
    const spot = free.find(clears(discs, -1)) ?? free[0];
    if (!spot) return;
    taken.push({ ...spot, wide, high });
    Object.assign(context, {
      textAlign: "center",
      textBaseline: "middle",
      lineJoin: "round",
      lineWidth: 3,
    });
    context.strokeStyle = data.paper;
    context.fillStyle = spot.color ?? table.labelColor[id] ?? "transparent";
    if (!spot.isInside) context.strokeText(table.label[id], spot.x, spot.y);
    context.fillText(table.label[id], spot.x, spot.y);
  };
  return {
    isFull: () => taken.length >= MOST_LABELS,
    vertex(vertex) {
      const x = screenX(view, vertex),
        y = screenY(view, vertex);
      const across = vertices.halfWidth[vertex] * growth(view),
        up = vertices.halfHeight[vertex] * growth(view);
      write(vertices, vertex, (wide, high) => {
        if (vertices.shape[vertex] === "none") return [{ x, y }];
        if (wide < 0.85 * across && high < up)
          return [{ x, y, isInside: true, color: vertices.innerColor[vertex] }];
        const dx = across + wide + 3,
          dy = up + high + 2;
        return [
          { x, y: y - dy },
          { x: x + dx, y },
          { x, y: y + dy },
          { x: x - dx, y },
        ];
      });
    },
    edge(edge) {
      const course = route(view, edge);
      const [x, y] = course ? pointAlong(course.points, 0.5) : [-1, -1];
      if (!isOutside(view, x, y, x, y, 0)) write(edges, edge, () => [{ x, y }]);
    },
  };
}

function paintLabels(context, view) {
  const isSeen = (vertex) => {
    const x = screenX(view, vertex),
      y = screenY(view, vertex);
    return shown.vertices[vertex] && !isOutside(view, x, y, x, y, 0);
  };
  const seen = vertices.labelOrder.filter(isSeen),
    isCrowded = seen.length > MOST_LABELS;
  const writer = labelWriter(context, view, isCrowded ? 22 : 1, isCrowded ? [] : seen);
  seen.slice(0, isCrowded ? 60 : MOST_LABELS).forEach(writer.vertex);
  for (
    let edge = 0, tried = 0;
    edge < edges.count && !isCrowded && !writer.isFull() && tried < 2000;
    edge++
  ) {
    if (edges.label[edge] && isSeen(edges.from[edge]) && ++tried) writer.edge(edge);
  }
}

/** Paints everything, and yields often, so that the work can be spread over frames. */
function* paintScene(context, view) {
  resetContext(context);
  context.fillStyle = data.paper;
  context.fillRect(0, 0, view.width, view.height);
  for (const mark of data.marks) {
    tracePolygon(
      context,
      mark.x.map((x, i) => [x * view.scale + view.x, mark.y[i] * view.scale + view.y]),
    );
    fillAndFrame(context, mark.fill, mark.border, mark.width);
  }
  for (let edge = 0; edge < edges.count; edge++) {
    paintEdge(context, view, edge);
    if (edge % 200 === 199) yield;
  }
  resetContext(context);
  for (let at = 0; at < vertices.count; at++) {
    paintVertex(context, view, vertices.drawOrder[at]);
    if (at % 400 === 399) yield;
  }
  paintLabels(context, view);
}

/** The first few hundred edges at a vertex: more would slow every frame and show nothing. */
function edgesAt(vertex) {
  const found = [];
  for (let edge = 0; edge < edges.count && found.length < 600; edge++) {
    const isAtVertex = edges.from[edge] === vertex || edges.to[edge] === vertex;
    if (isAtVertex && shown.edges[edge]) found.push(edge);
  }
  return found;
}

/** Dims the picture, and paints the `focus` with its edges and their ends on top. */
function paintFocus(context, view, focus) {
  context.globalAlpha = 0.6;
  context.fillStyle = data.paper;
  context.fillRect(0, 0, view.width, view.height);
  for (const edge of focus.edges) paintEdge(context, view, edge, data.ink);
  resetContext(context);
  const ends = new Set([
    ...focus.vertices,
    ...focus.edges.flatMap((edge) => [edges.from[edge], edges.to[edge]]),
  ]);
  for (const vertex of ends) paintVertex(context, view, vertex);
  for (const vertex of focus.vertices) {
    if (traceVertex(context, view, vertex, 2.5)) fillAndFrame(context, null, data.ink, 2);
  }
  [...ends]
    .filter((vertex) => vertices.label[vertex] && shown.vertices[vertex])
    .slice(0, 40)
    .forEach(labelWriter(context, view, 1).vertex);
}

/** The vertex under a point of the screen, or -1. */
function vertexAt(view, x, y) {
  const grown = growth(view);
  let found = -1,
    least = 4;
  for (let vertex = 0; vertex < vertices.count; vertex++) {
    const dx = x - screenX(view, vertex),
      dy = y - screenY(view, vertex);
    if (!shown.vertices[vertex] || Math.abs(dx) > vertices.halfWidth[vertex] * grown + 4) continue;
    const gap = Math.hypot(dx, dy) - borderDistance(vertex, Math.atan2(dy, dx)) * grown;
    if (gap <= least) [found, least] = [vertex, gap];
  }
  return found;
}

function distanceToSegment(x, y, [x1, y1], [x2, y2]) {
  const fraction =
    ((x - x1) * (x2 - x1) + (y - y1) * (y2 - y1)) / ((x2 - x1) ** 2 + (y2 - y1) ** 2) || 0;
  const t = Math.min(Math.max(fraction, 0), 1);
  return Math.hypot(x - x1 - t * (x2 - x1), y - y1 - t * (y2 - y1));
}

/** The edge under a point of the screen, or -1. */
function edgeAt(view, x, y) {
  // In a view of that one point, nearly all edges are out of sight, and cheap to pass over.
  const spot = { ...view, x: view.x - x, y: view.y - y, width: 0, height: 0 };
  let found = -1,
    least = 3;
  for (let edge = 0; edge < edges.count; edge++) {
    const course = route(spot, edge),
      pieces = !course ? 0 : course.isStraight ? 1 : 8;
    for (let piece = 0; piece < pieces; piece++) {
      const ends = [piece, piece + 1].map((step) => pointAlong(course.points, step / pieces));
      const gap = distanceToSegment(0, 0, ...ends);
      if (gap < least) [found, least] = [edge, gap];
    }
  }
  return found;
}
