//! The memory that the system leaves this process. Only Linux publishes these figures.

/// Gives the text of a file, which is empty if there is none.
type Files<'a> = &'a dyn Fn(&str) -> String;

fn read(path: &str) -> String {
    std::fs::read_to_string(path).unwrap_or_default()
}

/// The least of what the machine, the process's control groups and its own limits leave free.
pub fn free_bytes() -> Option<f64> {
    free_bytes_in(&read)
}

/// The address space that the process holds, which is the most that it could give back.
pub fn held_bytes() -> Option<f64> {
    number_after(&read("/proc/self/status"), "VmSize:").map(|kilobytes| kilobytes * 1024.0)
}

fn free_bytes_in(read: Files) -> Option<f64> {
    let meminfo = read("/proc/meminfo");
    let swap = number_after(&meminfo, "SwapFree:").unwrap_or(0.0);
    let machine = (number_after(&meminfo, "MemAvailable:")? + swap) * 1024.0;
    let limits = read("/proc/self/limits");
    let below_limit = |(limit, usage)| {
        let cap = number_after(&limits, limit)?;
        Some(cap - 1024.0 * number_after(&read("/proc/self/status"), usage).unwrap_or(0.0))
    };
    let own = [("Max address space", "VmSize:"), ("Max data size", "VmData:")].map(below_limit);
    let groups = read("/proc/self/cgroup");
    let groups = groups.lines().map(|line| free_in_group(line, read));
    Some(own.into_iter().chain(groups).flatten().fold(machine, f64::min))
}

/// What is free in the group that a line of `/proc/self/cgroup` names, and in each above it.
/// Schedulers put the limit on a job, and its processes in groups below that.
fn free_in_group(line: &str, read: Files) -> Option<f64> {
    let (controllers, path) = line.split_once(':')?.1.split_once(':')?;
    // Cached files count as free, since the system drops them first.
    let (mount, limit, used) = match controllers {
        "" => ("/sys/fs/cgroup", "memory.max", ["anon ", "shmem "]),
        _ if controllers.split(',').any(|name| name == "memory") => {
            ("/sys/fs/cgroup/memory", "memory.limit_in_bytes", ["total_rss ", "total_shmem "])
        }
        _ => return None,
    };
    // Version 1 has no word for "unlimited", and gives nearly 2^63.
    const UNLIMITED: f64 = 1e18;
    let free_in = |group: &str| {
        let limit = number_after(&read(&format!("{mount}{group}/{limit}")), "")?;
        let stat = (limit < UNLIMITED).then(|| read(&format!("{mount}{group}/memory.stat")))?;
        Some(limit - used.iter().filter_map(|key| number_after(&stat, key)).sum::<f64>())
    };
    let parent = |group: &&str| group.rfind('/');
    let groups = std::iter::successors(Some(path.trim_end_matches('/')), |group| {
        Some(&group[..parent(group)?])
    });
    groups.filter_map(free_in).reduce(f64::min)
}

/// The number that follows `key` at the start of a line.
fn number_after(text: &str, key: &str) -> Option<f64> {
    let rest = text.lines().find_map(|line| line.strip_prefix(key))?;
    rest.split_whitespace().next()?.parse().ok()
}

#[cfg(test)]
mod tests {
    use super::*;

    /// What is free on a machine with 1,024,000 bytes and these further files.
    fn free_with(files: &[(&str, &str)]) -> Option<f64> {
        let machine = [("/proc/meminfo", "MemAvailable: 900 kB\nSwapFree: 100 kB")];
        let text = |path: &str| {
            files.iter().chain(&machine).find(|file| file.0 == path).map(|file| file.1)
        };
        free_bytes_in(&|path| text(path).unwrap_or_default().to_owned())
    }

    #[test]
    fn the_limit_of_a_job_counts_for_the_groups_below_it() {
        let second_version = [
            ("/proc/self/cgroup", "0::/slurm/job/step"),
            ("/sys/fs/cgroup/slurm/job/step/memory.max", "max"),
            ("/sys/fs/cgroup/slurm/job/memory.max", "5000"),
            ("/sys/fs/cgroup/slurm/job/memory.stat", "anon 1000\nfile 3000\nshmem 200"),
            ("/sys/fs/cgroup/memory.max", "9000"),
        ];
        assert_eq!(free_with(&second_version), Some(3800.0));
        let first_version = [
            ("/proc/self/cgroup", "5:cpu,cpuacct:/other\n4:memory:/slurm/job\n0::/"),
            ("/sys/fs/cgroup/memory/slurm/job/memory.limit_in_bytes", "5000"),
            ("/sys/fs/cgroup/memory/slurm/job/memory.stat", "rss 1\ntotal_rss 1000"),
            ("/sys/fs/cgroup/memory/memory.limit_in_bytes", "9223372036854771712"),
        ];
        assert_eq!(free_with(&first_version), Some(4000.0));
    }

    #[test]
    fn a_container_sees_its_own_group_as_the_root() {
        let files = [("/proc/self/cgroup", "0::/docker/abc"), ("/sys/fs/cgroup/memory.max", "700")];
        assert_eq!(free_with(&files), Some(700.0));
    }

    #[test]
    fn caps_on_the_process_count_unless_they_are_unlimited() {
        let status = ("/proc/self/status", "VmSize: 4 kB\nVmData: 1 kB");
        let free = |limits| free_with(&[("/proc/self/limits", limits), status]);
        assert_eq!(free("Max data size unlimited\nMax address space unlimited"), Some(1_024_000.0));
        assert_eq!(free("Max data size unlimited\nMax address space 5096 9999"), Some(1000.0));
        assert_eq!(free("Max data size 1524\nMax address space 5096"), Some(500.0));
    }
}
