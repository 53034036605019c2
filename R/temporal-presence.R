# Edges against the spells of their vertices.

# The parts of the edge `spells` during which both vertices are there. Each has the `row` of its
# spell, and the `from` and `until` of the two vertices' spells that it lies in.
shared_presence <- function(g, spells, vertices) {
  count <- length(spells$time)
  owner <- vertices$owner %||% seq_len(g$n)
  spell_counts <- tabulate(owner, g$n)
  first_spells <- match(seq_len(g$n), owner)
  found <- list(row = seq_len(count), from = rep(-Inf, count), until = rep(Inf, count))
  for (ends in list(tail_ids(g, spells$owner), head_ids(g, spells$owner))) {
    vertex <- ends[found$row]
    rows <- sequence(spell_counts[vertex], first_spells[vertex])
    found <- take_rows(found, rep(seq_along(vertex), spell_counts[vertex]))
    found$from <- pmax(found$from, vertices$time[rows])
    found$until <- pmin(found$until, vertices$end[rows])
    time <- spells$time[found$row]
    end <- (spells$end %||% spells$time)[found$row]
    # A vertex whose spell is an instant is there at that instant.
    is_at_start <- time >= found$from & (time < found$until | time == vertices$time[rows])
    overlaps <- pmax(time, found$from) < pmin(end, found$until)
    found <- take_rows(found, which(is_at_start & found$from <= found$until | overlaps))
  }
  found
}

# The timeline with its edges cut to the times at which both their vertices are there.
within_vertex_spells <- function(line) {
  spells <- line$edges
  if (is.null(line$vertices)) {
    return(line)
  }
  shared <- shared_presence(line$g, spells, line$vertices)
  lost <- length(spells$time) - length(unique(shared$row))
  if (lost > 0L) {
    inform_once(
      "edges_without_vertices",
      "%.0f of the edges come when a vertex is not there; no path takes them.", lost,
      hint = "If the `time` or the `end` of the vertices is not meant so, delete that attribute."
    )
  }
  line$edges <- list(
    time = pmax(spells$time[shared$row], shared$from),
    end = if (!is.null(spells$end)) pmin(spells$end[shared$row], shared$until),
    owner = if (identical(shared$row, seq_along(spells$time))) {
      spells$owner
    } else {
      spells$owner[shared$row] %||% shared$row
    }
  )
  line
}

# Whether the edges look like the waves of a panel: few times, which repeat pairs or vertices.
looks_like_panel <- function(line) {
  times <- line$edges$time
  if (!is.null(line$edges$end) || length(unique(utils::head(times, 1000L))) > 50L) {
    return(FALSE)
  }
  waves <- sort(unique(times))
  if (!length(waves) %in% 2:50 || length(times) < 10L * length(waves)) {
    return(FALSE)
  }
  pairs <- rs_simplify(spell_graph(line), TRUE)$targets
  keys <- pairs * 64 + match(times, waves)
  is_repeat <- ((keys - 1) %in% keys)[times > waves[[1L]]]
  arrivals <- first_contacts(line)
  mean(is_repeat) >= 0.2 || mean(arrivals == waves[[1L]], na.rm = TRUE) >= 0.9
}
