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
  if (length(text)) utils::URLencode(enc2utf8(text), reserved = TRUE, repeated = TRUE)
}

# Returns the bytes of the answer, unless they go to the file `path`. With a `body`, it posts JSON.
http_request <- function(url, timeout, body = NULL, path = NULL, hints = list()) {
  check_installed("curl")
  seconds <- ceiling(min(timeout, 1e6))
  handle <- curl::new_handle(
    connecttimeout = seconds, low_speed_time = seconds, low_speed_limit = 1L,
    # A redirected POST would arrive without its body.
    followlocation = is.null(body), useragent = paste0("edgewise/", getNamespaceVersion("edgewise"))
  )
  if (grepl("^https?://(localhost|127[.]0[.]0[.]1|\\[::1\\])(:|/|$)", url, ignore.case = TRUE)) {
    curl::handle_setopt(handle, noproxy = "*")
  }
  if (!is.null(body)) {
    curl::handle_setopt(handle, postfields = charToRaw(enc2utf8(body)))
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

# The graph's attributes as JSON can hold them. Those with `reserved` names get a suffix.
json_columns <- function(g, reserved) {
  columns <- file_columns(g)
  tell_notes(columns)
  for (scope in names(reserved)) {
    all <- make.unique(c(reserved[[scope]], names(columns[[scope]])), "_")
    names(columns[[scope]]) <- all[-seq_along(reserved[[scope]])]
  }
  columns
}
