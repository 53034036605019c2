//! Graph files: bytes to and from a graph with typed attribute columns.
