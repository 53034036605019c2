//! Schedules of sources, for sums that `with_cluster()` splits among workers.

use crate::prelude::*;
use edgewise_core::runtime::parallel;
use edgewise_core::{SourceSchedule, VertexId};
use extendr_ffi::SEXPTYPE;

/// The sources of a sum over searches.
pub enum Sources {
    /// Ids, or `NULL` for all vertices, as a local call gives them.
    Chosen(Option<Ids>),
    /// One chunk of a schedule, as a worker gets it.
    Scheduled(SourceSchedule),
}

impl FromR<'_> for Sources {
    fn from_r(value: Sexp) -> Result<Self> {
        match value.is(SEXPTYPE::VECSXP) {
            true => value.parse().map(Self::Scheduled),
            false => value.parse().map(Self::Chosen),
        }
    }
}

impl Sources {
    /// The number of sources.
    pub fn count(&self, graph: &Graph) -> usize {
        match self {
            Self::Chosen(ids) => ids.as_ref().map_or(graph.vertex_count(), |ids| ids.len()),
            Self::Scheduled(schedule) => schedule.sources.len(),
        }
    }

    /// The schedule that was given, or else the one that `plan` makes for the chosen ids.
    pub fn scheduled(
        self,
        graph: &Graph,
        job: &Job,
        plan: impl FnOnce(&[VertexId]) -> edgewise_core::Result<SourceSchedule>,
    ) -> edgewise_core::Result<SourceSchedule> {
        match self {
            Self::Chosen(Some(ids)) => plan(&ids),
            Self::Chosen(None) => plan(&graph.vertices().collect_vec(job)?),
            Self::Scheduled(schedule) => Ok(schedule),
        }
    }
}

/// Reads a schedule. It may come from a checkpoint, whose format fixes these names, so its sizes
/// are not trusted.
impl FromR<'_> for SourceSchedule {
    fn from_r(list: Sexp) -> Result<Self> {
        let size = |name| list.field::<usize>(name).map(|size| size.clamp(1, 1 << 31));
        let OneBased(sources) = list.field("items")?;
        Ok(Self { sources, batch: size("batch")?, part_len: size("part_len")? })
    }
}

impl ToR for SourceSchedule {
    fn to_r(self) -> Result<Value> {
        NamedList::new()
            .with("items", OneBased(self.sources))?
            .with("batch", self.batch as f64)?
            .with("part_len", self.part_len as f64)?
            .to_r()
    }
}

/// The two halves into which every sum splits the batches from `start` up to `end`.
#[entry_point]
fn split_range(start: usize, end: usize) -> Result<Value> {
    let halves = parallel::halves(start..end);
    Value::list(halves.into_iter().map(|half| vec![half.start as f64, half.end as f64]))
}

extendr_module! {
    mod schedule;
    fn split_range;
}
