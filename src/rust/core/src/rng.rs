//! The random number generator.
//!
//! Work that runs in parallel gives each of its parts a generator of its own, so that one seed
//! gives one result at any thread count.

use rand::SeedableRng;

/// xoshiro256++ (Blackman and Vigna 2021).
pub type Rng = rand_xoshiro::Xoshiro256PlusPlus;

/// A generator with this seed.
pub fn rng_from(seed: u64) -> Rng {
    Rng::seed_from_u64(seed)
}

/// The generator of one part of a job.
pub(crate) fn stream(seed: u64, part: usize) -> Rng {
    // Not the step of the seeding routine, which would make neighbouring parts share words.
    rng_from(seed ^ (part as u64).wrapping_mul(0xd134_2543_de82_ef95))
}
