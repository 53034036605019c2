# Values as the names of vertices, groups and keys.

# Values as text. Whole numbers are written in full: 100000, never 1e+05.
as_label <- function(x) {
  if (!is.numeric(x) || is.object(x)) {
    return(if (is.character(x)) x else as.character(x))
  }
  if (rs_are_whole(x, -99999, 99999)) {
    return(as.character(as.integer(x)))
  }
  if (rs_are_whole(x, -.Machine$integer.max, .Machine$integer.max)) {
    return(sprintf("%d", as.integer(x)))
  }
  text <- sprintf("%.0f", x + 0)
  other <- which(is.na(x) | x != trunc(x) | abs(x) >= 1e17)
  text[other] <- as.character(x[other])
  text
}

# Text in UTF-8, in which equal names are one string. In the C locale R knows only ASCII, so other
# text is taken as the UTF-8 that it nearly always is.
as_utf8 <- function(x) {
  if (!l10n_info()[["UTF-8"]] && length(x) && Sys.getlocale("LC_CTYPE") %in% c("C", "POSIX")) {
    is_unmarked <- Encoding(x) == "unknown" & validUTF8(x)
    if (any(is_unmarked)) Encoding(x[is_unmarked]) <- "UTF-8"
  }
  enc2utf8(x)
}

is_label <- function(x) is.character(x) || is.factor(x)

# The distinct values in order, as text, and the position of each value among them.
categories <- function(values) {
  if (inherits(values, "membership")) values <- as.vector(values)
  if (is.complex(values) || is.raw(values)) values <- as.character(values)
  if (is.numeric(values) && !is.object(values) && rs_are_whole(values, 1, length(values))) {
    codes <- as.integer(values)
    is_used <- tabulate(codes, max(codes, 0L)) > 0L
    return(list(labels = as_label(which(is_used)), codes = cumsum(is_used)[codes]))
  }
  levels <- sort(unique(values), method = "radix")
  list(labels = as_label(levels), codes = match(values, levels))
}
