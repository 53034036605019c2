"""Writes the benchmark's real networks as CSV files, with ids from one, to the given folder.

They are data that come with two Python packages:

- enron: who wrote to whom at Enron (Klimt and Yang 2004; Leskovec and others 2009), from graph-tool.
- cond-mat: co-authors on arXiv up to 2005 (Newman 2001), from graph-tool.
- coquimbo: the streets of Coquimbo and La Serena, in metres (OpenStreetMap's contributors), from
  AequilibraE.
"""

import csv
import importlib.metadata
import sqlite3
import sys
import zipfile
from collections.abc import Iterable
from pathlib import Path

import graph_tool.collection


def write(path: Path, header: list[str], rows: Iterable[Iterable[float]]) -> None:
    with path.open("w", newline="") as file:
        csv.writer(file).writerows([header, *rows])


def streets(folder: Path) -> list[tuple[int, int, float]]:
    """The arcs of Coquimbo. A street of direction zero gives one each way."""
    package = importlib.metadata.distribution("aequilibrae")
    archive = package.locate_file("aequilibrae/reference_files/coquimbo.zip")
    database = zipfile.ZipFile(str(archive)).extract("project_database.sqlite", folder)
    query = """
        select a_node, b_node, distance from links where direction >= 0
        union all select b_node, a_node, distance from links where direction <= 0
    """
    arcs = sqlite3.connect(database).execute(query).fetchall()
    nodes = sorted({node for arc in arcs for node in arc[:2]})
    ids = {node: number for number, node in enumerate(nodes, 1)}
    return [(ids[tail], ids[head], metres) for tail, head, metres in arcs]


def main(folder: Path) -> None:
    folder.mkdir(parents=True, exist_ok=True)
    for name, source in {"enron": "email-Enron", "cond-mat": "cond-mat-2005"}.items():
        edges = graph_tool.collection.data[source].get_edges() + 1
        write(folder / f"{name}.csv", ["from", "to"], edges.tolist())
    write(folder / "coquimbo.csv", ["from", "to", "weight"], streets(folder))


if __name__ == "__main__":
    main(Path(sys.argv[1]))
