//! How many threads a large job may use.

use super::{BridgeError, ErrorKind, Result, Value, r_api};
use extendr_ffi as ffi;
use std::cell::Cell;
use std::sync::LazyLock;

const MAX_THREADS: usize = 1024;
/// The address space that a thread reserves for its stack and its heap.
pub(super) const RESERVED_BYTES: usize = 66 << 20;

/// The variables by which a scheduler or a user says how many threads a program should take.
const DEFAULT_VARIABLES: [&str; 2] = ["SLURM_CPUS_PER_TASK", "OMP_NUM_THREADS"];

thread_local! {
    /// The id of the process that loaded the package, unless that was itself forked.
    static UNFORKED_PROCESS: Cell<Option<u32>> = const { Cell::new(None) };
}

pub fn note_process(is_forked: bool) {
    UNFORKED_PROCESS.set((!is_forked).then(std::process::id));
}

/// The number of threads to use now. A forked worker has siblings that need the other cores, so
/// it takes one unless the option says otherwise.
pub fn count() -> Result<usize> {
    let is_forked = UNFORKED_PROCESS.get() != Some(std::process::id());
    if is_forked && option()?.is_none() { Ok(1) } else { allowed() }
}

/// The option `edgewise.threads`, or else the cores that we are given; within any hard limit.
pub fn allowed() -> Result<usize> {
    static CORES: LazyLock<usize> =
        LazyLock::new(|| std::thread::available_parallelism().map_or(1, usize::from));
    let given = || DEFAULT_VARIABLES.into_iter().filter_map(count_in).fold(*CORES, usize::min);
    let is_set =
        |name| std::env::var(name).is_ok_and(|v| !v.is_empty() && !v.eq_ignore_ascii_case("false"));
    let under_check = is_set("_R_CHECK_LIMIT_CORES_") || is_set("_R_CHECK_PACKAGE_NAME_");
    let limits = [count_in("OMP_THREAD_LIMIT"), under_check.then_some(2), within_address_space()];
    Ok(limits.into_iter().flatten().fold(option()?.unwrap_or_else(given), usize::min))
}

/// The threads that a cap on address space has room for. Together they may take a sixth of it.
fn within_address_space() -> Option<usize> {
    address_space_cap().map(|cap| (cap / (6 * RESERVED_BYTES)).max(1))
}

/// The bytes that `ulimit -v` allows.
pub(super) fn address_space_cap() -> Option<usize> {
    #[cfg(target_os = "linux")]
    {
        let mut limit = libc::rlimit { rlim_cur: libc::RLIM_INFINITY, rlim_max: 0 };
        // SAFETY: it only fills `limit`.
        unsafe { libc::getrlimit(libc::RLIMIT_AS, &mut limit) };
        usize::try_from(limit.rlim_cur).ok().filter(|_| limit.rlim_cur != libc::RLIM_INFINITY)
    }
    #[cfg(not(target_os = "linux"))]
    None
}

/// The count in an environment variable. OpenMP allows a list, whose first is the outermost level.
fn count_in(variable: &str) -> Option<usize> {
    let text = std::env::var(variable).ok()?;
    text.split(',').next()?.trim().parse().ok().filter(|&count| count > 0)
}

fn option() -> Result<Option<usize>> {
    // SAFETY: the options keep their values alive, and the closure owns nothing.
    let option = unsafe {
        Value::made_by(|| r_api::Rf_GetOption1(ffi::Rf_install(c"edgewise.threads".as_ptr())))?
    };
    match option.view().parse::<Option<usize>>() {
        Ok(threads @ (None | Some(1..=MAX_THREADS))) => Ok(threads),
        _ => {
            let problem = format!("Option `edgewise.threads` must be from 1 to {MAX_THREADS}.");
            Err(BridgeError::new(ErrorKind::Argument, problem))
        }
    }
}
