use super::*;

/// Every partition that one vertex's move leads to.
fn single_moves(labels: &[u32]) -> impl Iterator<Item = Vec<u32>> {
    let moves =
        (0..labels.len()).flat_map(|v| (0..=labels.len() as u32).map(move |label| (v, label)));
    moves.map(|(v, label)| [&labels[..v], &[label], &labels[v + 1..]].concat())
}

#[test]
fn the_optimum_is_the_best_of_all_partitions() {
    let partitions: Vec<_> = (0..=7).map(all_partitions).collect();
    for (graph, weights) in weighted_graphs().filter(|case| case.0.vertex_count() <= 7) {
        let matrix = dense(&graph, Some(&weights), true);
        let scores = partitions[graph.vertex_count()]
            .iter()
            .map(|labels| modularity_by_pairs(&matrix, labels));
        let found = optimal_modularity(&graph, Some(&weights), &job()).unwrap();
        assert_close(&[modularity_by_pairs(&matrix, &found)], &[scores.fold(f64::MIN, f64::max)]);
    }
}

#[test]
fn the_program_finds_the_best_without_a_good_start() {
    let partitions = all_partitions(7);
    let pairs = || (0..7).flat_map(|b| (0..b).map(move |a| (a, b)));
    for seed in 0..40 {
        let gains = random_weights(&random_graph(99, 21, true, seed), &[-1.0, -0.9, 1.0, 1.1]);
        let worth = |labels: &Vec<u32>| {
            pairs()
                .zip(&gains)
                .filter(|((a, b), _)| labels[*a] == labels[*b])
                .map(|pair| pair.1)
                .sum()
        };
        let values = super::optimal::improve(7, &gains, &[false; 21], &job()).unwrap().unwrap();
        let found: f64 = values.iter().zip(&gains).map(|(value, gain)| value.round() * gain).sum();
        assert_close(&[found], &[partitions.iter().map(worth).fold(0.0, f64::max)]);
    }
}

#[test]
fn louvain_has_nested_levels_and_leiden_ends_where_no_move_gains() {
    let settled = Method::Leiden { temperature: 0.01, iterations: None, start: None };
    for (graph, weights) in weighted_graphs() {
        let (matrix, quality) =
            (dense(&graph, Some(&weights), true), Quality::modularity(Some(&weights), 1.0, true));
        let score = |labels: &Vec<u32>| modularity_by_pairs(&matrix, labels);
        let levels =
            optimize(&graph, quality, Method::Louvain, 1, &mut rng_from(1), &job()).unwrap();
        assert_close(&levels.qualities, &levels.partitions.iter().map(score).collect::<Vec<_>>());
        assert!(
            levels
                .partitions
                .windows(2)
                .all(|pair| compare(&pair[0], &pair[1], &job()).unwrap().projections[0] == 0.0)
        );
        let labels =
            &optimize(&graph, quality, settled, 1, &mut rng_from(1), &job()).unwrap().partitions[0];
        assert!(single_moves(labels).all(|moved| score(&moved) < score(labels) + 1e-9));
        assert_eq!(&connected_parts(&graph, labels, &job()).unwrap(), labels);
    }
}

#[test]
fn batches_recover_planted_communities_alike_on_any_threads() {
    // Enough edges for the rules of large networks.
    let (graph, truth) = planted(56_000, 0.3);
    let quality = Quality::modularity(None, 40.0, true);
    let find = || {
        let (rng, job) = (&mut rng_from(2), &job());
        [
            optimize(&graph, quality, Method::Louvain, 2, rng, job)
                .unwrap()
                .partitions
                .pop()
                .unwrap(),
            optimize(&graph, quality, LEIDEN, 1, rng, job).unwrap().partitions.pop().unwrap(),
            propagate_labels(&graph, None, Mode::All, None, rng, job).unwrap(),
            infomap(&graph, None, None, 1, rng, job).unwrap().0,
        ]
    };
    let found = with_threads(1, find);
    assert_eq!(found, with_threads(3, find));
    assert!(
        found
            .iter()
            .all(|labels| compare(labels, &truth, &job()).unwrap().shared_information > 0.99)
    );
}

#[test]
fn every_label_is_among_the_heaviest_that_its_vertex_hears() {
    for (graph, mode) in small_graphs().zip(crate::testing::MODES.into_iter().cycle()) {
        let labels = propagate_labels(&graph, None, mode, None, &mut rng_from(3), &job()).unwrap();
        let mut heard = crate::testing::arcs_of(&graph, mode);
        heard.dedup_by_key(|arc| (arc.0, arc.2));
        for vertex in graph.vertices() {
            let votes = |label| {
                heard
                    .iter()
                    .filter(|arc| arc.1 == vertex && labels[arc.0 as usize] == label)
                    .count()
            };
            assert!(labels.iter().all(|&other| votes(other) <= votes(labels[vertex as usize])));
        }
    }
}

/// The map equation as a sum of entropies, from the dense matrix of the walk.
fn code_length(matrix: &[Vec<f64>], labels: &[u32]) -> f64 {
    let n = labels.len();
    let step = |a: usize, b: usize| match matrix[a].iter().sum::<f64>() - matrix[a][a] {
        strength if strength < 1e-9 => 1.0 / n as f64,
        strength => 0.15 / n as f64 + if a == b { 0.0 } else { 0.85 * matrix[a][b] / strength },
    };
    let balance =
        |b: usize| (0..n).map(|a| step(a, b) - f64::from(a == b) + 1.0).chain([1.0]).collect();
    let visits = crate::testing::solve((0..n).map(balance).collect());
    let bits = |rates: Vec<f64>| {
        let total: f64 = rates.iter().sum();
        rates
            .iter()
            .filter(|&&rate| rate > 0.0)
            .map(|rate| rate * (total / rate).log2())
            .sum::<f64>()
    };
    let members = |module: u32| (0..n).filter(move |&v| labels[v] == module);
    let exit = |module| {
        members(module)
            .flat_map(|a| (0..n).filter(move |&b| labels[b] != module).map(move |b| (a, b)))
            .map(|(a, b)| visits[a] * step(a, b))
            .sum()
    };
    let inside = |module| bits(members(module).map(|v| visits[v]).chain([exit(module)]).collect());
    bits((0..n as u32).map(exit).collect()) + (0..n as u32).map(inside).sum::<f64>()
}

#[test]
fn infomap_reports_the_map_equation_and_finds_its_least() {
    let (mut cases, mut misses) = (0, 0);
    for (graph, weights) in weighted_graphs() {
        let matrix = dense(&graph, Some(&weights), true);
        let (labels, length) =
            infomap(&graph, Some(&weights), None, 10, &mut rng_from(1), &job()).unwrap();
        assert_close(&[length], &[code_length(&matrix, &labels)]);
        if labels.len() <= 7 {
            cases += 1;
            misses += usize::from(
                all_partitions(labels.len())
                    .iter()
                    .any(|other| code_length(&matrix, other) < length - 1e-9),
            );
        }
    }
    assert!(20 * misses <= cases, "{misses} of {cases}");
}

#[test]
fn annealing_finds_the_ground_state_with_negative_weights() {
    let cooling = Cooling { spins: 7, start: 1.0, stop: 0.01, factor: 0.95, is_synchronous: false };
    for seed in 0..6 {
        let graph = random_graph(7, 25, false, seed);
        let weights = random_weights(&graph, &[-2.0, 1.0, 3.0]);
        let layers = [1.0, -1.0].map(|sign: f64| {
            dense(
                &graph,
                Some(&weights.iter().map(|w| (sign * w).max(0.0)).collect::<Vec<_>>()),
                false,
            )
        });
        let [good, bad] = [0, 1].map(|layer| layers[layer].iter().flatten().sum::<f64>());
        let signed = |labels: &Vec<u32>| {
            (good * modularity_by_pairs(&layers[0], labels)
                - bad * modularity_by_pairs(&layers[1], labels))
                / (good + bad)
        };
        let energy = Energy { weights: Some(&weights), gammas: [1.0; 2], by_strength: true };
        let runs = (0..5)
            .map(|run| spinglass(&graph, energy, cooling, &mut rng_from(run), &job()).unwrap());
        let found = runs.max_by(|a, b| a.modularity.total_cmp(&b.modularity)).unwrap();
        let best = all_partitions(7).iter().map(signed).fold(f64::MIN, f64::max);
        assert_close(&[found.modularity, signed(&found.labels)], &[best; 2]);
    }
}
