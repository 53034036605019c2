# Edges against the spells of their vertices.

# The parts of the edges' spells during which both vertices are there. Each has the `row` of its
# spell, and the `from` and `until` of the two vertices' spells that it lies in.
shared_presence <- function(line) {
  owners <- line$vertices$owner %||% seq_len(line$g$n)
  rs_shared_presence(spell_graph(line), line$edges, line$vertices, owners)
}

# The timeline with its edges cut to the times at which both their vertices are there.
within_vertex_spells <- function(line) {
  spells <- line$edges
  vertices <- line$vertices
  is_uncut <- is.null(vertices) ||
    is.null(vertices$owner) && rs_edges_lie_within_vertices(spell_graph(line), spells, vertices)
  if (is_uncut) {
    return(line)
  }
  shared <- shared_presence(line)
  lost <- sum(tabulate(shared$row, length(spells$time)) == 0L)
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
  pairs <- spell_pairs(line)
  keys <- pairs * 64 + match(times, waves)
  is_repeat <- ((keys - 1) %in% keys)[times > waves[[1L]]]
  arrivals <- first_contacts(line)
  mean(is_repeat) >= 0.2 || mean(arrivals == waves[[1L]], na.rm = TRUE) >= 0.9
}
