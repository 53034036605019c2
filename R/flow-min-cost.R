#' Flow of least cost
#'
#' Sends an amount from one vertex to another, or from all that have a supply to all that have a
#' demand, as cheaply as the capacities allow. This solves transport and assignment problems. The
#' network simplex method is exact, and gives whole flows if the capacities and the supplies are
#' whole.
#'
#' @inheritParams max_flow
#' @param source,target Two different vertices; or `NULL`, with a `supply`.
#' @param capacity The most that each edge can carry, or one number for all; `Inf` sets no limit.
#'   `NULL` uses the `capacity` attribute. With `NA` or no attribute, every edge carries one.
#' @param cost The cost of each unit along each edge, like a length. `NULL` uses the `cost`
#'   attribute, or else `weight`, or else one. Only a directed edge may have a negative cost.
#' @param amount How much to send from `source` to `target`; `NULL` for the most that can be.
#' @param supply For each vertex, what it sends out, or if negative takes in; or the name of such
#'   an attribute. The values must sum to zero.
#' @return A list of the `value` that was sent, its total `cost`, and the `flow` along each edge,
#'   as for [max_flow()]. If the capacities fall short, an error says how much could be sent.
#' @section Cost:
#' Seconds for some 300,000 edges.
#' @references Cunningham, W. H. (1976) A network simplex method. *Mathematical Programming* 11,
#'   105-116.
#' @family flows and cuts
#' @examples
#' routes <- graph_from_literal(mill1:mill2 -+ shop1:shop2)
#' min_cost_flow(routes, capacity = Inf, cost = c(1, 4, 2, 3), supply = c(5, 5, -7, -3))
#' @export
min_cost_flow <- function(graph, source = NULL, target = NULL, capacity = NULL, cost = NULL,
                          amount = NULL, supply = NULL) {
  g <- graph_parts(graph)
  capacity <- edge_capacities(g, capacity)
  cost <- edge_amounts(g, cost, "cost", c("cost", "weight")) %||% rep(1, length(g$from))
  if (!is.finite(sum(abs(cost)))) stop_argument("The costs, and their sum, must be finite.")
  if (!g$directed && any(cost < 0)) {
    raise(
      "weight", "Undirected edge %s has a negative cost.", show_values(which(cost < 0)),
      hint = "Give it a direction with `as_directed()`, or a cost of zero or more."
    )
  }
  ends <- optional_ends(g, source, target)
  if (is.null(ends) == is.null(supply) || (is.null(ends) && !is.null(amount))) {
    stop_argument("Give either `source` and `target`, perhaps with an `amount`, or `supply`.")
  }
  if (is.null(ends)) {
    supply <- balanced_supply(g, supply)
  } else {
    amount <- check_finite(amount %||% rs_minimum_cut(g, capacity, ends)$value, 0, "amount")
    supply <- replace(numeric(g$n), ends, c(amount, -amount))
  }
  flow <- rs_min_cost_flow(g, capacity, cost, supply)
  list(value = sum(supply[supply > 0]), cost = sum(abs(flow) * cost), flow = flow)
}

balanced_supply <- function(g, supply) {
  if (is_string(supply)) supply <- existing_attr(g, "vertex", supply)
  supply <- vertex_numbers(g, supply, "supply")
  if (!all(is.finite(supply)) || abs(sum(supply)) > 1e-10 * sum(abs(supply))) {
    stop_argument("`supply` must be finite and sum to zero, not to %s.", as_label(sum(supply)))
  }
  supply
}
