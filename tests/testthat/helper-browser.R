chromium_path <- function() unname(Filter(nzchar, Sys.which(c("chromium", "chromium-browser")))[1])

# Opens a page in headless Chromium, runs the body of an async function in it, and returns what
# that returns. The browser can resolve no host, and an error in the page is an error here.
in_browser <- function(page, script, seconds = 120) {
  folder <- tempfile()
  dir.create(folder)
  on.exit(unlink(folder, recursive = TRUE))
  driver <- c(
    "<script>",
    "const frame = () => new Promise(requestAnimationFrame);",
    "const pause = (ms) => new Promise((wake) => setTimeout(wake, ms));",
    "const settled = async () => { do await frame(); while (canvas.ariaBusy !== 'false'); };",
    "const point = (type, clientX, clientY, pointerId = 1) =>",
    "  canvas.dispatchEvent(new PointerEvent('pointer' + type, { clientX, clientY, pointerId }));",
    "const place = (vertex) => [screenX(stage.view, vertex), screenY(stage.view, vertex)];",
    "(async () => { await frame(); await settled();", script, "})()",
    "  .then((found) => encodeURIComponent(JSON.stringify(found)))",
    "  .then((text) => console.log(`FOUND ${text} END`));",
    "</script>"
  )
  file <- file.path(folder, "page.html")
  writeLines(c(as.character(page), driver), file, useBytes = TRUE)
  browser <- processx::process$new(chromium_path(), stderr = "|", cleanup_tree = TRUE, c(
    "--headless", "--disable-gpu", "--disable-background-networking", "--disable-dev-shm-usage",
    "--no-first-run", "--host-resolver-rules=MAP * ~NOTFOUND", "--window-size=1200,900",
    "--enable-logging=stderr", paste0("--user-data-dir=", folder),
    # Chromium cannot make its sandbox as root, which is how containers run.
    if (Sys.info()[["effective_user"]] == "root") "--no-sandbox", paste0("file://", file)
  ), env = c("current", TMPDIR = folder, HOME = folder))
  on.exit(browser$kill_tree(), add = TRUE, after = FALSE)
  deadline <- Sys.time() + seconds
  while (browser$is_alive() && Sys.time() < deadline) {
    browser$poll_io(200)
    said <- grep("CONSOLE", browser$read_error_lines(), value = TRUE)
    if (length(said) == 0L) next
    if (!grepl("FOUND", said[[1]])) stop("The page said: ", said[[1]])
    text <- utils::URLdecode(sub(".*FOUND (.*) END.*", "\\1", said[[1]]))
    Encoding(text) <- "UTF-8"
    return(jsonlite::fromJSON(text))
  }
  stop("The page gave no answer.")
}

skip_without_browser <- function() {
  skip_if_not_installed("processx")
  skip_if_not_installed("jsonlite")
  skip_if(is.na(chromium_path()), "Chromium is not installed")
}
