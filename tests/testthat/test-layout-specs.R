test_that("modifiers apply in turn", {
  ring <- make_ring(4)
  shift <- layout_modifier(
    id = "shift", args = list(by = 5), apply = function(g, xy, args) xy + args$by
  )
  expect_equal(
    layout_(ring, on_grid(width = 2), normalize(0, 2), shift), 5 + 2 * layout_on_grid(ring)
  )
  expect_refused(layout_(ring, layout_in_circle), "specification")
  expect_refused(layout_(ring, in_circle(), shift, shift), "given twice")
  stored <- add_layout_(ring, on_grid())
  expect_equal(add_layout_(stored, in_circle(), overwrite = FALSE)$layout, layout_on_grid(ring))
  expect_equal(layout.circle(ring, params = list(order = 4:1)), layout_in_circle(ring, 4:1))
})

test_that("components keep their shapes and their vertices when merged", {
  withr::local_seed(1)
  graph <- permute(make_ring(12) + make_ring(5) + make_ring(3), sample(20))
  parts <- split.data.frame(
    layout_(graph, in_circle(), component_wise()), components(graph)$membership
  )
  for (part in parts) {
    expect_equal(sd(dist(part) / dist(layout_in_circle(make_ring(nrow(part))))), 0)
  }
  radii <- vapply(parts, function(part) row_lengths(layout_center(part))[[1]], 0)
  expect_true(all(dist(t(sapply(parts, colMeans))) > as.dist(outer(radii, radii, "+"))))
})
