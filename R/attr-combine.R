#' Combining the attributes of merged vertices or edges
#'
#' When [simplify()], [as_undirected()] or [contract()] merges several edges or vertices into
#' one, `edge.attr.comb` or `vertex.attr.comb` says what becomes of their attributes. Give one
#' rule for all attributes, or a list of rules named by attribute, in which a rule with no name
#' is the default. An attribute with no rule is dropped.
#'
#' | Rule | Result |
#' | --- | --- |
#' | `"ignore"` | The attribute is dropped. |
#' | `"sum"`, `"prod"`, `"min"`, `"max"`, `"mean"`, `"median"` | That summary of the values. |
#' | `"first"`, `"last"`, `"random"` | One of the values. |
#' | `"concat"` | All the values, in a list. |
#' | A function | Its result for the vector of values. |
#'
#' @name attribute-combination
#' @examples
#' g <- make_graph(c(1, 2, 1, 2, 2, 3))
#' E(g)$weight <- c(1, 2, 4)
#' E(g)$day <- as.Date("2024-03-01") + 0:2
#' as_data_frame(simplify(g, edge.attr.comb = list(weight = "sum", day = "max")))
NULL

numeric_rules <- c("sum", "prod", "min", "max", "mean", "median")

# `targets` gives the merged item, one of `count`, that each row goes to; NA drops the row.
combine_rows <- function(attrs, targets, count, rules) {
  rules <- check_rules(rules)
  default <- match("", names(rules))
  chosen <- match(names(attrs), names(rules), nomatch = default)
  combined <- no_attrs
  for (i in which(!is.na(chosen))) {
    name <- names(attrs)[[i]]
    combined[[name]] <- combine_column(attrs[[i]], targets, count, rules[[chosen[[i]]]], name)
  }
  combined
}

check_rules <- function(rules, further = NULL) {
  rules <- if (is.function(rules)) list(rules) else as.list(rules)
  names(rules) <- names_of(rules)
  choices <- c("ignore", numeric_rules, "first", "last", "random", "concat", further)
  lapply(rules, function(rule) {
    if (is.function(rule)) rule else match_choice(rule, choices, "attr.comb")
  })
}

combine_column <- function(column, targets, count, rule, name) {
  if (is.function(rule)) {
    return(apply_to_groups(column, targets, count, rule))
  }
  switch(rule,
    ignore = NULL,
    concat = apply_to_groups(column, targets, count, identity),
    first = take(column, last_members(targets, count, rev(seq_along(targets)))),
    last = take(column, last_members(targets, count, seq_along(targets))),
    random = take(column, last_members(targets, count, sample.int(length(targets)))),
    summarize_groups(column, targets, count, rule, name)
  )
}

# For each group, the last of `rows` that belongs to it.
last_members <- function(targets, count, rows) {
  rows <- rows[!is.na(targets[rows])]
  members <- rep(NA_integer_, count)
  members[targets[rows]] <- rows
  members
}

summarize_groups <- function(column, targets, count, rule, name) {
  is_time <- inherits(column, c("Date", "POSIXct")) && !rule %in% c("sum", "prod")
  if (is_time || inherits(column, "difftime")) {
    result <- rs_summarize(as.double(column), targets, count, rule)
    return(`attributes<-`(result, attributes(column)))
  }
  if (!is.object(column) && (is.numeric(column) || is.logical(column))) {
    return(rs_summarize(as.double(column), targets, count, rule))
  }
  summary <- if (rule == "median") stats::median else get(rule, baseenv())
  refuse <- function(condition) {
    stop_argument(
      "Cannot take the %s of attribute %s, which holds <%s> values.",
      rule, show_values(name), class(column)[[1L]],
      hint = "Give it a rule of its own, such as \"first\", \"concat\" or \"ignore\"."
    )
  }
  tryCatch(apply_to_groups(column, targets, count, summary), error = refuse, warning = refuse)
}

apply_to_groups <- function(column, targets, count, fun) {
  if (count == 0L) {
    return(take(column, integer()))
  }
  results <- lapply(rs_group_members(targets, count), function(rows) fun(take(column, rows)))
  if (all(lengths(results) == 1L)) as_column(do.call(c, results)) else results
}
