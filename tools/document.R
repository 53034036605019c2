# Writes NAMESPACE and man/ from the roxygen comments. The bridge must be built already.

roxygen2::roxygenise(load_code = function(path) {
  pkgload::load_all(path, compile = FALSE, helpers = FALSE, attach_testthat = FALSE)$env
})
