//! Persistent information (11.6). Each instance has its own index into the file.

use std::fs::File;
use std::io::{self, Read, Seek, SeekFrom, Write};

use super::error::{Result, misuse};
use super::model::Pinfo;
use super::{Container, ErrorType, Status, Whence};
use crate::choices::Choice;

impl Container {
    /// `PINFO_Read` (11.6.1): `size` bytes, or as many as are left.
    pub fn read_pinfo(&self, name: &str, size: u32) -> Result<(Status, Vec<u8>)> {
        let mut bytes = Vec::new();
        let (status, _) = self.with_pinfo(name, |pinfo, index| {
            let mut file = File::open(&pinfo.file)?;
            file.seek(SeekFrom::Start(index.into()))?;
            let count = file.take(size.into()).read_to_end(&mut bytes)?;
            position(u64::from(index) + count as u64).map(Some)
        })?;
        Ok((status, if status == Status::Ok { bytes } else { Vec::new() }))
    }

    /// `PINFO_Write` (11.6.2), which gives the number of bytes written. The file grows as needed.
    pub fn write_pinfo(&self, name: &str, bytes: &[u8]) -> Result<(Status, usize)> {
        if !self.declared().pinfos[self.pinfo(name)?].is_writable {
            return misuse(format!("the PINFO `{name}` is not writable"));
        }
        let (status, _) = self.with_pinfo(name, |pinfo, index| {
            let end = position(u64::from(index) + bytes.len() as u64)?;
            let mut file = File::options().write(true).open(&pinfo.file)?;
            file.seek(SeekFrom::Start(index.into()))?;
            file.write_all(bytes)?;
            Ok(Some(end))
        })?;
        Ok((status, if status == Status::Ok { bytes.len() } else { 0 }))
    }

    /// `PINFO_Seek` (11.6.3), which gives the index. A seek that fails does not move it.
    pub fn seek_pinfo(&self, name: &str, offset: i32, whence: Whence) -> Result<(Status, u32)> {
        self.with_pinfo(name, |pinfo, index| {
            let size = position(pinfo.file.metadata()?.len())?;
            let origin = match whence {
                Whence::Start => 0,
                Whence::Current => index,
                Whence::End => size,
            };
            let target = origin.checked_add_signed(offset);
            // Beyond the end, the text has both a clamp and an error.
            if Choice::EcoaSeekStopsAtEnd.is_taken() {
                return Ok(target.map(|target| target.min(size)));
            }
            Ok(target.filter(|&target| target <= size))
        })
    }

    fn pinfo(&self, name: &str) -> Result<usize> {
        self.declared().find("PINFO", self.declared().pinfos.iter().map(|it| &it.name), name)
    }

    /// `action` takes the index and gives the new one, or `None` to refuse its parameters.
    fn with_pinfo(
        &self,
        name: &str,
        action: impl FnOnce(&Pinfo, u32) -> io::Result<Option<u32>>,
    ) -> Result<(Status, u32)> {
        let pinfo = self.pinfo(name)?;
        let mut state = self.lock()?;
        let index = state.instances[self.instance].pinfo_indexes[pinfo];
        Ok(match action(&self.declared().pinfos[pinfo], index) {
            Ok(Some(index)) => {
                state.instances[self.instance].pinfo_indexes[pinfo] = index;
                (Status::Ok, index)
            }
            Ok(None) => (Status::InvalidParameter, index),
            Err(error) => {
                let text = format!("the PINFO `{name}` failed: {error}");
                state.report(self.instance, ErrorType::ResourceNotAvailable, 0, &text);
                (Status::ResourceNotAvailable, index)
            }
        })
    }
}

fn position(bytes: u64) -> io::Result<u32> {
    bytes.try_into().map_err(|_| io::ErrorKind::FileTooLarge.into())
}
