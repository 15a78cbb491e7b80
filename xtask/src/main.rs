//! Build steps that are Rust libraries.
//!
//! - `xtask bind <module.wasm> <folder>` runs wasm-bindgen at the version in `Cargo.lock`.
//! - `xtask pack <file> <file.xz>` compresses a file.

use lzma_rust2::{CheckType, XzOptions, XzWriter};
use std::io::Write;
use wasm_bindgen_cli_support::Bindgen;

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let arguments: Vec<String> = std::env::args().skip(1).collect();
    match arguments.iter().map(String::as_str).collect::<Vec<_>>()[..] {
        ["bind", module, folder] => Bindgen::new()
            .input_path(module)
            .out_name("lotlab")
            .web(true)?
            .typescript(true)
            .omit_default_module_path(false)
            .generate(folder)?,
        ["pack", plain, packed] => {
            let mut options = XzOptions::with_preset(9);
            options.set_check_sum_type(CheckType::Crc32);
            let lzma = &mut options.lzma_options;
            // The browser sets the whole dictionary aside, and wasm has no alignment to model.
            (lzma.dict_size, lzma.lc, lzma.pb, lzma.nice_len) = (1 << 21, 2, 0, 273);
            let mut writer = XzWriter::new(std::fs::File::create(packed)?, options)?;
            writer.write_all(&std::fs::read(plain)?)?;
            writer.finish()?;
        }
        _ => return Err("usage: xtask bind <module.wasm> <folder> | pack <file> <file.xz>".into()),
    }
    Ok(())
}
