//! Strengths, cores, triangles, similarity and mixing.

use crate::from_words;
use crate::runtime::{Counts, Ids, Record, Store, Value, arg, guard, run_from, run_on};
use edgewise_core::measures::{self, Overlap, Triangles};
use edgewise_core::memory;
use extendr_api::{Robj, extendr, extendr_module};

from_words!(Overlap { "jaccard" => Jaccard, "dice" => Dice });

#[extendr]
fn rs_strength(g: Robj, mode: Robj, weights: Robj, loops: Robj) -> Robj {
    guard(|| {
        Ok(edgewise_core::query::strengths(
            Store::open(&g)?.graph(),
            arg(&mode)?,
            arg(&weights)?,
            arg(&loops)?,
        ))
    })
}

#[extendr]
fn rs_coreness(g: Robj, mode: Robj) -> Robj {
    guard(|| {
        let mode = arg(&mode)?;
        run_on(&g, 1, |graph, _| measures::coreness(graph, mode)).map(Counts)
    })
}

#[extendr]
fn rs_triangle_counts(g: Robj) -> Robj {
    guard(|| {
        let (counts, degrees) = run_on(&g, 2, |graph, job| {
            let triangles = Triangles::new(graph)?;
            Ok((triangles.counts(job)?, triangles.degrees()))
        })?;
        Record::new().with("triangles", counts)?.with("neighbors", degrees)
    })
}

#[extendr]
fn rs_triangles(g: Robj) -> Robj {
    guard(|| {
        let mut corners = Vec::new();
        let add = |triangle: [u32; 3]| {
            memory::reserve(&mut corners, 3).map(|()| corners.extend(triangle))
        };
        run_on(&g, 2, |graph, job| Triangles::new(graph)?.for_each(job, add))?;
        Ok(Ids(corners))
    })
}

#[extendr]
fn rs_triangle_sums(g: Robj, weights: Robj) -> Robj {
    guard(|| {
        let weights = arg(&weights)?;
        let sums =
            run_on(&g, 2, |graph, job| Triangles::new(graph)?.weighted_sums(graph, weights, job))?;
        let mut kinds = ["sides", "cycle", "middleman", "in", "out"].into_iter().enumerate();
        kinds.try_fold(Record::new(), |record, (kind, name)| {
            record.with(name, Value::doubles(sums.iter().map(|own| own[kind])))
        })
    })
}

#[extendr]
fn rs_constraint(g: Robj, vertices: Robj, weights: Robj) -> Robj {
    guard(|| {
        let weights = arg(&weights)?;
        run_from(&g, &vertices, |graph, vertices, job| {
            measures::constraint(graph, vertices, weights, job)
        })
    })
}

#[extendr]
fn rs_common_neighbors(g: Robj, vertices: Robj, mode: Robj, worth: Robj) -> Robj {
    guard(|| {
        let vertices = Store::open(&g)?.chosen_vertices(&vertices)?;
        let (mode, worth): (_, &[f64]) = (arg(&mode)?, arg(&worth)?);
        Value::matrix_with(worth.len(), vertices.len(), |matrix| {
            run_on(&g, vertices.len(), |graph, job| {
                measures::common_neighbors(graph, &vertices, mode, worth, matrix, job)
            })
        })
    })
}

#[extendr]
fn rs_overlap(g: Robj, vertices: Robj, mode: Robj, itself: Robj, measure: Robj) -> Robj {
    guard(|| {
        let (vertices, mode): (Vec<u32>, _) = (arg(&vertices)?, arg(&mode)?);
        let (itself, measure) = (arg(&itself)?, arg(&measure)?);
        Value::matrix_with(vertices.len(), vertices.len(), |matrix| {
            run_on(&g, vertices.len(), |graph, job| {
                measures::overlap(graph, &vertices, mode, itself, measure, matrix, job)
            })
        })
    })
}

#[extendr]
fn rs_assortativity(g: Robj, tails: Robj, heads: Robj, directed: Robj, normalized: Robj) -> Robj {
    guard(|| {
        let (store, values) = (Store::open(&g)?, [arg(&tails)?, arg(&heads)?]);
        Ok(measures::assortativity(&store, values, arg(&directed)?, arg(&normalized)?))
    })
}

#[extendr]
fn rs_nominal_assortativity(g: Robj, categories: Robj, directed: Robj, normalized: Robj) -> Robj {
    guard(|| {
        let (store, categories) = (Store::open(&g)?, arg::<Vec<u32>>(&categories)?);
        Ok(measures::nominal_assortativity(&store, &categories, arg(&directed)?, arg(&normalized)?))
    })
}

extendr_module! {
    mod measures;
    fn rs_strength;
    fn rs_coreness;
    fn rs_triangle_counts;
    fn rs_triangles;
    fn rs_triangle_sums;
    fn rs_constraint;
    fn rs_common_neighbors;
    fn rs_overlap;
    fn rs_assortativity;
    fn rs_nominal_assortativity;
}
