//! How much memory the process has and may have, in bytes, as far as Linux tells.

use std::fs;
use std::path::Path;

pub fn resident() -> Option<u64> {
    Some(number_after("/proc/self/status", "VmRSS:")? << 10)
}

pub fn peak() -> Option<u64> {
    Some(number_after("/proc/self/status", "VmHWM:")? << 10)
}

/// Nine tenths of the tightest bound, so that we stop with a message before the system stops us without one.
pub fn default_limit() -> Option<u64> {
    let swap = number_after("/proc/meminfo", "SwapTotal:").unwrap_or(0);
    let machine = number_after("/proc/meminfo", "MemTotal:").map(|memory| (memory + swap) << 10);
    let address_space = number_after("/proc/self/limits", "Max address space");
    let old_group = number_after("/sys/fs/cgroup/memory/memory.limit_in_bytes", "");
    [machine, address_space, old_group, control_group()].into_iter().flatten().min().map(|bytes| bytes / 10 * 9)
}

fn control_group() -> Option<u64> {
    let groups = fs::read_to_string("/proc/self/cgroup").ok()?;
    let group = groups.lines().find_map(|line| line.strip_prefix("0::/"))?;
    let limit = |group| number_after(Path::new("/sys/fs/cgroup").join(group).join("memory.max"), "");
    Path::new(group).ancestors().filter_map(limit).min()
}

fn number_after(path: impl AsRef<Path>, label: &str) -> Option<u64> {
    let text = fs::read_to_string(path).ok()?;
    text.lines().find_map(|line| line.strip_prefix(label))?.split_whitespace().next()?.parse().ok()
}
