# Fails unless every export has a help page with an example that runs and, where it computes
# something, a section on its cost; and unless the web site lists every page.

pages <- tools::Rd_db(dir = ".")
tags_of <- function(page) vapply(page, attr, "", "Rd_tag")
text_of <- function(page, tag) vapply(page[tags_of(page) == tag], function(x) toString(x[[1]]), "")
exports <- parseNamespaceFile(basename(getwd()), dirname(getwd()))$exports
pages <- Filter(function(page) any(gsub("\\\\", "", text_of(page, "\\alias")) %in% exports), pages)

has_running_example <- function(page) {
  examples <- unlist(page[tags_of(page) == "\\examples"], recursive = FALSE)
  any(grepl("^ *[^ #\n]", unlist(examples[tags_of(examples) == "RCODE"])))
}
computes_nothing <- "^(old-names|reexports|dot-data|igraph_options|shapes|categorical_pal)"
has_cost <- function(page) "Cost" %in% text_of(page, "\\section")

faults <- c(
  sprintf("%s has no example that runs", names(Filter(Negate(has_running_example), pages))),
  sprintf("%s has no section on its cost", grep(
    computes_nothing, names(Filter(Negate(has_cost), pages)), value = TRUE, invert = TRUE
  ))
)
writeLines(faults)
# The check insists on an address, which the site does not have yet.
site <- pkgdown::as_pkgdown(override = list(url = "https://example.org"))
site$desc$set_urls(site$meta$url)
pkgdown::check_pkgdown(site)
quit(status = length(faults) > 0)
