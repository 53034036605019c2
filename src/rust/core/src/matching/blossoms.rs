//! A matching with nested odd cycles, each shrunk to one node (Edmonds 1965).
//!
//! Nodes are the vertices and, after them, the blossoms. A blossom's children go round its cycle
//! from the one that holds its base, and every second link, starting with the second, is matched.

use crate::runtime::prelude::*;
use crate::{Job, NONE, Result, VertexId};

pub(super) type Link = (VertexId, VertexId);

#[derive(Default)]
pub(super) struct Cycle {
    pub children: Vec<u32>,
    /// From a vertex of each child to a vertex of the next.
    pub links: Vec<Link>,
}

#[derive(Clone, Copy)]
struct Node {
    parent: u32,
    base: VertexId,
    size: u32,
    /// A blossom takes over the group of its largest child, so that few vertices change theirs.
    group: u32,
}

pub(super) struct Blossoms {
    pub mates: Vec<VertexId>,
    nodes: Vec<Node>,
    cycles: Vec<Cycle>,
    unused: Vec<u32>,
    groups: Vec<u32>,
    /// The outermost node of each group.
    tops: Vec<u32>,
    /// Working space of `regroup`.
    members: Vec<VertexId>,
}

impl Blossoms {
    pub fn new(vertex_count: usize, job: &Job) -> Result<Self> {
        let ids = 0..vertex_count as u32;
        Ok(Self {
            mates: memory::filled(NONE, vertex_count, job)?,
            nodes: ids
                .clone()
                .map(|v| Node { parent: NONE, base: v, size: 1, group: v })
                .collect_vec(job)?,
            cycles: Vec::new(),
            unused: Vec::new(),
            groups: ids.clone().collect_vec(job)?,
            tops: ids.collect_vec(job)?,
            members: Vec::new(),
        })
    }

    /// The outermost node around a vertex.
    #[inline]
    pub fn top(&self, vertex: VertexId) -> u32 {
        self.tops[self.groups[vertex as usize] as usize]
    }

    pub fn base(&self, node: u32) -> VertexId {
        self.nodes[node as usize].base
    }

    pub fn is_blossom(&self, node: u32) -> bool {
        node as usize >= self.mates.len()
    }

    /// Appends the vertices within a node.
    pub fn gather(&self, node: u32, vertices: &mut Vec<VertexId>, job: &Job) -> Result<()> {
        let mut place = vertices.len();
        vertices.try_push(node, job)?;
        while let Some(&node) = vertices.get(place) {
            if self.is_blossom(node) {
                let children = &self.cycles[node as usize - self.mates.len()].children;
                vertices.try_extend_from_slice(children, job)?;
                vertices.swap_remove(place);
            } else {
                place += 1;
            }
        }
        Ok(())
    }

    /// Makes a blossom of an odd cycle of outermost nodes, and returns it.
    pub fn shrink(&mut self, cycle: Cycle, job: &Job) -> Result<u32> {
        let children = || cycle.children.iter().map(|&child| self.nodes[child as usize]);
        let group = children().max_by_key(|child| child.size).expect("a cycle has nodes").group;
        let (base, size) = (self.base(cycle.children[0]), children().map(|child| child.size).sum());
        let node = Node { parent: NONE, base, size, group };
        let blossom = self.unused.pop().unwrap_or(self.nodes.len() as u32);
        if blossom as usize == self.nodes.len() {
            self.nodes.try_push(node, job)?;
            self.cycles.try_push(Cycle::default(), job)?;
        }
        for &child in &cycle.children {
            self.nodes[child as usize].parent = blossom;
            if self.nodes[child as usize].group != group {
                self.regroup(child, group, job)?;
            }
        }
        (self.nodes[blossom as usize], self.tops[group as usize]) = (node, blossom);
        self.cycles[blossom as usize - self.mates.len()] = cycle;
        Ok(blossom)
    }

    /// Undoes the shrinking of an outermost blossom, and returns its cycle.
    pub fn expand(&mut self, blossom: u32, job: &Job) -> Result<Cycle> {
        let cycle = std::mem::take(&mut self.cycles[blossom as usize - self.mates.len()]);
        for &child in &cycle.children {
            let group = self.nodes[child as usize].group;
            (self.nodes[child as usize].parent, self.tops[group as usize]) = (NONE, child);
            if group != self.nodes[blossom as usize].group {
                self.regroup(child, group, job)?;
            }
        }
        self.unused.try_push(blossom, job)?;
        Ok(cycle)
    }

    fn regroup(&mut self, node: u32, group: u32, job: &Job) -> Result<()> {
        let mut members = std::mem::take(&mut self.members);
        self.gather(node, &mut members, job)?;
        members.drain(..).for_each(|vertex| self.groups[vertex as usize] = group);
        self.members = members;
        Ok(())
    }

    /// Gives a vertex a mate outside its blossoms, or none, and rematches them around it.
    pub fn rematch(&mut self, vertex: VertexId, mate: VertexId, job: &Job) -> Result<()> {
        self.mates[vertex as usize] = mate;
        let (mut pending, mut next) = (Vec::new(), Some((vertex, self.top(vertex))));
        while let Some((base, outermost)) = next {
            let mut child = base;
            while child != outermost {
                let blossom = self.nodes[child as usize].parent;
                let Cycle { children, links } =
                    &mut self.cycles[blossom as usize - self.mates.len()];
                let place = children.iter().position(|&other| other == child).expect("a child");
                // One way round to the old base has even length.
                let flipped = if place % 2 == 0 { 0..place } else { place + 1..links.len() };
                for link in flipped.step_by(2) {
                    let (a, b) = links[link];
                    (self.mates[a as usize], self.mates[b as usize]) = (b, a);
                    pending.try_push((a, children[link]), job)?;
                    pending.try_push((b, children[(link + 1) % links.len()]), job)?;
                }
                children.rotate_left(place);
                links.rotate_left(place);
                (self.nodes[blossom as usize].base, child) = (base, blossom);
            }
            next = pending.pop();
        }
        Ok(())
    }
}
