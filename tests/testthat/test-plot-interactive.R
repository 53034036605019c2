awkward_page <- function(...) {
  graph <- make_graph(c(1, 2, 3, 4))
  V(graph)$name <- awkward_names
  V(graph)$born <- as.Date("2001-02-03") + c(0, NA, 2, 3)
  E(graph)$"<i>" <- c("<img src=x>", "plain")
  plot_interactive(graph, layout = layout_on_grid, vertex.color = "red", vertex.label = NA, ...)
}

test_that("the page paints, pans, zooms and pinches", {
  skip_without_browser()
  found <- in_browser(awkward_page(), "
    const colorAt = ([x, y]) => [...stage.context.getImageData(x, y, 1, 1).data];
    const start = place(0);
    point('down', 300, 300); point('move', 340, 275); point('up', 340, 275);
    const panned = place(0), apart = place(1)[0] - panned[0];
    const [clientX, clientY] = panned.map(Math.round);
    canvas.dispatchEvent(new WheelEvent('wheel', { clientX, clientY, deltaY: -500 * Math.LN2 }));
    await settled();
    const zoomed = place(0), color = colorAt(zoomed), wheel = (place(1)[0] - zoomed[0]) / apart;
    point('down', 100, 100, 1); point('down', 200, 100, 2); point('move', 400, 100, 2);
    const pinch = (place(1)[0] - place(0)[0]) / apart;
    byId('fit').click();
    return { start, panned, zoomed, color, wheel, pinch, refitted: place(0) };
  ")
  expect_equal(found$panned - found$start, c(40, -25))
  expect_lt(max(abs(found$zoomed - found$panned)), 1)
  expect_equal(c(found$wheel, found$pinch), c(2, 6), tolerance = 1e-5)
  expect_equal(found$color, c(255, 0, 0, 255))
  expect_equal(found$refitted, found$start)
})

test_that("hover and search show names and attributes as text, and nothing is fetched", {
  skip_without_browser()
  found <- in_browser(awkward_page(main = "</title><b>"), "
    const shown = () => [...document.querySelectorAll('#card:not([hidden]) :is(strong, th, td)')]
      .map((cell) => cell.textContent);
    const cards = [0, 1, 2, 3].map((vertex) => (point('move', ...place(vertex)), shown()));
    point('move', (place(0)[0] + place(1)[0]) / 2, place(0)[1]);
    await pause(400);
    const edge = shown();
    search.value = 'ZOE';
    search.dispatchEvent(new Event('input'));
    const listed = matchList.textContent;
    search.dispatchEvent(new KeyboardEvent('keydown', { key: 'Enter' }));
    const offCenter = [place(2)[0] - innerWidth / 2, place(2)[1] - innerHeight / 2];
    const strays = document.querySelectorAll('b, i, img').length +
      performance.getEntriesByType('resource').length;
    return { cards, edge, listed, offCenter, chosen: shown()[0], title: document.title, strays };
  ")
  born <- c("2001-02-03", "NA", "2001-02-05", "2001-02-06")
  expect_equal(found$cards, unname(cbind(awkward_names, "born", born)))
  expect_equal(found$edge[-1], c("<i>", "<img src=x>"))
  expect_equal(c(found$listed, found$chosen), awkward_names[c(3, 3)])
  expect_equal(found$offCenter, c(0, 0), tolerance = 1e-6)
  expect_equal(found$title, "</title><b>")
  expect_equal(found$strays, 0)
})

test_that("while 50,000 edges are dragged, frames show the last picture and paint no edge", {
  skip_without_browser()
  graph <- random_graph(10000, 50000, TRUE)
  page <- withr::with_seed(1, plot_interactive(graph, layout = layout_randomly))
  found <- in_browser(page, "
    let painted = 0;
    const original = paintEdge;
    paintEdge = (...given) => (painted++, original(...given));
    // A stopped clock makes the drag seamless, however slow the machine.
    performance.now = () => 0;
    point('down', 300, 300);
    for (let step = 1; step <= 10; step++) { point('move', 300 + step, 300); await frame(); }
    const patch = stage.context.getImageData(590, 390, 20, 20).data.filter((_, at) => at % 4 === 0);
    const dragging = painted, middle = patch.reduce((sum, red) => sum + red, 0) / patch.length;
    delete performance.now;
    await settled();
    return { dragging, painted, middle };
  ")
  expect_equal(c(found$dragging, found$painted), c(0, 50000))
  expect_true(found$middle > 0 && found$middle < 250)
})

test_that("the empty graph and a single vertex make working pages", {
  skip_without_browser()
  counts <- function(graph) {
    in_browser(plot_interactive(graph), "return byId('counts').textContent;")
  }
  expect_equal(counts(make_empty_graph(0)), "0 vertices, 0 edges")
  expect_equal(counts(make_graph(c(1, 1))), "1 vertex, 1 edge")
})

test_that("attributes can be kept out of the page", {
  expect_match(as.character(awkward_page()), "2001-02-03")
  expect_no_match(as.character(awkward_page(attributes = "<i>")), "2001-02-03")
  expect_refused(awkward_page(attributes = "age"), "no attribute \"age\"")
})

test_that("the page goes to the viewer, and into a knitted document", {
  page <- awkward_page()
  shown <- NULL
  withr::local_options(viewer = function(file) shown <<- readLines(file, encoding = "UTF-8"))
  print(page)
  expect_equal(paste(shown, collapse = "\n"), as.character(page))
  skip_if_not_installed("knitr")
  skip_if_not_installed("xml2")
  knitted <- knitr::knit(text = c("```{r, echo = FALSE}", "page", "```"), quiet = TRUE)
  frame <- xml2::xml_find_first(xml2::read_html(knitted, encoding = "UTF-8"), "//iframe")
  expect_equal(xml2::xml_attr(frame, "srcdoc"), as.character(page))
})
