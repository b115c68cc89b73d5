// Usage: build-portable.ts BUNDLE OUTPUT. Joins the bundle and the running Node into one executable.
// pkg's command line would download a Node, so this calls its builder directly.
import { createRequire } from "node:module";
import { resolve } from "node:path";

const [bundle, output] = process.argv.slice(2);
const buildExecutable = createRequire(import.meta.url)("@yao-pkg/pkg/lib-es5/sea.js").default;

await buildExecutable(bundle, {
  useLocalNode: true,
  signature: true,
  // Node looks for --env-file anywhere before a `--`, and takes flags from NODE_OPTIONS.
  seaConfig: { execArgv: ["--"], execArgvExtension: "none" },
  targets: [
    {
      output: resolve(output),
      nodeRange: `node${process.versions.node}`,
      platform: process.platform === "darwin" ? "macos" : process.platform,
      arch: process.arch,
    },
  ],
});
