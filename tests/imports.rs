//! Imports run one way: no file of a package uses, even through others, a file that uses it.

use std::collections::{BTreeMap, BTreeSet};
use std::fs;
use std::path::Path;

/// The segments of a path from the crate's root.
type Segments = Vec<String>;

/// What one file says about other modules.
#[derive(Default)]
struct Module {
    /// Each name that a `use` brings in, and where from.
    names: BTreeMap<String, Segments>,
    /// What the file needs. A name that it only re-exports is not among these.
    needs: Vec<Segments>,
}

/// Words and single marks, without comments, strings and a closing module of tests. `$crate` is a word
/// of its own, and so names no module: a macro's body is compiled where it is called.
fn tokens(source: &str) -> Vec<&str> {
    let mut rest = source.split("#[cfg(test)]\nmod tests {").next().unwrap_or(source).trim_start();
    let mut tokens = Vec::new();
    while let Some(first) = rest.chars().next() {
        let through = |from: usize, end: &str| rest[from..].find(end).map_or(rest.len(), |at| from + at + end.len());
        let length = match first {
            '/' if rest.starts_with("//") => through(2, "\n"),
            '/' if rest.starts_with("/*") => through(2, "*/"),
            'r' | 'b' if rest.starts_with("r#\"") || rest.starts_with("br#\"") => through(3, "\"#"),
            '\'' if rest.starts_with("'\"'") || rest.starts_with("'\\\"'") => through(1, "'"),
            '"' => {
                let mut is_escaped = true;
                let closes = |mark: char| {
                    let closes = mark == '"' && !is_escaped;
                    is_escaped = mark == '\\' && !is_escaped;
                    closes
                };
                rest.find(closes).map_or(rest.len(), |at| at + 1)
            }
            _ => {
                let word =
                    rest.find(|mark: char| !mark.is_alphanumeric() && !"_$".contains(mark)).unwrap_or(rest.len());
                let length = if rest.starts_with("::") { 2 } else { word.max(first.len_utf8()) };
                tokens.push(&rest[..length]);
                length
            }
        };
        rest = rest[length..].trim_start();
    }
    tokens
}

/// Reads one path, or a tree of them in braces, and gives each with the name that it goes by.
fn read_tree(tokens: &mut &[&str], mut path: Segments, found: &mut Vec<(String, Segments)>) {
    while let [token, rest @ ..] = *tokens {
        *tokens = rest;
        match *token {
            "{" => {
                while tokens.first().is_some_and(|&next| next != "}") {
                    read_tree(tokens, path.clone(), found);
                    *tokens = tokens.strip_prefix(&[","]).unwrap_or(tokens);
                }
                *tokens = tokens.get(1..).unwrap_or_default();
                return;
            }
            "crate" => path.clear(),
            "super" => drop(path.pop()),
            "self" => {}
            name => path.push(name.to_owned()),
        }
        let Some(rest) = tokens.strip_prefix(&["::"]) else { break };
        *tokens = rest;
    }
    let name = if let ["as", name, ..] = **tokens { Some(name.to_owned()) } else { path.last().cloned() };
    *tokens = if tokens.first() == Some(&"as") { &tokens[2..] } else { tokens };
    found.push((name.unwrap_or_default(), path));
}

fn read_module(own: &Segments, source: &str) -> Module {
    let (tokens, mut module) = (tokens(source), Module::default());
    let (mut rest, mut before, mut words, mut exports) = (&tokens[..], "", BTreeSet::new(), Vec::new());
    while let [token, after @ ..] = rest {
        let mut found = Vec::new();
        if *token == "use" && after.first() != Some(&"<") {
            rest = after;
            read_tree(&mut rest, own.clone(), &mut found);
            module.names.extend(found.iter().cloned());
            if matches!(before, "pub" | ")") {
                exports.append(&mut found);
            }
        } else if after.first() == Some(&"::") && before != "in" {
            words.insert(*token);
            read_tree(&mut rest, own.clone(), &mut found);
        } else {
            words.extend((before != "mod").then_some(*token));
            rest = after;
        }
        module.needs.extend(found.into_iter().map(|(_, path)| path));
        before = token;
    }
    module.needs.extend(exports.into_iter().filter(|(name, _)| words.contains(name.as_str())).map(|(_, path)| path));
    module
}

/// The module that defines what `path` names, past any re-exports. For a name from another crate it
/// is the module that imports it.
fn home(modules: &BTreeMap<Segments, Module>, path: &[String]) -> Segments {
    let length = (0..=path.len()).rfind(|&length| modules.contains_key(&path[..length])).unwrap_or(0);
    let (module, item) = path.split_at(length);
    match item.first().and_then(|name| modules.get(module)?.names.get(name)) {
        Some(origin) if origin.get(..=length) != path.get(..=length) => home(modules, &[origin, &item[1..]].concat()),
        _ => module.to_vec(),
    }
}

/// The modules that are on a circle of imports, given each module's source.
fn on_circles(sources: &BTreeMap<Segments, String>) -> Vec<String> {
    let modules: BTreeMap<_, _> = sources.iter().map(|(own, text)| (own.clone(), read_module(own, text))).collect();
    let used_by = |own: &Segments| -> BTreeSet<_> {
        modules[own].needs.iter().map(|path| home(&modules, path)).filter(|other| other != own).collect()
    };
    let uses: BTreeMap<_, _> = modules.keys().map(|own| (own, used_by(own))).collect();
    let reaches_itself = |start: &&Segments| {
        let (mut seen, mut next) = (BTreeSet::new(), vec![*start]);
        while let Some(module) = next.pop() {
            next.extend(uses.get(module).into_iter().flatten().filter(|&other| seen.insert(other)));
        }
        seen.contains(start)
    };
    modules.keys().filter(reaches_itself).map(|own| format!("crate::{}", own.join("::"))).collect()
}

fn gather(folder: &Path, own: &Segments, sources: &mut BTreeMap<Segments, String>) {
    for entry in fs::read_dir(folder).unwrap() {
        let path = entry.unwrap().path();
        let name = path.file_stem().unwrap().to_string_lossy().into_owned();
        let child = [&own[..], std::slice::from_ref(&name)].concat();
        let is_root = name == "mod" || name == "lib" || (name == "main" && !folder.join("lib.rs").exists());
        if path.is_dir() {
            gather(&path, &child, sources);
        } else if path.extension().is_some_and(|extension| extension == "rs") && name != "tests" {
            sources.insert(if is_root { own.clone() } else { child }, fs::read_to_string(&path).unwrap());
        }
    }
}

#[test]
fn no_package_has_a_circle_of_imports() {
    let root = Path::new(env!("CARGO_MANIFEST_DIR"));
    // The published crate has only the first.
    for package in [".", "formats", "oracle", "cli", "c"].into_iter().filter(|name| root.join(name).exists()) {
        let mut sources = BTreeMap::new();
        gather(&root.join(package).join("src"), &Vec::new(), &mut sources);
        assert!(sources.len() > 1, "{package}/src has no modules");
        assert_eq!(on_circles(&sources), [""; 0], "these modules of {package}/src import each other");
    }
}

#[test]
fn a_circle_is_found_however_it_is_written() {
    let circles = |root: &str, b: &str| {
        let files = [(vec![], root), (vec!["a".into()], "use super::b::{B, C};"), (vec!["b".into()], b)];
        on_circles(&files.into_iter().map(|(own, text)| (own, text.to_owned())).collect())
    };
    let root = "mod a; mod b; pub use a::{A, D as E};";
    for back in ["use super::a::A;", "use crate::{E, a::{self}};", "use crate::E;", "fn f() { crate::a::f() }"] {
        assert_eq!(circles(root, back), ["crate::a", "crate::b"], "{back}");
    }
    assert_eq!(circles("mod a; fn f() { a::f() }", "use super::f;"), ["crate::", "crate::a", "crate::b"]);
    for harmless in ["use std::a::A;", "// use super::a::A;", r#"const S: &str = "\" crate::a::A";"#, "use crate::F;"] {
        assert_eq!(circles(root, harmless), [""; 0], "{harmless}");
    }
}
