//! In a process of its own, since an open escape stops every thread.

use edgewise_core::runtime::escape::{Escape, LongSort, point};
use edgewise_core::runtime::memory;
use edgewise_core::{EdgeList, Error, Mode};
use std::panic::{AssertUnwindSafe, catch_unwind};

#[test]
fn work_unwinds_while_the_escape_is_open_and_leaves_nothing_broken() {
    let mut edges = EdgeList::new(3, false);
    edges.extend([(0, 2), (0, 1)]);
    let (graph, mut numbers) = (edges.into_graph().unwrap(), [3, 1, 2]);

    let escape = Escape::open(1);
    assert!(catch_unwind(|| graph.adjacency(Mode::All).is_ok()).is_err());
    assert!(catch_unwind(AssertUnwindSafe(|| numbers.long_sort())).is_err());
    assert!((0..100).any(|_| catch_unwind(point).is_ok()));
    assert!(memory::filled(1u8, 1 << 24) == Err(Error::Interrupted));
    drop(escape);

    assert_eq!(graph.adjacency(Mode::All).unwrap().neighbors(0), [1, 2]);
    assert!(memory::filled(1u8, 1 << 24).is_ok());
    numbers.long_sort();
    assert_eq!(numbers, [1, 2, 3]);
}
