test_that("the slider shows each step alone or with all before it, and plays", {
  skip_without_browser()
  g <- stamped(as.Date("2020-01-01") + c(0, 2, 1))
  V(g)$time <- as.Date("2020-01-01") + c(0, 0, 1, 1)
  page <- plot_interactive(g, layout = cbind(1:4, 0), edge.color = "red", edge.width = 9)
  found <- in_browser(page, "
    const isRed = (edge) => {
      const [[left, y], [right]] = [place(edge), place(edge + 1)];
      return stage.latest.context.getImageData((left + right) / 2, y, 1, 1).data[1] === 0;
    };
    const state = async () => (await settled(), {
      moment: byId('moment').textContent, counts: byId('counts').textContent,
      edges: [0, 1, 2].filter(isRed).join(''), last: vertexAt(stage.view, ...place(3)),
    });
    const slide = (step) => {
      byId('slider').value = step;
      byId('slider').dispatchEvent(new Event('input'));
      return state();
    };
    const states = [await state(), await slide(0), await slide(1)];
    byId('cumulative').click();
    states.push(await state());
    byId('play').click();
    while (byId('play').textContent === 'Pause') await pause(50);
    return [...states, await state()];
  ")
  expect_equal(found$moment, paste0("2020-01-0", c(3, 1, 2, 2, 3)))
  expect_equal(found$edges, c("012", "0", "02", "2", "1"))
  expect_equal(found$last, c(3, -1, 3, 3, 3))
  expect_equal(found$counts[[2]], "2 vertices, 1 edge")
})

test_that("there is a slider only where it is wanted and the times allow one", {
  skip_if_not_installed("jsonlite")
  steps <- function(g, ...) {
    html <- plot_interactive(g, ...)$html
    jsonlite::fromJSON(html[startsWith(html, "{\"paper\"")])$time$labels
  }
  expect_equal(steps(stamped(awkward_names)), sort(awkward_names))
  expect_equal(steps(stamped(1:4), slider = 2), c("1 to 2", "3 to 4"))
  expect_length(steps(stamped(1:1000)), 100)
  expect_null(steps(stamped(1:4), slider = FALSE))
  expect_null(steps(stamped(1:4), attributes = "id"))
  for (g in list(make_ring(3), stamped(c(1, NA)), stamped(c(2, 2)))) {
    expect_null(steps(g))
    expect_error(steps(g, slider = TRUE), class = "edgewise_error_argument")
  }
})
