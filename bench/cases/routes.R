# Routes on roads, beside cppRouting. Every run starts from a new graph, so preparation counts on
# both sides.

# The road-like lattice, with every street both ways.
lattice_streets <- function(edges) {
  lengths <- lengths_for(edges)
  data.frame(from = c(edges), to = c(edges[, 2:1]), weight = c(lengths, lengths))
}

as_road_graph <- function(roads) {
  g <- edgewise::graph_from_edgelist(as.matrix(roads[1:2]))
  edgewise::set_edge_attr(g, "weight", value = roads$weight)
}

# cppRouting has NA where there is no path.
with_infinities <- function(x) replace(unname(x), is.na(x), Inf)

on_roads <- function(title, code, peer_code, answer) {
  networks <- alist(
    coquimbo = real_network("coquimbo"), `medium road` = lattice_streets(medium_road)
  )
  for (network in names(networks)) {
    setup <- bquote({
      roads <- .(networks[[network]])
      RcppParallel::setThreadOptions(parallel::detectCores())
      plain <- cppRouting::makegraph(roads)
      prepared <- function() cppRouting::cpp_contract(plain, silent = TRUE)
      parts <- edgewise::components(as_road_graph(roads), "strong")
      places <- which(parts$membership == which.max(parts$csize))
      from <- sample(places, shrunk(1e5), TRUE)
      to <- sample(places, shrunk(1e5), TRUE)
      few <- seq_len(shrunk(2e4))
      zones <- sample(places, shrunk(3000))
    })
    do.call(measure, list(
      title, network, 2, setup, substitute(code), substitute(answer), substitute(peer_code),
      peer = "cppRouting"
    ))
  }
}

if (requireNamespace("cppRouting", quietly = TRUE)) {
  on_roads(
    "`distance_pairs`, 100,000", distance_pairs(as_road_graph(roads), from, to, "out"),
    get_distance_pair(prepared(), from, to), with_infinities(result)
  )
  on_roads(
    "`path_pairs`, 20,000", path_pairs(as_road_graph(roads), from[few], to[few])$vpath,
    get_path_pair(prepared(), from[few], to[few]), sum(lengths(result[from[few] != to[few]]))
  )
  on_roads(
    "`distances`, 3,000 by 3,000", distances(as_road_graph(roads), zones, zones, "out"),
    get_distance_matrix(prepared(), zones, zones, algorithm = "phast"), with_infinities(result)
  )
  on_roads(
    "`edge_loads`, 100,000", sum(edge_loads(as_road_graph(roads), from, to) * roads$weight),
    with(get_aon(prepared(), from, to, rep(1, length(to))), sum(flow * cost)), result
  )
}

# Where no hierarchy pays, trying for one may cost a tenth. The peer is the same request in parts,
# each too small to try.
unsuited <- alist(
  `cubic lattice` = make_lattice(c(14, 14, 14)), uniform = sample_gnm(3000, 9000),
  `scale-free` = sample_pa(3000, m = 4)
)
for (kind in names(unsuited)) {
  do.call(measure, list(
    "`distances`, 600 sources", kind, 1 / 1.1,
    setup = bquote({
      edges <- as_edgelist(.(unsuited[[kind]]))
      w <- lengths_for(edges)
      to <- function(g, ids) distances(g, to = ids, weights = w)
    }),
    code = quote(list(to(graph_from_edgelist(edges, FALSE), 1:600))),
    answer = quote(unlist(result)),
    peer_code = quote(lapply(list(1:300, 301:600), to, g = graph_from_edgelist(edges, FALSE))),
    peer = "edgewise"
  ))
}
