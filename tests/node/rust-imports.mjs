// Which Rust file uses an item of which other. Declaring a module or re-exporting an item is no use
// of it, so a path is followed through `pub use` to the file that defines the item.

/** The source without its tests, comments and strings. */
function codeOf(source) {
  const [beforeTests] = source.split(/#\[cfg\(test\)\]\s*mod \w+ \{/);
  return beforeTests.replace(/\/\/.*|r#"[^]*?"#|\br"[^"]*"|'\\?"'|"(?:\\[^]|[^"\\])*"/g, "");
}

/** The paths of a use tree such as `a::{b, c::{d as e}}`, each with the name that it brings in. */
function pathsOf(tree) {
  let flat = tree.replace(/\s+as\s+/g, "=").replace(/\s/g, "");
  const spread = (_, prefix, items) =>
    items
      .split(",")
      .filter(Boolean)
      .map((item) => prefix + item)
      .join(",");
  while (flat.includes("{")) flat = flat.replace(/([\w:]*)\{([^{}]*)\}/, spread);
  return flat.split(",").map((item) => {
    const [spelt, alias] = item.split("=");
    const path = spelt.replace(/::self$/, "").split("::");
    return { path, name: alias ?? path.at(-1) };
  });
}

function moduleOf(file, source) {
  const uses = [];
  const rest = codeOf(source).replace(
    /(pub(?:\(\w+\))? )?\buse ([^;<]+);/g,
    (_, isPublic, tree) => {
      uses.push(...pathsOf(tree).map((use) => ({ ...use, isPublic })));
      return "";
    },
  );
  const id = file.replace(/(\/mod|^lib)?\.rs$/, "").replaceAll("/", "::");
  return { id, file, uses, rest };
}

/** For each file, the files whose items it uses. `sources` has each file's text by its path. */
export function rustImports(sources) {
  const all = [...sources].map(([file, source]) => moduleOf(file, source));
  const modules = new Map(all.map((module) => [module.id, module]));
  const parentOf = ({ id }) => modules.get(id.split("::").slice(0, -1).join("::"));
  const childOf = ({ id }, name) => modules.get(id ? `${id}::${name}` : name);
  const defines = ({ rest }, name) =>
    new RegExp(`\\b(struct|enum|trait|type|fn|const|static|macro_rules!) ${name}\\b`).test(rest);

  /** What a name means within a module: `{ module }` for a module, or `{ file }` for an item. */
  function lookUp(module, name, seen) {
    const step = `${module.id}::${name}`;
    if (seen.includes(step)) return undefined;
    const named = module.uses.find((use) => use.name === name && use.path.length > 1);
    if (childOf(module, name)) return { module: childOf(module, name) };
    if (defines(module, name)) return { file: module.file };
    const globbed = module.uses.filter((use) => use.name === "*");
    const paths = named ? [named.path] : globbed.map(({ path }) => [...path.slice(0, -1), name]);
    return paths.map((path) => resolve(module, path, [...seen, step])).find(Boolean);
  }

  function resolve(from, path, seen = []) {
    let found = { module: from };
    for (const name of path) {
      if (!found?.module) break;
      if (name === "crate") found = { module: modules.get("") };
      else if (name === "super") found = { module: parentOf(found.module) };
      else if (name !== "self") found = lookUp(found.module, name, seen);
    }
    return found;
  }

  function importsOf(module) {
    const inCode = new Set(module.rest.match(/(?<![.\w:])[A-Za-z_]\w*(?:::\w+)*/g));
    const isImport = (path) => path.length > 1 || /^[A-Z]/.test(path[0]);
    const paths = [
      ...module.uses.filter((use) => !use.isPublic && use.name !== "*").map((use) => use.path),
      ...[...inCode].map((spelt) => spelt.split("::")).filter(isImport),
    ];
    const files = paths.map((path) => resolve(module, path)?.file);
    return [...new Set(files)].filter((file) => file && file !== module.file);
  }

  return new Map(all.map((module) => [module.file, importsOf(module)]));
}
