# Sums up the results in target/bench as the tables and the chart of docs/performance.md.

for (part in c("timing", "peers/jobs", "chart")) source(sprintf("bench/%s.R", part))

markdown <- function(...) {
  columns <- list(...)
  rules <- ifelse(vapply(columns, function(x) any(grepl("[a-z]{2}", x)), NA), "---", "---:")
  c(do.call(table_row, as.list(names(columns))), do.call(table_row, as.list(rules)), table_row(...))
}

# A ratio that misses its target is bold.
marked <- function(ratio, target) {
  shown <- trimws(formatC(signif(ratio, ifelse(ratio < 100, 2, 3)), 3, format = "fg"))
  ifelse(!is.na(target) & ratio < target, paste0("**", shown, "**"), shown)
}

# One row for each job and family, against the peer that was best in each respect.
against_best <- function(timings) {
  cases <- unique(timings[c("job", "family")])
  cases <- cases[order(match(cases$family, families), match(cases$job, names(jobs))), ]
  do.call(rbind, Map(job = cases$job, family = cases$family, function(job, family) {
    rows <- timings[timings$job == job & timings$family == family, ]
    ours <- rows[rows$library == "edgewise", ]
    theirs <- rows[rows$library != "edgewise", ]
    ratio <- function(time, threads) {
      min(theirs[theirs$threads <= threads, time]) / ours[ours$threads == threads, time]
    }
    data.frame(
      job = jobs[[job]]$title, family, peer = theirs$library[[which.min(theirs$later)]],
      theirs = min(theirs$later), ours = ours$later[ours$threads == 2],
      later_2 = ratio("later", 2), later_1 = ratio("later", 1), first_2 = ratio("first", 2),
      first_1 = ratio("first", 1), their_peak = min(theirs$peak), our_peak = max(ours$peak)
    )
  }))
}

# A table with a row for each of `rows` and a column for each of `columns`.
cross_table <- function(title, rows, columns, cells) {
  wide <- tapply(cells, lapply(list(rows, columns), function(x) factor(x, unique(x))), c)
  first <- stats::setNames(list(rownames(wide)), title)
  do.call(markdown, c(first, as.data.frame(wide, optional = TRUE)))
}

peers_table <- function(timings) {
  rows <- against_best(timings)
  draw_ratios(rows, result_file("performance.png"))
  cells <- sprintf("%s / %s", marked(rows$later_2, 1.5), marked(rows$first_2, 1.5))
  large <- rows[rows$family != "karate", ]
  alone <- pmin(large$later_1, large$first_1)
  c(
    cross_table("Job", rows$job, unname(family_titles[rows$family]), cells), "",
    sprintf(
      "On one thread, but for 34 vertices: median %s, least %s. Less memory in %d of %d rows.",
      marked(median(alone), NA), marked(min(alone), NA), sum(large$our_peak < large$their_peak),
      nrow(large)
    )
  )
}

geometric_mean <- function(x) exp(mean(log(x)))

rows_table <- function(rows) {
  markdown(
    Call = rows$call, Graph = rows$graph, Peer = rows$peer, `Peer, s` = rows$theirs,
    `Ours, s` = rows$ours, Ratio = marked(rows$ratio, rows$target), Target = rows$target
  )
}

# The ratio of each call on each graph. Scores are left out of the calls' titles.
graphs_table <- function(rows) {
  calls <- c(sub(" [(][0-9.]+, peer.*", "", rows$call), rep("Geometric mean", 2))
  means <- tapply(rows$ratio, factor(rows$graph, unique(rows$graph)), geometric_mean)
  cells <- c(marked(rows$ratio, rows$target), marked(means, NA))
  cross_table("Call", head(calls, length(cells)), c(rows$graph, names(means)), cells)
}

# A summary of each topic, and every row that misses its target.
topics_table <- function(rows) {
  by_topic <- function(f) c(tapply(rows$ratio, rows$topic, f))
  missed <- rows[which(rows$ratio < rows$target), ]
  c(
    markdown(
      Topic = sort(unique(rows$topic)), Rows = by_topic(length),
      Least = marked(by_topic(min), 1), `Geometric mean` = marked(by_topic(geometric_mean), NA),
      Most = marked(by_topic(max), NA)
    ),
    if (nrow(missed) > 0) c("", rows_table(missed))
  )
}

igraph_table <- function(rows) {
  part <- ifelse(rows$topic %in% c("everyday", "points"), rows$topic, "topics")
  part[rows$peer == "cppRouting"] <- "routes"
  part[rows$peer == "edgewise"] <- "unsuited"
  part[rows$topic == "temporal"] <- "temporal"
  tables <- list(
    everyday = graphs_table, routes = graphs_table, unsuited = rows_table, points = rows_table,
    temporal = rows_table, topics = topics_table
  )
  parts <- split(rows, factor(part, names(tables)), drop = TRUE)
  unlist(Map(function(f, own) c(f(own), ""), tables[names(parts)], parts), use.names = FALSE)
}

sweep_table <- function(rows) {
  rows <- rows[!is.na(rows$ratio), ]
  by_size <- function(f) vapply(split(rows, rows$size)[unique(rows$size)], f, 0)
  behind <- function(seconds) by_size(function(x) sum(x$edgewise - x$igraph > seconds))
  worst <- head(rows[order(rows$igraph - rows$edgewise), ], 12)
  c(
    markdown(
      Size = unique(rows$size), Calls = by_size(nrow),
      `Median ratio` = by_size(function(x) median(x$ratio)), Slower = behind(0),
      `By over 0.02 ms` = behind(2e-5), `By over 0.2 ms` = behind(2e-4),
      `By over 2 ms` = behind(2e-3)
    ),
    "",
    markdown(
      Call = sprintf("`%s`", worst$call), Size = worst$size, `igraph, ms` = 1000 * worst$igraph,
      `Ours, ms` = 1000 * worst$edgewise
    )
  )
}

tables <- list(
  peers = peers_table, igraph = igraph_table, sweep = sweep_table,
  memory = function(x) markdown(Measure = x$measure, edgewise = x$edgewise, igraph = x$igraph),
  points = function(x) markdown(`A million points by 30` = x$measure, edgewise = x$value),
  growth = function(x) {
    markdown(
      Job = x$job, `5 million edges, s` = x$large, `50 million, s` = x$tenfold,
      Growth = x$tenfold / x$large
    )
  }
)
files <- result_file(paste0(names(tables), ".csv"))
is_there <- file.exists(files)
lines <- unlist(Map(function(f, file) c(f(read.csv(file)), ""), tables[is_there], files[is_there]))
writeLines(as.character(lines), result_file("report.md"))
writeLines(paste("The tables are in", result_file("report.md")))
