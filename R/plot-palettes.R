#' Palettes
#'
#' `categorical_pal()` has the eight colours of Okabe and Ito, which colour-blind readers can tell
#' apart, with grey for black. It is what numbers stand for as colours in a plot. `sequential_pal()`
#' and `diverging_pal()` are Cynthia Brewer's OrRd and PuOr from ColorBrewer, with up to 9 and 11
#' colours. `r_pal()` is R's own default.
#'
#' @param n The number of colours. More than there are gives all of them, with a warning.
#' @return A character vector of colours.
#' @references Okabe, M. and Ito, K. (2008) *Color Universal Design: How to Make Figures and
#'   Presentations That Are Friendly to Colorblind People*.
#'
#'   Harrower, M. and Brewer, C. A. (2003) ColorBrewer.org: an online tool for selecting colour
#'   schemes for maps. *The Cartographic Journal* 40, 27-37.
#' @examples
#' plot(make_ring(9), vertex.color = 1:9, palette = sequential_pal(9))
#' @export
categorical_pal <- function(n) okabe_ito[seq_len(palette_size(n, 8L))]

okabe_ito <- unname(grDevices::palette.colors(9L, "Okabe-Ito"))[-1L]

r_colors <- c("black", unname(grDevices::palette.colors(8L, "R4"))[2:7], "gray62")

#' @rdname categorical_pal
#' @export
r_pal <- function(n) r_colors[seq_len(palette_size(n, 8L))]

#' @rdname categorical_pal
#' @export
sequential_pal <- function(n) {
  colors <- c(
    a = "#FFF7EC", b = "#FEF0D9", c = "#FEE8C8", d = "#FDD49E", e = "#FDCC8A", f = "#FDBB84",
    g = "#FC8D59", h = "#EF6548", i = "#E34A33", j = "#D7301F", k = "#B30000", l = "#990000",
    m = "#7F0000"
  )
  brewer_colors(colors, c("cfi", "begj", "begik", "bdfgik", "bdfghjl", "acdfghjl", "acdfghjkm"), n)
}

#' @rdname categorical_pal
#' @export
diverging_pal <- function(n) {
  colors <- c(
    a = "#7F3B08", b = "#B35806", c = "#E66101", d = "#E08214", e = "#F1A340", f = "#FDB863",
    g = "#FEE0B6", h = "#F7F7F7", i = "#D8DAEB", j = "#B2ABD2", k = "#998EC3", l = "#8073AC",
    m = "#5E3C99", n = "#542788", o = "#2D004B"
  )
  schemes <- c(
    "ehk", "cfjm", "cfhjm", "begikn", "beghikn", "bdfgijln", "bdfghijln", "abdfgijlno",
    "abdfghijlno"
  )
  brewer_colors(colors, schemes, n)
}

# Brewer's schemes pick their own colours for each size from three up.
brewer_colors <- function(colors, schemes, n) {
  n <- palette_size(n, length(schemes) + 2L)
  unname(colors[strsplit(schemes[[max(n - 2L, 1L)]], "")[[1L]]][seq_len(n)])
}

palette_size <- function(n, most) {
  n <- check_rounded_count(n)
  if (n > most) warn_user("This palette has %d colours, not %s.", most, as_label(n))
  min(n, most)
}
