// Keeps the canvas moving at the screen's rate, however large the graph: each frame shows the last
// finished picture, shifted and scaled, while the next is painted out of sight, a slice at a time.

const SLICE_MS = 9;

/** How long the view must rest before a slow picture is begun again. */
const REST_MS = 90;

const SLIDER_HEIGHT = 50;

class Stage {
  /** @param {HTMLCanvasElement} canvas */
  constructor(canvas) {
    this.canvas = canvas;
    this.context = canvas.getContext("2d");
    this.focus = null;
    this.isQuick = true;
    new ResizeObserver(() => this.fit()).observe(canvas);
    this.fit();
  }

  /** Shows the whole graph, clear of the controls and the legend. */
  fit() {
    const { clientWidth: width, clientHeight: height } = this.canvas;
    if (!width || !height) return;
    const loops = new Float32Array(vertices.count);
    edges.from.forEach((vertex, edge) => {
      loops[vertex] = Math.max(loops[vertex], 0.7 * edges.loopReach[edge]);
    });
    const extent = (values, halves) =>
      values.reduce(
        ([low, high], at, i) => [
          Math.min(low, at - halves[i] - loops[i]),
          Math.max(high, at + halves[i] + loops[i]),
        ],
        [values[0] ?? 0, values[0] ?? 0],
      );
    const [left, right] = extent(vertices.x, vertices.halfWidth),
      [top, bottom] = extent(vertices.y, vertices.halfHeight);
    const free = Math.max(width - document.getElementById("legend").offsetWidth, width / 2);
    const high = height - (data.time ? SLIDER_HEIGHT : 0);
    const scale = Math.min(
      (0.88 * free) / Math.max(right - left, 300),
      (0.82 * high) / Math.max(bottom - top, 300),
    );
    const x = (free - scale * (left + right)) / 2,
      y = (high - scale * (top + bottom)) / 2;
    this.canvas.width = Math.round(width * devicePixelRatio);
    this.canvas.height = Math.round(height * devicePixelRatio);
    this.moveTo({ scale, x, y, zoom: 1, width, height });
  }

  /** @param {View} view */
  moveTo(view) {
    this.view = view;
    this.draft = null;
    this.movedAt = performance.now();
    this.canvas.setAttribute("aria-busy", "true");
    this.refresh();
  }

  /** For when what is shown has changed, and the view has not. */
  repaint() {
    this.overview = null;
    if (this.view) this.moveTo({ ...this.view });
  }

  pan(dx, dy) {
    this.moveTo({ ...this.view, x: this.view.x + dx, y: this.view.y + dy });
  }

  /** Zooms around a point of the screen, which stays where it is. */
  zoom(factor, aroundX = this.view.width / 2, aroundY = this.view.height / 2) {
    const { scale, x, y, zoom } = this.view;
    const by = Math.min(Math.max(zoom * factor, 0.25), 2000) / zoom;
    const moved = { x: aroundX + (x - aroundX) * by, y: aroundY + (y - aroundY) * by };
    this.moveTo({ ...this.view, ...moved, scale: scale * by, zoom: zoom * by });
  }

  /** @param {?{vertices: number[], edges: number[]}} focus */
  highlight(focus) {
    this.focus = focus;
    this.refresh();
  }

  refresh() {
    this.frame ||= requestAnimationFrame(() => {
      this.frame = 0;
      if (!this.view) return;
      if (this.latest?.view !== this.view) this.paintSlice();
      this.show();
      if (this.latest?.view !== this.view) this.refresh();
      else this.canvas.setAttribute("aria-busy", "false");
    });
  }

  paintSlice() {
    const started = performance.now();
    if (!this.isQuick && started - this.movedAt < REST_MS) return;
    const isFirstSlice = !this.draft;
    this.draft ??= this.newDraft();
    const { context, steps } = this.draft;
    let isDone = false;
    while (!isDone && performance.now() - started < SLICE_MS) {
      isDone = steps.next().done;
      // Browsers put painting off; reading a pixel makes it count against this slice.
      context.getImageData(0, 0, 1, 1);
    }
    this.isQuick = isDone && isFirstSlice;
    if (!isDone) return;
    if (this.latest !== this.overview) this.spare = this.latest?.context.canvas;
    this.latest = this.draft;
    if (this.view.zoom === 1 && this.overview?.view.scale !== this.view.scale)
      this.overview = this.draft;
    this.draft = null;
  }

  newDraft() {
    const canvas = this.spare ?? document.createElement("canvas");
    this.spare = null;
    Object.assign(canvas, { width: this.canvas.width, height: this.canvas.height });
    const context = canvas.getContext("2d", { willReadFrequently: true });
    context.scale(devicePixelRatio, devicePixelRatio);
    return { context, view: this.view, steps: paintScene(context, this.view) };
  }

  show() {
    const { context, view } = this;
    context.setTransform(devicePixelRatio, 0, 0, devicePixelRatio, 0, 0);
    resetContext(context);
    context.clearRect(0, 0, view.width, view.height);
    // The overview fills in what a move uncovers.
    const pictures =
      this.latest?.view === view ? [this.latest] : [this.overview, this.latest ?? this.draft];
    for (const picture of new Set(pictures.filter(Boolean))) {
      const then = picture.view,
        by = view.scale / then.scale;
      context.drawImage(
        picture.context.canvas,
        view.x - then.x * by,
        view.y - then.y * by,
        then.width * by,
        then.height * by,
      );
    }
    if (this.focus) paintFocus(context, view, this.focus);
  }
}
