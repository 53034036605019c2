use super::*;
use crate::rng::rng_from;
use crate::testing::*;
use crate::{Graph, Job, Mode};
use rand::seq::SliceRandom;

const USUAL: Heuristic = Heuristic { by_joins: true, by_size: 0 };

fn plain(graph: &Graph) -> Colored<'_> {
    Colored { graph, vertex_colors: None, edge_colors: None }
}

fn shuffled(graph: &Graph, seed: u64) -> (Graph, Vec<u32>) {
    let mut names: Vec<u32> = graph.vertices().collect();
    names.shuffle(&mut rng_from(seed));
    let edges: Vec<_> =
        graph.edges().map(|(a, b)| (names[a as usize], names[b as usize])).collect();
    (graph_of(names.len(), graph.is_directed(), &edges), names)
}

/// The arcs between the chosen vertices, by their places, in order.
fn arcs_among(graph: Colored, chosen: &[u32]) -> Vec<(usize, usize, u32)> {
    let place = |vertex| chosen.iter().position(|&other| other == vertex);
    let described = |(from, to, edge): (u32, u32, u32)| {
        Some((place(from)?, place(to)?, graph.edge_colors.map_or(0, |all| all[edge as usize])))
    };
    let mut arcs: Vec<_> =
        arcs_of(graph.graph, Mode::Out).into_iter().filter_map(described).collect();
    arcs.sort_unstable();
    arcs
}

fn brute_force(pattern: Colored, target: Colored, is_induced: bool) -> Vec<Vec<u32>> {
    let color = |graph: Colored, vertex: u32| graph.vertex_colors.map(|all| all[vertex as usize]);
    let mut mappings = vec![Vec::new()];
    for vertex in pattern.graph.vertices() {
        let own = arcs_among(pattern, &(0..=vertex).collect::<Vec<_>>());
        let extend = |known: Vec<u32>| {
            let images =
                target.graph.vertices().filter(|&v| color(target, v) == color(pattern, vertex));
            images
                .filter(|v| !known.contains(v))
                .map(|v| [&known[..], &[v]].concat())
                .collect::<Vec<_>>()
        };
        mappings = mappings.into_iter().flat_map(extend).collect();
        mappings.retain(|images| {
            let theirs = arcs_among(target, images);
            let mut offered = theirs.iter();
            own.iter().all(|arc| offered.any(|other| other == arc))
                && (!is_induced || own == theirs)
        });
    }
    mappings
}

fn circulant(n: u32, steps: &[u32], directed: bool) -> Graph {
    let edges: Vec<_> = (0..n).flat_map(|v| steps.iter().map(move |s| (v, (v + s) % n))).collect();
    graph_of(n as usize, directed, &edges)
}

fn joined_if(n: u32, joins: impl Fn(u32, u32) -> bool) -> Graph {
    let pairs = (0..n).flat_map(|b| (0..b).map(move |a| (a, b)));
    graph_of(n as usize, false, &pairs.filter(|&(a, b)| joins(a, b)).collect::<Vec<_>>())
}

#[test]
fn all_isomorphisms_are_those_of_brute_force() {
    let rings = (0..64).map(|set| circulant(6 + set % 3, &members(set / 2), set % 2 == 0));
    let sparse = (0..200).map(|seed| random_graph(7, 2 + seed as usize % 7, seed % 2 == 0, seed));
    for (seed, graph) in (0..).zip(small_graphs().take(96).chain(rings).chain(sparse)) {
        let (other, names) = shuffled(&graph, seed);
        let vertex_colors: Vec<u32> = graph.vertices().map(|vertex| vertex % 2).collect();
        let moved: Vec<u32> = crate::graph::inverse(&names, &Job::default())
            .unwrap()
            .iter()
            .map(|vertex| vertex % 2)
            .collect();
        let edge_colors: Vec<u32> = (0..graph.edge_count() as u32).map(|edge| edge % 2).collect();
        let edge_colors = (seed % 3 == 0).then_some(&edge_colors[..]);
        let [first, second] =
            [(&graph, &vertex_colors), (&other, &moved)].map(|(graph, colors)| Colored {
                graph,
                vertex_colors: (seed % 5 == 0).then_some(colors),
                edge_colors,
            });
        let expected = brute_force(first, second, true);
        let found = isomorphisms([first, second], USUAL, usize::MAX, &Job::default()).unwrap();
        assert!(found.iter().eq(expected.iter().map(Vec::as_slice)));
    }
}

#[test]
fn canonical_forms_count_the_unlabelled_graphs() {
    // OEIS A000088 and, with loops, A000595.
    for (n, directed, expected) in [(6, false, 156), (4, true, 3044)] {
        let pairs = (0..n).flat_map(|b| (0..n).map(move |a| (a, b)));
        let pairs: Vec<_> = pairs.filter(|(a, b)| directed || a < b).collect();
        let form = |set: u32| {
            let edges: Vec<_> = members(set).iter().map(|&pair| pairs[pair as usize]).collect();
            let graph = graph_of(n as usize, directed, &edges);
            arcs_among(
                plain(&graph),
                &symmetry(plain(&graph), USUAL, &Job::default()).unwrap().order,
            )
        };
        let forms: std::collections::BTreeSet<_> = (0..1 << pairs.len()).map(form).collect();
        assert_eq!(forms.len(), expected);
    }
}

#[test]
fn groups_have_their_known_sizes_under_any_numbering_and_heuristic() {
    let shrikhande = |a: u32, b: u32| {
        [(0, 1), (0, 3), (1, 0), (3, 0), (1, 1), (3, 3)]
            .contains(&((4 + a / 4 % 4 - b / 4 % 4) % 4, (4 + a % 4 - b % 4) % 4))
    };
    let rook = |a: u32, b: u32| a / 4 % 4 == b / 4 % 4 || a % 4 == b % 4;
    let is_incident =
        |a: u32, b: u32| a < 31 && b >= 31 && [1, 5, 11, 24, 25, 27].contains(&((b - a) % 31));
    let latin =
        |a: u32, b: u32| a / 7 == b / 7 || a % 7 == b % 7 || (a / 7 + a) % 7 == (b / 7 + b) % 7;
    let spider = |a: u32, b: u32| {
        if b < 12 {
            b - a == 1 || b - a == 11
        } else if b < 36 {
            a == b % 12
        } else {
            a + 24 == b
        }
    };
    let cases = [
        (joined_if(60, spider), "98304"),
        (joined_if(64, |a, b| (a ^ b).is_power_of_two()), "46080"),
        (joined_if(29, |a, b| (1..29).any(|x| x * x % 29 == b - a)), "406"),
        (joined_if(62, is_incident), "744000"),
        (joined_if(49, latin), "1764"),
        (joined_if(25, |_, _| true), "15511210043330985984000000"),
        (joined_if(12, |a, b| a % 3 != b % 3), "82944"),
        (joined_if(31, |a, b| a + 1 == b.div_ceil(2)), "32768"),
        (
            joined_if(48, |a, b| {
                a / 16 == b / 16 && if a < 16 { rook(a, b) } else { shrikhande(a, b) }
            }),
            "84934656",
        ),
        (
            joined_if(30, |a, b| if b < 10 { b - a == 1 || b - a == 9 } else { a == b % 10 }),
            "20480",
        ),
    ];
    for (graph, expected) in &cases {
        for seed in 0..6 {
            let heuristic = Heuristic { by_joins: seed % 2 == 0, by_size: seed as i8 % 3 - 1 };
            let other = shuffled(graph, seed).0;
            let (images, both) =
                isomorphism([plain(graph), plain(&other)], heuristic, &Job::default()).unwrap();
            let own = arcs_among(plain(graph), &graph.vertices().collect::<Vec<_>>());
            assert_eq!(arcs_among(plain(&other), &images.unwrap()), own);
            assert_eq!(
                both.each_ref().map(|found| found.group_size(&Job::default()).unwrap()),
                [*expected; 2]
            );
            assert!(
                both[0]
                    .generators(&Job::default())
                    .unwrap()
                    .iter()
                    .all(|g| arcs_among(plain(graph), g) == own)
            );
        }
    }
    let alike = [joined_if(16, rook), joined_if(16, shrikhande)];
    assert_eq!(isomorphism(alike.each_ref().map(plain), USUAL, &Job::default()).unwrap().0, None);
}

#[test]
fn embeddings_are_those_of_brute_force() {
    for seed in 0..400 {
        let directed = seed % 2 == 0;
        let pattern = random_graph(1 + seed as usize % 5, seed as usize % 7, directed, seed);
        let pattern = filtered(&pattern, |_, a, b| a != b || seed % 3 == 0);
        let target = random_graph(7, 6 + seed as usize % 23, directed, seed + 1000);
        let colors: Vec<u32> = (0..30).map(|id| id % 2).collect();
        let [pattern, target] = [&pattern, &target].map(|graph| Colored {
            graph,
            vertex_colors: (seed % 11 == 0).then_some(&colors[..]),
            edge_colors: (seed % 13 == 0).then_some(&colors[..]),
        });
        for (method, is_induced) in [Method::ForwardChecking, Method::Vf2, Method::Lad]
            .into_iter()
            .flat_map(|m| [(m, true), (m, false)])
        {
            let request =
                Embedding { pattern, target, method, is_induced, domains: None, deadline: None };
            let expected = brute_force(pattern, target, is_induced);
            let found = request.mappings(usize::MAX, &Job::default()).unwrap();
            assert!(found.iter().eq(expected.iter().map(Vec::as_slice)));
            assert_eq!(request.count(&Job::default()), Ok(expected.len() as f64));
        }
    }
}
