# The chart of docs/performance.md: later calls on two threads, against the fastest peer.

family_titles <- c(
  skewed = "Skewed", uniform = "Uniform", road = "Road-like", enron = "Enron",
  karate = "34 vertices"
)

draw_ratios <- function(rows, file) {
  png(file, 1400, 860, res = 160)
  on.exit(dev.off())
  titles <- rev(unique(rows$job))
  colors <- c("#0072B2", "#009E73", "#D55E00", "#CC79A7", "grey45")
  symbols <- c(16, 15, 17, 18, 1)
  kind <- match(rows$family, names(family_titles))
  par(mar = c(4, 10.5, 2.5, 1))
  plot.new()
  plot.window(range(rows$later_2, 0.5, 2), c(0.6, length(titles) + 0.4), log = "x")
  rect(1e-4, -1, 1, length(titles) + 2, col = "grey95", border = NA)
  abline(h = seq_along(titles), col = "grey88")
  abline(v = c(1, 1.5), lty = 1:2, col = "grey40")
  points(
    rows$later_2, match(rows$job, titles) + (3 - kind) / 10, pch = symbols[kind],
    col = colors[kind], cex = 1.2
  )
  ticks <- c(0.1, 0.3, 1, 1.5, 3, 10, 30, 100)
  axis(1, ticks, as.character(ticks), lwd = 0, lwd.ticks = 1, gap.axis = 0.2)
  axis(2, seq_along(titles), titles, las = 1, lwd = 0)
  title(xlab = "Times as fast as the fastest peer (later calls, two threads)")
  legend(
    "bottom", legend = family_titles, col = colors, pch = symbols, horiz = TRUE, bty = "n",
    inset = 1, xpd = TRUE, text.width = NA
  )
}
