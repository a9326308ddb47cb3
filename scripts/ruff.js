// `ruff check FILE...` through ruff's WebAssembly build, with the settings of ruff.toml.
const fs = require("node:fs");
const { Workspace, PositionEncoding } = require("@astral-sh/ruff-wasm-nodejs");

const setting = (name) => JSON.parse(fs.readFileSync("ruff.toml", "utf8").match(new RegExp(`^${name} = (.*)$`, "m"))[1]);
const settings = { "line-length": setting("line-length"), "target-version": setting("target-version"), lint: { select: setting("lint.select") } };
const workspace = new Workspace(settings, PositionEncoding?.Utf16);
for (const file of process.argv.slice(2)) {
  for (const { code, message, start_location: start } of workspace.check(fs.readFileSync(file, "utf8"))) {
    console.error(`${file}:${start.row}: ${code} ${message}`);
    process.exitCode = 1;
  }
}
