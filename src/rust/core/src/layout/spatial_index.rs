//! R-trees whose memory is charged to a job.

use crate::{Job, Result};
use rstar::{RTree, RTreeNode, RTreeObject};

/// The most items that are loaded without a chance to cancel.
const UNCHECKED_ITEMS: usize = 200_000;

/// An empty tree, charged for `capacity` items.
pub(crate) fn empty<T: RTreeObject>(capacity: usize, job: &Job) -> Result<RTree<T>> {
    charge::<T>(capacity, job)?;
    Ok(RTree::new())
}

/// A tree of k items, built in O(k log k) time.
pub(crate) fn bulk_load<T>(items: Vec<T>, job: &Job) -> Result<RTree<T>>
where
    T: RTreeObject<Envelope: Send> + Send + 'static,
{
    charge::<T>(items.len(), job)?;
    match items.len() <= UNCHECKED_ITEMS {
        true => Ok(RTree::bulk_load(items)),
        false => job.wait_for(move || RTree::bulk_load(items)),
    }
}

fn charge<T: RTreeObject>(items: usize, job: &Job) -> Result<()> {
    // Allows for inner nodes, for their unused capacity, and for the copies that loading makes.
    const NODES_PER_ITEM: usize = 5;
    job.charge_estimate(items.saturating_mul(NODES_PER_ITEM * size_of::<RTreeNode<T>>()))
}
