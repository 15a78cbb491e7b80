//! The parts of a workbook's zip archive, as text. Each is checked against its checksum.

use crate::error::{Error, Result};
use crate::input::spreadsheet::cells::refusal;
use crate::input::spreadsheet::encoding::decoded;
use miniz_oxide::inflate::decompress_to_vec_with_limit;
use rawzip::{CompressionMethod, ZipArchive, ZipSliceArchive};

/// In bytes, for all the parts that are read: five times the largest file.
const LARGEST_UNPACKED: u64 = 100 << 20;

pub fn damaged() -> Error {
    refusal("The workbook is damaged or cut short. Save it again as .xlsx or CSV.")
}

pub struct Archive<'a> {
    zip: ZipSliceArchive<&'a [u8]>,
    /// How many more bytes may be unpacked.
    allowance: u64,
}

impl<'a> Archive<'a> {
    pub fn open(bytes: &'a [u8]) -> Result<Self> {
        let zip = ZipArchive::from_slice(bytes).map_err(|_| damaged())?;
        Ok(Self { zip, allowance: LARGEST_UNPACKED })
    }

    /// The text of the part whose path ends in `name`, which is empty if there is no such part.
    pub fn part(&mut self, name: &str) -> Result<String> {
        let mut entries = self.zip.entries();
        while let Some(header) = entries.next_entry().map_err(|_| damaged())? {
            if !header.file_path().as_ref().ends_with(name.as_bytes()) {
                continue;
            }
            let size = header.uncompressed_size_hint();
            self.allowance = self
                .allowance
                .checked_sub(size)
                .ok_or_else(|| Error::limit("file", "A workbook may unpack to at most 100 MB."))?;
            let packed = self.zip.get_entry(header.wayfinder()).map_err(|_| damaged())?.data();
            let unpacked = match header.compression_method() {
                CompressionMethod::STORE => packed.to_vec(),
                _ => decompress_to_vec_with_limit(packed, size as usize).map_err(|_| damaged())?,
            };
            if crc32fast::hash(&unpacked) != header.crc32() {
                return Err(damaged());
            }
            return decoded(&unpacked).ok_or_else(damaged);
        }
        Ok(String::new())
    }
}
