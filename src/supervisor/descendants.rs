//! Ends a worker and everything that it started. For a keeper, which has no other children.

use std::process::{Child, ExitStatus};
use std::{fs, io};

use rustix::process::{
    Pid, Signal, WaitId, WaitIdOptions, WaitOptions, getpid, kill_process, kill_process_group,
    set_child_subreaper, wait, waitid, waitpid,
};

/// Makes descendants whose parent dies our children, even if they left the process group.
pub fn adopt_orphans() -> io::Result<()> {
    Ok(set_child_subreaper(Some(getpid()))?)
}

/// Does not reap the worker, so that no other process can take its id before `kill_all`.
pub fn has_ended(worker: Pid) -> io::Result<bool> {
    let options = WaitIdOptions::EXITED | WaitIdOptions::NOHANG | WaitIdOptions::NOWAIT;
    Ok(waitid(WaitId::Pid(worker), options)?.is_some())
}

pub fn kill_all(worker: &mut Child) -> io::Result<ExitStatus> {
    // The group is empty if the worker has left it.
    let _ = kill_process_group(Pid::from_child(worker), Signal::KILL);
    worker.kill()?;
    let status = worker.wait()?;

    // Each generation that dies hands its children to us. `wait` fails when none is left.
    while let Ok(reaped) = wait(WaitOptions::NOHANG) {
        if reaped.is_some() {
            continue;
        }
        let mut killed = children()?;
        killed.retain(|&child| kill_process(child, Signal::KILL).is_ok());
        if killed.is_empty() {
            // What remains runs as another user.
            break;
        }
        for child in killed {
            let _ = waitpid(Some(child), WaitOptions::empty());
        }
    }
    Ok(status)
}

/// Reads the parent of every process, since not every kernel lists a task's children.
fn children() -> io::Result<Vec<Pid>> {
    let ourselves = std::process::id().to_string();
    let as_child = |entry: fs::DirEntry| {
        let pid = Pid::from_raw(entry.file_name().to_str()?.parse().ok()?)?;
        let stat = fs::read(entry.path().join("stat")).ok()?;
        // "pid (name) state parent ...", where the name may hold any bytes.
        let after_name = stat.rsplit(|&byte| byte == b')').next()?;
        let parent = str::from_utf8(after_name).ok()?.split_whitespace().nth(1)?;
        (parent == ourselves).then_some(pid)
    };
    Ok(fs::read_dir("/proc")?.flatten().filter_map(as_child).collect())
}
