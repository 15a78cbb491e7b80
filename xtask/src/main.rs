//! `xtask <module.wasm> <folder>` runs wasm-bindgen at the version in `Cargo.lock`, so that nobody
//! has to install a matching copy of it.

use wasm_bindgen_cli_support::Bindgen;

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let arguments: Vec<String> = std::env::args().skip(1).collect();
    let [module, folder] = arguments.as_slice() else {
        return Err("usage: xtask <module.wasm> <folder>".into());
    };
    Bindgen::new()
        .input_path(module)
        .out_name("lotlab")
        .web(true)?
        .typescript(true)
        .omit_default_module_path(false)
        .generate(folder)?;
    Ok(())
}
