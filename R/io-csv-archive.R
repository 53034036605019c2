# graph-tool's CSV export, as Netzschleuder serves it: a zip of nodes.csv, edges.csv and gprops.csv.
# Each has a header that starts with `#`, and vertices count from zero. Direction and the types of
# properties are not in it, but in the catalogue's `analysis`.

read_csv_archive <- function(path, name, analysis) {
  folder <- tempfile("edgewise")
  on.exit(unlink(folder, recursive = TRUE))
  stop_broken <- function(condition) {
    reason <- conditionMessage(condition)
    raise("parse", "The archive of %s is broken: %s", show_values(name), reason)
  }
  read <- function(file, with, ...) {
    tryCatch(with(file.path(folder, file), ...), warning = stop_broken, error = function(error) {
      if (inherits(error, "edgewise_error_too_large")) stop(error) else stop_broken(error)
    })
  }
  read(".", function(into) {
    for (table in c("nodes.csv", "edges.csv")) {
      if (!unzip_table(path, table, into)) stop("it has no ", table)
    }
  })
  directed <- analysis[["is_directed"]]
  if (!rlang::is_bool(directed)) {
    inform_user("The catalogue gives no direction for %s. It is directed here.", show_values(name))
  }
  vertices <- read("nodes.csv", read_vertex_table, property_types(analysis[["vertex_properties"]]))
  g <- read(
    "edges.csv", read_edge_table, property_types(analysis[["edge_properties"]]), vertices$count,
    !isFALSE(directed)
  )
  expected <- c(analysis[["num_vertices"]], analysis[["num_edges"]])
  if (length(expected) == 2L && any(expected != c(g$n, length(g$from)))) {
    warn_user(
      "The catalogue lists %s vertices and %s edges for %s, but the files hold %d and %d.",
      as_label(expected[[1L]]), as_label(expected[[2L]]), show_values(name), g$n, length(g$from)
    )
  }
  graph_attrs <- tryCatch(
    read("gprops.csv", function(table) read_graph_table(table, path)),
    edgewise_error_parse = function(error) {
      warn_user("The graph's own attributes were left out. %s", conditionMessage(error))
      NULL
    }
  )
  graph <- new_graph(g, graph_attrs, vertices$attrs, g$edge_attrs)
  is_untyped <- isTRUE(analysis[["is_bipartite"]]) && is.null(vertices$attrs[["type"]])
  modes <- if (is_untyped) bipartite_mapping(graph)
  if (isTRUE(modes$res)) set_vertex_attr(graph, "type", value = unname(modes$type)) else graph
}

# Whether the archive has the table. It goes only into `folder`, whatever its path says.
unzip_table <- function(path, table, folder) {
  members <- utils::unzip(path, list = TRUE, unzip = "internal")$Name
  found <- members[match(table, basename(members))]
  if (!is.na(found)) utils::unzip(path, found, junkpaths = TRUE, exdir = folder, unzip = "internal")
  !is.na(found)
}

# The catalogue lists pairs of a name and a type.
property_types <- function(pairs) {
  pairs <- Filter(function(pair) length(pair) == 2L, lapply(pairs, unlist))
  part <- function(i) vapply(pairs, function(pair) toString(pair[[i]]), "")
  stats::setNames(part(2L), part(1L))
}

# The columns of a file, under the names in its header.
text_columns <- function(path, max_rows = .Machine$integer.max) {
  found <- rs_read_csv_texts(file_request(path, basename(path), NULL, list()), max_rows)
  tell_notes(found)
  if (length(found$columns) == 0L) stop(basename(path), " is empty")
  header <- trimws(vapply(found$columns, `[[`, "", 1L))
  header[1L] <- sub("^#\\s*", "", header[1L])
  is_nameless <- !nzchar(header)
  header[is_nameless] <- paste0("V", which(is_nameless))
  stats::setNames(lapply(found$columns, `[`, -1L), make.unique(header, "_"))
}

# `type` is graph-tool's, or NA.
typed_column <- function(text, type) {
  if (type %in% "string") {
    return(text)
  }
  if (grepl("^vector<(bool|.*int|.*double|float)", type) || are_arrays(text)) {
    items <- strsplit(trimws(gsub("^array\\(|dtype=.*|[][(),]", " ", text)), "\\s+")
    return(lapply(items, typed_column, sub("^vector<(.*)>$", "\\1", type)))
  }
  values <- utils::type.convert(text, na.strings = "", as.is = TRUE, numerals = "no.loss")
  has_zeros <- is.na(type) && any(grepl("^0[0-9]", text))
  if (type %in% "bool") {
    as.logical(values)
  } else if (grepl("double|float", type)) {
    as.double(text)
  } else if (is.numeric(values) && !has_zeros) {
    values
  } else {
    text
  }
}

are_arrays <- function(text) length(text) > 0L && all(grepl("^array\\(\\[[^'\"]*\\)$", text))

typed_columns <- function(columns, types) Map(typed_column, columns, types[names(columns)])

read_vertex_table <- function(path, types) {
  columns <- text_columns(path)
  count <- length(columns[[1L]])
  rows <- match(as_label(seq_len(count) - 1L), trimws(columns[[1L]]))
  if (anyNA(rows)) stop("nodes.csv has no row for vertex ", which(is.na(rows))[[1L]] - 1L)
  attrs <- typed_columns(take_rows(columns[-1L], rows), types)
  places <- attrs[["_pos"]]
  if (is.list(places) && all(lengths(places) == 2L) && !any(c("x", "y") %in% names(attrs))) {
    places <- matrix(as.double(unlist(places)), 2L)
    attrs <- c(attrs[names(attrs) != "_pos"], list(x = places[1L, ], y = places[2L, ]))
  }
  if (!is.null(attrs[["name"]])) attrs[["name"]] <- as_label(attrs[["name"]])
  list(count = count, attrs = attrs)
}

read_edge_table <- function(path, types, count, directed) {
  first_row <- text_columns(path, max_rows = 1L)
  header <- names(first_row)
  if (length(header) < 2L) stop("edges.csv has one column")
  types <- types[header[-(1:2)]]
  # Reading a graph spares R the text, but guesses types, which is safe only for numbers.
  if (all(grepl("^(int|double|float)", types)) && length(first_row[[1L]]) > 0L) {
    g <- graph_parts(read_graph(
      path, "csv", sep = ",", header = FALSE, skip = 1, ids = "position", from = 1, to = 2,
      n = count, directed = directed
    ))
    if (g$n > count) stop("edges.csv has vertices that nodes.csv lacks")
    if (length(g$edge_attrs) != length(types)) stop("the rows of edges.csv do not fit its header")
    is_real <- !startsWith(types, "int")
    g$edge_attrs[is_real] <- lapply(g$edge_attrs[is_real], as.double)
    names(g$edge_attrs) <- names(types)
    return(g)
  }
  columns <- text_columns(path)
  ids <- function(text) {
    as.integer(check_whole_numbers(as.double(text), 0, count - 1, "edges.csv")) + 1L
  }
  topology <- rs_topology(count, directed, ids(columns[[1L]]), ids(columns[[2L]]))
  c(topology, list(edge_attrs = typed_columns(columns[-(1:2)], types)))
}

read_graph_table <- function(path, archive) {
  if (unzip_table(archive, basename(path), dirname(path))) {
    columns <- text_columns(path)
    as.list(stats::setNames(columns[[2L]], columns[[1L]]))
  }
}
