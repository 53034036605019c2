# Requests to other programs. `timeout` bounds each silence and not the whole, so that a large
# transfer may take its time.

check_url <- function(url, name = deparse(substitute(url))) {
  if (!grepl("^https?://[^/?#]", check_string(url, name), ignore.case = TRUE)) {
    stop_argument("`%s` must start with http:// or https://, unlike %s.", name, describe(url))
  }
  url
}

# `path` goes before the URL's own query, and the named texts in `query` after it.
url_with <- function(url, path = NULL, query = NULL) {
  url <- sub("#.*", "", url)
  own <- if (grepl("?", url, fixed = TRUE)) sub("^[^?]*[?]", "", url)
  query <- c(own, if (length(query)) paste0(names(query), "=", url_escaped(query)))
  paste0(
    paste(c(sub("/*([?].*)?$", "", url), url_escaped(path)), collapse = "/"),
    if (length(query)) "?", paste(query, collapse = "&")
  )
}

url_escaped <- function(text) {
  if (length(text)) utils::URLencode(as_utf8(text), reserved = TRUE, repeated = TRUE)
}

# Returns the bytes of the answer, unless they go to the file `path`. With a `body`, it posts JSON.
# An answer of more than `max_bytes` is not fetched, and gives an error of the class "too_large".
http_request <- function(url, timeout, body = NULL, path = NULL, hints = list(), headers = NULL,
                         max_bytes = Inf) {
  check_installed("curl")
  seconds <- ceiling(min(timeout, 1e6))
  handle <- curl::new_handle(
    connecttimeout = seconds, low_speed_time = seconds, low_speed_limit = 1L,
    # A redirected POST would arrive without its body, and a secret header at another host.
    followlocation = is.null(body) && is.null(headers),
    useragent = paste0("edgewise/", getNamespaceVersion("edgewise"))
  )
  if (max_bytes < 2^53) {
    # A server that compresses announces no size, and libcurl before 8.4 then keeps to no limit.
    curl::handle_setopt(
      handle, maxfilesize_large = ceiling(max_bytes), accept_encoding = "identity"
    )
  }
  if (!is.null(headers)) curl::handle_setheaders(handle, .list = headers)
  if (grepl("^https?://(localhost|127[.]0[.]0[.]1|\\[::1\\])(:|/|$)", url, ignore.case = TRUE)) {
    curl::handle_setopt(handle, noproxy = "*")
  }
  if (!is.null(body)) {
    curl::handle_setopt(handle, postfields = charToRaw(as_utf8(body)))
    curl::handle_setheaders(handle, `Content-Type` = "application/json", Expect = "")
  }
  answer <- tryCatch(
    if (is.null(path)) {
      curl::curl_fetch_memory(url, handle)
    } else {
      curl::curl_fetch_disk(url, path, handle)
    },
    error = function(error) {
      cause <- conditionMessage(error)
      if (grepl("maximum (allowed )?file size", cause, ignore.case = TRUE)) {
        raise("too_large", "%s is larger than allowed.", shown_url(url), hint = hints$size)
      }
      raise("remote", "The request to %s failed: %s", shown_url(url), cause, hint = hints$silence)
    }
  )
  status <- answer$status_code
  if (status >= 300L) {
    text <- if (is.null(path)) answer$content else readBin(path, raw(), 1000L)
    raise(
      "remote", "%s answered with status %d: %s", shown_url(url), status, excerpt(text),
      hint = hints[[as.character(status)]]
    )
  }
  answer$content
}

# The start of an answer, fit for a message.
excerpt <- function(bytes) {
  text <- iconv(rawToChar(utils::head(bytes[bytes != 0], 200L)), "UTF-8", "UTF-8", sub = "?")
  show_values(trimws(gsub("\\s+", " ", text)))
}

parse_answer <- function(bytes, url) {
  check_installed("jsonlite")
  tryCatch(jsonlite::parse_json(`Encoding<-`(rawToChar(bytes), "UTF-8")), error = function(error) {
    stop_unexpected(url, bytes)
  })
}

stop_unexpected <- function(url, bytes) {
  raise("remote", "%s gave an answer of an unexpected kind: %s", shown_url(url), excerpt(bytes))
}

# The graph's attributes as Gephi and Cytoscape can take them. Both give a column the type of its
# first value, so numbers that JSON has only as text are left out.
json_columns <- function(g) {
  columns <- file_columns(g)
  tell_notes(columns)
  is_beyond <- function(x) if (is.double(x)) is.infinite(x) | is.nan(x) else FALSE
  has_beyond <- function(x) if (is.list(x)) any(vapply(x, has_beyond, NA)) else any(is_beyond(x))
  finite <- function(x) if (is.list(x)) lapply(x, finite) else replace(x, which(is_beyond(x)), NA)
  for (scope in c("graph", "vertex", "edge")) {
    changed <- vapply(columns[[scope]], has_beyond, NA)
    if (any(changed)) {
      shown <- show_values(names(changed)[changed])
      warn_user("Inf and NaN in the %s attribute %s were sent as missing values.", scope, shown)
      columns[[scope]][changed] <- lapply(columns[[scope]][changed], finite)
    }
  }
  columns
}

# Both programs ignore letter case, so a name that is `reserved` or repeated in any gets a suffix.
# Those that are `kept` have the first claim.
with_free_names <- function(columns, reserved, kept = character()) {
  old <- names_of(columns)
  others <- which(!old %in% kept)
  taken <- unique(tolower(c(reserved, kept)))
  free <- make.unique(c(taken, tolower(old[others])), "_")[-seq_along(taken)]
  old[others] <- paste0(old[others], substring(free, nchar(tolower(old[others])) + 1L))
  stats::setNames(columns, old)
}
