# Trees for the JSON writer, which is in Rust. A named list is an object, another list or a vector
# is an array, and NULL is a missing value. An object leaves out its missing values.

# The text of a tree, for each of `count` rows.
to_json <- function(tree, count = 1L) rs_json_texts(tree, count)

# The value of a column in the current row. A single value stands in every row.
json_cell <- function(column) structure(list(column = column), class = "json_cell")

# An object of the current row's values.
json_record <- function(columns) stats::setNames(lapply(columns, json_cell), names_of(columns))

# An array that holds `tree` for each of `count` rows.
json_rows <- function(tree, count) structure(list(tree = tree, count = count), class = "json_rows")

# An object of one member, whose key is the current row's of `keys`.
json_keyed <- function(keys, tree) structure(list(keys = keys, tree = tree), class = "json_keyed")
