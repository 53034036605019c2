# The path of a zip of these files, each given as lines.
local_archive <- function(files, env = parent.frame()) {
  testthat::skip_if_not_installed("zip")
  folder <- withr::local_tempdir(.local_envir = env)
  for (name in names(files)) {
    writeBin(charToRaw(paste0(files[[name]], "\r\n", collapse = "")), file.path(folder, name))
  }
  zip::zip(file.path(folder, "net.zip"), names(files), root = folder)
  file.path(folder, "net.zip")
}

club_files <- list(
  nodes.csv = c(
    "# index, name, code, paid, _pos", "0,Zo\u00eb,12,1,\"array([ 1.5, -2. ])\"",
    "1,\"Bo, \\\"B\\\"\",34,0,\"array([0., 1e-3])\"", "2,NA,56,1,\"array([3., 4.])\""
  ),
  edges.csv = c("# source, target, weight", "0,1,2", "1,0,3"),
  gprops.csv = c("# prop_name, value", "name,club", "description,\"Two\nlines\"")
)

club_analysis <- list(
  num_vertices = 3, num_edges = 2, is_directed = FALSE,
  vertex_properties = list(
    list("name", "string"), list("code", "string"), list("paid", "bool"),
    list("_pos", "vector<double>")
  ),
  edge_properties = list(list("weight", "double"))
)
