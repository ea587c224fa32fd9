//! Tells the crate what no built-in `cfg` does about its build, and turns the manual into modules
//! for rustdoc.

use std::fmt::Write;
use std::{env, fs, io, path::Path};

fn main() {
    println!("cargo::rerun-if-changed=build.rs");
    if env::var("OPT_LEVEL").is_ok_and(|level| level == "0") {
        println!("cargo::rustc-cfg=unoptimized");
    }

    // The tests build the examples as they were built themselves.
    println!("cargo::rustc-env=DENARY_TARGET={}", env::var("TARGET").unwrap());
    println!(
        "cargo::rustc-env=DENARY_FEATURES={}",
        env::var("CARGO_CFG_FEATURE").unwrap_or_default()
    );

    // Watching the pages always would rebuild the crate after every edit of one.
    println!("cargo::rerun-if-env-changed=DOCS_RS");
    if env::var_os("DOCS_RS").is_some() {
        println!("cargo::rerun-if-changed=README.md\ncargo::rerun-if-changed=docs");
    }
    // A copy of the source without its pages must still build. Only rustdoc reads this file.
    let manual =
        manual().unwrap_or_else(|error| format!("compile_error!(\"no manual: {error}\");"));
    fs::write(Path::new(&env::var_os("OUT_DIR").unwrap()).join("manual.rs"), manual).unwrap();
}

/// A module with the README, and in it one for each page of `docs`.
fn manual() -> io::Result<String> {
    let readme = for_rustdoc("README.md".as_ref())?.replacen("# denary", "# The manual", 1);
    let mut code = format!("#[doc = {readme:?}] pub mod manual {{");
    for entry in fs::read_dir("docs")? {
        let path = entry?.path();
        if let Some(module) = module(&path) {
            _ = write!(code, "#[doc = {:?}] pub mod {module} {{}}", for_rustdoc(&path)?);
        }
    }
    Ok(code + "}")
}

/// The name of the module for a page of `docs`.
fn module(path: &Path) -> Option<String> {
    let page = path.strip_prefix("docs").ok()?.to_str()?.strip_suffix(".md")?;
    (!page.contains('/')).then(|| page.replace('-', "_"))
}

/// A page whose links lead to modules, and which holds its charts. A link to any other file of the
/// repository becomes its text.
fn for_rustdoc(page: &Path) -> io::Result<String> {
    let source = without_indented_code(&fs::read_to_string(page)?);
    let (mut text, mut rest) = (String::new(), source.as_str());
    while let Some((before, after)) = rest.split_once("](")
        && let Some((target, after)) = after.split_once(')')
    {
        text += before;
        rest = after;
        let (file, anchor) = target.split_at(target.find('#').unwrap_or(target.len()));
        let path = page.with_file_name(file);
        if let Some(module) = module(&path) {
            _ = write!(text, "](crate::manual::{module}{anchor})");
        } else if file.ends_with(".svg") {
            _ = write!(text, "](data:image/svg+xml,{})", escaped(&fs::read(path)?));
        } else if let Some(start) = text.rfind('[').filter(|_| !file.is_empty() && path.exists()) {
            text.remove(start);
        } else {
            _ = write!(text, "]({target})");
        }
    }
    Ok(text + rest)
}

/// Fences each indented formula as text, since rustdoc would take it for Rust.
fn without_indented_code(page: &str) -> String {
    let mut fenced = false;
    let paragraphs = page.split("\n\n").map(|paragraph| {
        let is_formula = !fenced && paragraph.starts_with("    ");
        fenced ^= paragraph.matches("```").count() % 2 == 1;
        if is_formula { format!("```text\n{paragraph}\n```") } else { paragraph.into() }
    });
    paragraphs.collect::<Vec<_>>().join("\n\n")
}

/// Bytes as part of a URL.
fn escaped(bytes: &[u8]) -> String {
    let escape = |&byte: &u8| match byte.is_ascii_alphanumeric() || b".,-=/".contains(&byte) {
        true => char::from(byte).to_string(),
        false => format!("%{byte:02X}"),
    };
    bytes.iter().map(escape).collect()
}
