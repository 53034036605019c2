//! Putting a finished file in the place of an old one, with the old one's owner and links.

use crate::Result;
use std::fs::{self, File, Metadata, OpenOptions};
use std::io::{self, Read, Seek, SeekFrom};
use std::path::{Path, PathBuf};

/// Runs `write` on a draft that has no name, so that a killed process leaves nothing behind, and
/// only then changes the file at `path`. A device, a pipe or a descriptor is written directly.
pub fn replace(path: &Path, write: impl FnOnce(&File) -> Result<()>) -> Result<()> {
    let path = followed_links(path);
    if let Some(descriptor) = open_descriptor(&path) {
        return write(&descriptor?);
    }
    // Opening honours a write protection, which a rename would get around.
    let old = match OpenOptions::new().write(true).open(&path) {
        Err(error) if error.kind() == io::ErrorKind::NotFound => None,
        opened => Some(opened?),
    };
    let folder = path.parent().filter(|folder| *folder != Path::new("")).unwrap_or(".".as_ref());
    let Some(old) = old else {
        let draft = tempfile::tempfile_in(folder)?;
        write(&draft)?;
        return Ok(rename(&draft, folder, &path, None)?);
    };
    let metadata = old.metadata()?;
    if !metadata.is_file() {
        return write(&old);
    }
    // The folder may be read-only although the file is not.
    let draft = tempfile::tempfile_in(folder).or_else(|_| tempfile::tempfile())?;
    write(&draft)?;
    let is_renamed = rename_loses_nothing(&metadata, &draft.metadata()?)
        && rename(&draft, folder, &path, Some(&metadata)).is_ok();
    if !is_renamed {
        overwrite(&old, &draft)?;
    }
    Ok(())
}

/// What a chain of symbolic links leads to, whether or not that exists.
fn followed_links(path: &Path) -> PathBuf {
    const MOST_LINKS: usize = 40;
    let mut path = path.to_owned();
    for _ in 0..MOST_LINKS {
        match fs::read_link(&path) {
            Ok(target) if descriptor_number(&path).is_none() => {
                path = path.parent().unwrap_or("".as_ref()).join(target);
            }
            _ => break,
        }
    }
    path
}

fn descriptor_number(path: &Path) -> Option<&str> {
    let path = path.to_str()?;
    path.strip_prefix("/dev/fd/").or_else(|| path.strip_prefix("/proc/self/fd/"))
}

/// A descriptor that the shell has opened. What it has been given before and will be given later
/// must stay, so the standard streams are shared and not opened again.
fn open_descriptor(path: &Path) -> Option<io::Result<File>> {
    #[cfg(unix)]
    use std::os::fd::AsFd;
    Some(match descriptor_number(path)? {
        #[cfg(unix)]
        "1" => io::stdout().as_fd().try_clone_to_owned().map(File::from),
        #[cfg(unix)]
        "2" => io::stderr().as_fd().try_clone_to_owned().map(File::from),
        _ => OpenOptions::new().append(true).open(path),
    })
}

#[cfg(unix)]
fn rename_loses_nothing(old: &Metadata, new: &Metadata) -> bool {
    use std::os::unix::fs::MetadataExt;
    old.nlink() == 1 && (old.uid(), old.gid()) == (new.uid(), new.gid())
}

#[cfg(not(unix))]
fn rename_loses_nothing(_: &Metadata, _: &Metadata) -> bool {
    true
}

/// Gives the draft's content the name `path` in one step.
fn rename(draft: &File, folder: &Path, path: &Path, old: Option<&Metadata>) -> io::Result<()> {
    let named = tempfile::Builder::new()
        .prefix(".edgewise-")
        .make_in(folder, |name| link(draft, name).or_else(|_| copy(draft, name)))?;
    if let Some(old) = old {
        // Some file systems have no permissions to carry over.
        let _ = fs::set_permissions(named.path(), old.permissions());
    }
    named.persist(path).map_err(|failure| failure.error)
}

#[cfg(target_os = "linux")]
fn link(draft: &File, name: &Path) -> io::Result<()> {
    use rustix::fs::{AtFlags, CWD, linkat};
    let descriptor = format!("/proc/self/fd/{}", std::os::fd::AsRawFd::as_raw_fd(draft));
    Ok(linkat(CWD, descriptor, CWD, name, AtFlags::SYMLINK_FOLLOW)?)
}

#[cfg(not(target_os = "linux"))]
fn link(_: &File, _: &Path) -> io::Result<()> {
    Err(io::ErrorKind::Unsupported.into())
}

fn copy(mut draft: &File, name: &Path) -> io::Result<()> {
    let mut named = File::create_new(name)?;
    draft.rewind()?;
    io::copy(&mut draft, &mut named).map(drop).inspect_err(|_| _ = fs::remove_file(name))
}

/// Copies the draft into the old file. The part beyond the old end goes first, so that a full disk
/// leaves the old content whole.
fn overwrite(mut old: &File, mut draft: &File) -> io::Result<()> {
    let (old_len, new_len) = (old.metadata()?.len(), draft.metadata()?.len());
    old.seek(SeekFrom::Start(old_len))?;
    draft.seek(SeekFrom::Start(old_len))?;
    io::copy(&mut draft, &mut old).inspect_err(|_| _ = old.set_len(old_len))?;
    old.rewind()?;
    draft.rewind()?;
    io::copy(&mut draft.take(old_len), &mut old)?;
    old.set_len(new_len)
}

#[cfg(all(test, unix))]
mod tests {
    use super::*;
    use std::io::Write;

    fn save(path: &Path, text: &str) {
        replace(path, |mut file| Ok(file.write_all(text.as_bytes())?)).unwrap();
    }

    #[test]
    fn a_hard_link_sees_longer_and_shorter_content() {
        let folder = tempfile::tempdir().unwrap();
        let [path, other] = ["a", "b"].map(|name| folder.path().join(name));
        fs::write(&path, "old text").unwrap();
        fs::hard_link(&path, &other).unwrap();
        for text in ["a text that is longer", "short", ""] {
            save(&path, text);
            assert_eq!(fs::read_to_string(&other).unwrap(), text);
        }
    }

    #[test]
    fn a_dangling_link_stays_and_gets_its_file() {
        let folder = tempfile::tempdir().unwrap();
        let link = folder.path().join("link");
        std::os::unix::fs::symlink("file", &link).unwrap();
        save(&link, "new");
        assert!(link.is_symlink());
        assert_eq!(fs::read_to_string(folder.path().join("file")).unwrap(), "new");
    }

    #[test]
    fn the_folder_shows_nothing_while_the_file_is_written() {
        let folder = tempfile::tempdir().unwrap();
        let count = || fs::read_dir(folder.path()).unwrap().count();
        let write = |_: &File| {
            assert_eq!(count(), 0);
            Ok(())
        };
        replace(&folder.path().join("a"), write).unwrap();
        assert_eq!(count(), 1);
    }

    #[test]
    fn a_new_file_has_the_usual_permissions() {
        let folder = tempfile::tempdir().unwrap();
        let [ours, plain] = ["a", "b"].map(|name| folder.path().join(name));
        save(&ours, "");
        fs::write(&plain, "").unwrap();
        assert_eq!(ours.metadata().unwrap().permissions(), plain.metadata().unwrap().permissions());
    }
}
