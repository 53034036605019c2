//! Choosing wider instructions at run time, so that one build suits every processor.
//!
//! Fused multiply-add is left out, as it rounds differently: both versions give the same bits.

/// Runs `work`, compiled for AVX2 and the bit-counting instructions where there are such.
///
/// Only code that is inlined into `work` gains, so mark it and the closure `#[inline(always)]`.
#[inline(always)]
pub fn widest<T>(work: impl FnOnce() -> T) -> T {
    #[cfg(target_arch = "x86_64")]
    if *HAS_AVX2 {
        #[target_feature(enable = "avx2,bmi1,bmi2,lzcnt,popcnt")]
        fn wide<T>(work: impl FnOnce() -> T) -> T {
            work()
        }
        // SAFETY: the processor has each of those features.
        return unsafe { wide(work) };
    }
    work()
}

/// The variable lets tests and benchmarks run what an older processor would.
#[cfg(target_arch = "x86_64")]
static HAS_AVX2: std::sync::LazyLock<bool> = std::sync::LazyLock::new(|| {
    is_x86_feature_detected!("avx2")
        && is_x86_feature_detected!("bmi1")
        && is_x86_feature_detected!("bmi2")
        && is_x86_feature_detected!("lzcnt")
        && is_x86_feature_detected!("popcnt")
        && std::env::var_os("EDGEWISE_NO_AVX2").is_none()
});
