//! The few things that the standard library does not do alike on every system.

pub use system::{file_identity, is_permitted, set_mode, shell_command, symbolic_link};

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Access {
    Read,
    Write,
    Execute,
}

#[cfg(unix)]
mod system {
    use std::os::unix::fs::{MetadataExt, PermissionsExt};
    use std::path::Path;
    use std::process::Command;
    use std::{fs, io};

    use super::Access;

    pub fn shell_command(line: &str) -> Command {
        let mut command = Command::new("/bin/sh");
        command.arg("-c").arg(line);
        command
    }

    pub fn is_permitted(path: &Path, access: Access) -> bool {
        let wanted = match access {
            Access::Read => rustix::fs::Access::READ_OK,
            Access::Write => rustix::fs::Access::WRITE_OK,
            Access::Execute => rustix::fs::Access::EXEC_OK,
        };
        rustix::fs::access(path, wanted).is_ok()
    }

    /// Equal for two names of one file.
    pub fn file_identity(path: &Path) -> Option<(u64, u64)> {
        fs::metadata(path).ok().map(|data| (data.dev(), data.ino()))
    }

    /// Clears some permission bits, then sets others.
    pub fn set_mode(path: &Path, clear: u32, set: u32) -> io::Result<()> {
        let mode = fs::metadata(path)?.mode() & !clear | set;
        fs::set_permissions(path, fs::Permissions::from_mode(mode))
    }

    pub fn symbolic_link(target: &Path, link: &Path) -> io::Result<()> {
        std::os::unix::fs::symlink(target, link)
    }
}

#[cfg(not(unix))]
mod system {
    use std::path::{Path, PathBuf};
    use std::process::Command;
    use std::{fs, io};

    use super::Access;

    pub fn shell_command(line: &str) -> Command {
        let mut command = Command::new("cmd");
        command.arg("/C").arg(line);
        command
    }

    pub fn is_permitted(path: &Path, access: Access) -> bool {
        fs::metadata(path)
            .is_ok_and(|data| access != Access::Write || !data.permissions().readonly())
    }

    pub fn file_identity(path: &Path) -> Option<PathBuf> {
        fs::canonicalize(path).ok()
    }

    pub fn set_mode(_: &Path, _: u32, _: u32) -> io::Result<()> {
        Err(io::ErrorKind::Unsupported.into())
    }

    pub fn symbolic_link(_: &Path, _: &Path) -> io::Result<()> {
        Err(io::ErrorKind::Unsupported.into())
    }
}
