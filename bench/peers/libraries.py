"""Each peer's best routine for each job.

A job is a list of routines, of which the fastest counts. A routine is a call, which is timed, and
a function that turns its result into numbers to check, which is not.
"""

import warnings
from collections.abc import Callable, Iterable
from dataclasses import dataclass
from typing import Any

import numpy as np

DAMPING = 0.85
# The sum of absolute changes at which PageRank stops, as in edgewise.
TOLERANCE = 1e-12

Routine = tuple[Callable[[Any], Any], Callable[[Any], Any]]


@dataclass
class Edges:
    n: int
    ends: np.ndarray
    directed: bool
    lengths: np.ndarray | None


@dataclass
class Library:
    version: str
    build: Callable[[Edges], Any]
    set_threads: Callable[[int], None]
    jobs: dict[str, list[Routine]]


def group_numbers(groups: Iterable[Iterable[int]]) -> list[int]:
    numbers = {vertex: number for number, group in enumerate(groups) for vertex in group}
    return by_vertex(numbers)


def by_vertex(values: Any) -> list[Any]:
    return [value for _, value in sorted(values.items())]


def networkit(n: int) -> Library:
    import networkit as nk

    def build(edges: Edges) -> Any:
        ends = tuple(edges.ends.T.astype(np.uint64, order="C"))
        weighted = edges.lengths is not None
        cells = (edges.lengths, ends) if weighted else ends
        return nk.GraphFromCoo(cells, n, weighted, edges.directed)

    def page_rank(graph: Any) -> Any:
        # Scaling the answer is the same as spreading what dead ends hold, and quicker.
        found = nk.centrality.PageRank(graph, DAMPING, TOLERANCE)
        found.norm = nk.centrality.Norm.L1_NORM
        return found.run()

    def running(method: Any, *options: Any) -> Callable[[Any], Any]:
        return lambda graph: method(graph, *options).run()

    def groups(found: Any) -> Any:
        return found.getPartition().getVector()

    def scores(found: Any) -> Any:
        return found.scores()

    def distances(found: Any) -> Any:
        return found.getDistances()

    parts, central, far = nk.components, nk.centrality, nk.distance
    local = central.LocalClusteringCoefficient
    return Library(nk.__version__, build, nk.setNumberOfThreads, {
        "components": [
            (running(parts.ConnectedComponents), groups),
            (running(parts.ParallelConnectedComponents), groups),
        ],
        "strong": [(running(parts.StronglyConnectedComponents), groups)],
        "steps": [(running(far.BFS, 0, False), distances)],
        "lengths": [(running(far.Dijkstra, 0, False), distances)],
        "page_rank": [(page_rank, scores)],
        "coreness": [(running(central.CoreDecomposition), scores)],
        "clustering": [(running(local, True), scores), (running(local, False), scores)],
        "louvain": [(running(nk.community.PLM), groups)],
        "closeness": [(running(central.Closeness, True, False), scores)],
        "betweenness": [(running(central.Betweenness), lambda x: np.divide(x.scores(), 2))],
        "diameter": [(running(far.Diameter, far.DiameterAlgo.EXACT), lambda x: x.getDiameter()[0])],
    })


def graph_tool(n: int) -> Library:
    with warnings.catch_warnings():
        warnings.simplefilter("ignore")
        import graph_tool as gt
        from graph_tool import centrality, clustering, stats, topology

    def build(edges: Edges) -> Any:
        graph = gt.Graph(directed=edges.directed)
        graph.add_vertex(n)
        graph.add_edge_list(edges.ends)
        if edges.lengths is not None:
            graph.ep.length = graph.new_ep("double", vals=edges.lengths)
        return graph

    def values(found: Any) -> Any:
        return (found[0] if isinstance(found, tuple) else found).a

    return Library(gt.__version__.split()[0], build, gt.openmp_set_num_threads, {
        "components": [(topology.label_components, values)],
        "strong": [(topology.label_components, values)],
        "steps": [(lambda g: topology.shortest_distance(g, 0), values)],
        "lengths": [(lambda g: topology.shortest_distance(g, 0, weights=g.ep.length), values)],
        "page_rank": [(lambda g: centrality.pagerank(g, DAMPING, epsilon=TOLERANCE), values)],
        "coreness": [(topology.kcore_decomposition, values)],
        "clustering": [(clustering.local_clustering, values)],
        "closeness": [(centrality.closeness, values)],
        "betweenness": [(lambda g: centrality.betweenness(g, norm=False), values)],
        "diameter": [(stats.distance_histogram, lambda x: np.flatnonzero(x[0])[-1])],
    })


def igraph(n: int) -> Library:
    import igraph as ig

    def build(edges: Edges) -> Any:
        graph = ig.Graph(n, edges.ends, edges.directed)
        if edges.lengths is not None:
            graph.es["length"] = edges.lengths.tolist()
        return graph

    def groups(found: Any) -> Any:
        return found.membership

    def same(found: Any) -> Any:
        return found

    return Library(ig.__version__, build, lambda threads: None, {
        "components": [(lambda g: g.connected_components("weak"), groups)],
        "strong": [(lambda g: g.connected_components("strong"), groups)],
        "steps": [(lambda g: g.distances(0), same)],
        "lengths": [(lambda g: g.distances(0, weights="length"), same)],
        "page_rank": [(lambda g: g.pagerank(damping=DAMPING), same)],
        "coreness": [(ig.Graph.coreness, same)],
        "clustering": [(lambda g: g.transitivity_local_undirected(mode="zero"), same)],
        "louvain": [(ig.Graph.community_multilevel, groups)],
        "closeness": [(ig.Graph.closeness, same)],
        "betweenness": [(ig.Graph.betweenness, same)],
        "diameter": [(ig.Graph.diameter, same)],
    })


def rustworkx(n: int) -> Library:
    import rustworkx as rx

    def build(edges: Edges) -> Any:
        graph = rx.PyDiGraph() if edges.directed else rx.PyGraph()
        graph.add_nodes_from(range(n))
        columns = edges.ends.T.tolist()
        if edges.lengths is None:
            graph.extend_from_edge_list(zip(*columns))
        else:
            graph.extend_from_weighted_edge_list(zip(*columns, edges.lengths.tolist()))
        return graph

    def lengths(graph: Any) -> Any:
        return rx.graph_dijkstra_shortest_path_lengths(graph, 0, float)

    def page_rank(graph: Any) -> Any:
        return rx.pagerank(graph, DAMPING, tol=TOLERANCE / n, max_iter=1000)

    def betweenness(graph: Any) -> Any:
        return rx.graph_betweenness_centrality(graph, normalized=False)

    # Its threads are set through the environment.
    return Library(rx.__version__, build, lambda threads: None, {
        "components": [(rx.connected_components, group_numbers)],
        "strong": [(rx.strongly_connected_components, group_numbers)],
        "steps": [(lambda g: rx.graph_bfs_layers(g, [0]), group_numbers)],
        "lengths": [(lengths, lambda found: [0] + by_vertex(found))],
        "page_rank": [(page_rank, by_vertex)],
        "coreness": [(rx.graph_core_number, by_vertex)],
        "closeness": [(rx.graph_closeness_centrality, by_vertex)],
        "betweenness": [(betweenness, by_vertex)],
        "diameter": [(rx.graph_distance_matrix, np.max)],
    })


LIBRARIES = {
    "NetworKit": networkit, "graph-tool": graph_tool, "python-igraph": igraph,
    "rustworkx": rustworkx,
}
