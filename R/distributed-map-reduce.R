# Measures that search from each of many sources, run locally or by the workers of with_cluster().

# What `map(data, sources)` gives, where `data$g` is the graph and NULL `sources` are all vertices.
#
# Outside with_cluster() that is all that happens. Inside it, `map` is called for chunks of the
# sources in the order of `schedule`, and `reduce` says how their results are joined:
#
#   "sum"   `map` gets a chunk of the schedule itself, and returns numbers that are added up
#   "rows"  `map` gets ids, and returns a list of columns with a row for each
#
# Checkpoints are found by `name` and `data`, so those must stay as they are.
map_reduce_sources <- function(name, map, data, sources, schedule, reduce) {
  if (!is_distributing() || chosen_count(data$g, sources) == 0L) {
    return(map(data, sources))
  }
  data$g[c("graph_attrs", "vertex_attrs", "edge_attrs")] <- list(no_attrs)
  if (reduce == "sum") {
    return(distribute(list(
      name = name, work = map, data = data, schedule = schedule, merge = `+`,
      identity = list(with_graph_object(data), sort(schedule$items))
    ))$result)
  }
  data$ids <- sources %||% seq_len(data$g$n)
  done <- distribute(list(
    name = name, work = rows_of_chunk, data = c(data, map = map), schedule = schedule,
    merge = bind_rows, identity = with_graph_object(data)
  ))
  take_rows(done$result, order(done$schedule$items))
}

rows_of_chunk <- function(data, chunk) data$map(data, data$ids[chunk$items])

bind_rows <- function(first, second) Map(c, first, second)

# A schedule of the positions from 1 to `count`, of which `batch` are searched together.
plain_schedule <- function(count, batch = 1) {
  list(items = seq_len(count), batch = batch, part_len = 1)
}

# A checkpoint knows a graph by its content, and would take a list of parts for any other list.
with_graph_object <- function(data) `[[<-`(data, "g", as_graph(data$g))
