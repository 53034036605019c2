//! Tests of the global allocator. They include its source, as the bridge links only inside R.
#![cfg(target_os = "linux")]

#[path = "../src/runtime/huge_pages.rs"]
mod huge_pages;
#[path = "../src/runtime/reserve.rs"]
mod reserve;

const MB: usize = 1 << 20;
/// On both sides of each size at which the allocator changes its ways.
const SIZES: [usize; 8] =
    [9, 3 * MB / 2 - 1, 3 * MB / 2, 2 * MB, 2 * MB + 1, 7 * MB / 2 - 1, 7 * MB / 2, 9 * MB];

fn pattern(len: usize) -> impl Iterator<Item = u8> {
    (0..len).map(|at| (at % 251) as u8)
}

#[test]
fn a_block_keeps_its_content_from_any_size_to_any_other() {
    for (old, new) in SIZES.into_iter().flat_map(|old| SIZES.map(|new| (old, new))) {
        let mut block: Vec<_> = pattern(old).collect();
        block.reserve_exact(new.saturating_sub(old));
        block.resize(new, 7);
        block.shrink_to_fit();
        let expected = pattern(old).chain(std::iter::repeat(7)).take(new);
        assert!(block.into_iter().eq(expected), "from {old} to {new} bytes");
    }
}

#[test]
fn zeroed_blocks_are_zero_after_others_were_freed() {
    for size in SIZES {
        drop(std::hint::black_box(vec![1u8; size]));
        assert!(std::hint::black_box(vec![0u8; size]).iter().all(|&byte| byte == 0));
    }
}

#[test]
fn large_blocks_start_on_a_huge_page() {
    let block = vec![0u8; 3 * MB];
    assert_eq!(block.as_ptr().addr() % (2 * MB), 0);
}

#[test]
fn a_refusal_leaves_the_block_whole() {
    let mut block: Vec<_> = pattern(3 * MB).collect();
    assert!(block.try_reserve_exact(1 << 60).is_err());
    assert!(block.into_iter().eq(pattern(3 * MB)));
}

#[test]
fn advice_changes_no_byte() {
    let mut block: Vec<_> = pattern(7 * MB).collect();
    huge_pages::advise(block[5..].as_mut_ptr(), 6 * MB);
    assert!(block.into_iter().eq(pattern(7 * MB)));
}

#[test]
fn a_refused_block_is_asked_for_again_while_the_reserve_lasts() {
    let attempts = std::cell::Cell::new(0);
    let granted_at = |attempt: usize| {
        attempts.set(0);
        let block = reserve::backed(|| {
            attempts.set(attempts.get() + 1);
            std::ptr::without_provenance_mut(usize::from(attempts.get() == attempt))
        });
        (!block.is_null(), attempts.get())
    };
    reserve::refill();
    assert_eq!(granted_at(3), (true, 3));
    assert_eq!(granted_at(100), (false, 7));
    reserve::refill();
    assert_eq!(granted_at(100), (false, 9));
}
