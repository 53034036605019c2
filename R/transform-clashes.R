# What becomes of an attribute that several graphs of a set operation have.

# Joins the graphs' attributes into those of a result with `count` items. `origins` gives, for each
# graph, its item behind each item of the result, or NA.
joined_attrs <- function(lists, origins, count, rules) {
  rules <- check_rules(rules, "rename")
  names <- unlist(lapply(lists, names))
  shared <- unique(names[duplicated(names)])
  chosen <- rules[match(shared, names(rules), nomatch = match("", names(rules)))]
  is_combined <- !vapply(chosen, function(rule) is.null(rule) || identical(rule, "rename"), NA)
  joined <- suffix_clashes(Map(
    function(attrs, ids) take_rows(attrs[!names(attrs) %in% shared[is_combined]], ids),
    lists, origins
  ))
  for (i in which(is_combined)) {
    stacked <- stacked_values(lists, origins, shared[[i]])
    column <- combine_column(stacked$values, stacked$targets, count, chosen[[i]], shared[[i]])
    # An item that is in no graph with this attribute has no value, not a sum of zero.
    has_value <- replace(rep(NA_integer_, count), stacked$targets, stacked$targets)
    joined[[shared[[i]]]] <- take(column, has_value)
  }
  joined
}

# All `values` of one attribute, and the items of the result that are their `targets`.
stacked_values <- function(lists, origins, name) {
  has_it <- vapply(lists, function(attrs) name %in% names(attrs), NA)
  targets <- lapply(origins[has_it], function(ids) which(!is.na(ids)))
  tables <- Map(
    function(attrs, ids, rows) take_rows(attrs[name], ids[rows]),
    lists[has_it], origins[has_it], targets
  )
  list(values = stack_rows(tables, lengths(targets))[[name]], targets = unlist(targets))
}

# Joins lists of attributes, marking a name that several use with the number of its list. As in
# igraph, the copies of a name come together, where its first was.
suffix_clashes <- function(lists) {
  joined <- do.call(c, c(list(no_attrs), lists))
  together <- order(match(names(joined), names(joined)))
  owners <- rep(seq_along(lists), lengths(lists))[together]
  joined <- joined[together]
  # A new name can clash in turn, as in a union of unions.
  while (anyDuplicated(names(joined))) {
    clashing <- names(joined) %in% names(joined)[duplicated(names(joined))]
    names(joined)[clashing] <- paste0(names(joined)[clashing], "_", owners[clashing])
    owners <- seq_along(joined)
  }
  joined
}

note_split_weights <- function(graphs) {
  if (sum(vapply(graphs, function(g) !is.null(g$edge_attrs[["weight"]]), NA)) > 1L) {
    inform_once(
      "split_weights",
      "The weights are kept as `weight_1`, `weight_2` and so on, so the result is unweighted.",
      hint = "To combine them, set `edge.attr.comb = list(weight = \"sum\")`."
    )
  }
}
