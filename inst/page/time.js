// The time slider. A spell meets the steps from its `from` up to, but not including, its `to`.

const PLAY_SECONDS = 20;

/** A flag for each of `count` items that has a spell within the steps `first` to `last`. */
function within(spells, count, first, last) {
  const flags = new Uint8Array(count).fill(spells ? 0 : 1);
  spells?.from.forEach((from, spell) => {
    if (from <= last && spells.to[spell] > first) flags[spells.owner?.[spell] ?? spell] = 1;
  });
  return flags;
}

function startSlider(time) {
  const [slider, play, cumulative] = ["slider", "play", "cumulative"].map(byId);
  const last = time.labels.length - 1;
  const total = (flags) => flags.reduce((sum, flag) => sum + flag, 0);

  function showStep() {
    const step = slider.valueAsNumber,
      first = cumulative.checked ? -1 : step;
    shown.vertices = within(time.vertices, vertices.count, first, step);
    shown.edges = within(time.edges, edges.count, first, step).map(
      (flag, edge) => flag & shown.vertices[edges.from[edge]] & shown.vertices[edges.to[edge]],
    );
    shown.fraction = total(shown.edges) / edges.count;
    showCounts(total(shown.vertices), total(shown.edges));
    byId("moment").textContent = time.labels[step];
    slider.setAttribute("aria-valuetext", time.labels[step]);
    dropHover();
    if (pinned?.vertices.length) pinned.edges = edgesAt(pinned.vertices[0]);
    else unpin();
    stage.repaint();
  }

  let timer = 0;

  function pause() {
    clearInterval(timer);
    timer = 0;
    play.textContent = "Play";
  }

  function advance() {
    // A large graph sets its own pace.
    if (canvas.ariaBusy === "true") return;
    slider.valueAsNumber = slider.valueAsNumber < last ? slider.valueAsNumber + 1 : 0;
    showStep();
    if (slider.valueAsNumber === last) pause();
  }

  play.addEventListener("click", () => {
    if (timer) return pause();
    play.textContent = "Pause";
    timer = setInterval(advance, Math.min(Math.max((1000 * PLAY_SECONDS) / last, 40), 700));
  });
  slider.addEventListener("input", () => {
    pause();
    showStep();
  });
  cumulative.addEventListener("change", showStep);
  slider.max = slider.value = last;
  byId("time").hidden = false;
  showStep();
}

if (data.time) startSlider(data.time);
