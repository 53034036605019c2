# Lists the vendored crates with their authors and licences, and then each licence's text once.
#
#   Rscript tools/write-copyrights.R VENDOR_FOLDER LIST_OF_USED_CRATES FILE

arguments <- commandArgs(trailingOnly = TRUE)
metadata <- system2("cargo", c("metadata", "--locked", "--format-version", "1"), stdout = TRUE)
crates <- jsonlite::fromJSON(metadata)$packages
is_used <- paste0(crates$name, "-", crates$version) %in% readLines(arguments[[2]])
crates <- crates[is_used & !is.na(crates$source), ]
titles <- paste(crates$name, crates$version)

# Each crate must offer a choice of licences that asks no more of users than ours does.
permissive <- c(
  "MIT", "MIT-0", "Apache-2.0", "BSD-2-Clause", "BSD-3-Clause", "0BSD", "Zlib", "bzip2-1.0.6",
  "Unicode-3.0", "Unlicense", "ISC"
)
is_permissive <- function(license) {
  choices <- strsplit(gsub("[()]", "", strsplit(license, " AND ")[[1]]), " OR | ?/ ?")
  all(vapply(choices, function(choice) any(choice %in% permissive), NA))
}
refused <- !vapply(crates$license, is_permissive, NA)
if (any(refused)) stop("Check the licence of ", toString(paste(titles, crates$license)[refused]))

folders <- file.path(arguments[[1]], paste0(crates$name, "-", crates$version))
stopifnot(dir.exists(folders))
files <- lapply(
  folders, list.files, "^(un)?licen[cs]e|^copy(ing|right)|^notice", full.names = TRUE,
  ignore.case = TRUE
)
read_text <- function(file) paste(readLines(file, warn = FALSE), collapse = "\n")
texts <- vapply(unlist(files), read_text, "")
owners <- split(rep(titles, lengths(files)), factor(texts, unique(texts)))
authors <- vapply(crates$authors, function(x) toString(sub(" *<.*", "", x)), "")

writeLines(con = arguments[[3]], useBytes = TRUE, c(
  "edgewise is built with these Rust crates. Their sources are in src/rust/vendor.tar.xz.", "",
  paste0(titles, ": ", crates$license, ifelse(nzchar(authors), paste0("; by ", authors), "")),
  unlist(Map(function(text, titles) {
    c("", strrep("-", 80), strwrap(paste("From", toString(unique(titles))), 80), "", text)
  }, names(owners), owners))
))
