// --emit man and --emit markdown, judged by what mandoc, groff and cmark make of them.
import assert from "node:assert/strict";
import { test } from "node:test";
import fc from "fast-check";
import { BUNDLE, NATIVE, needs, run, SCALE, SEED, scratchFile } from "./support/programs.js";

const needsFormatters = { skip: needs("mandoc").skip || needs("groff").skip || needs("cmark").skip };
const ENTITIES = { "&lt;": "<", "&gt;": ">", "&quot;": '"', "&amp;": "&" };

function emit(kind, text, env = {}, flags = []) {
  const file = scratchFile("help.txt", Buffer.from(text).toString("latin1"));
  return run(NATIVE, ["--usage-file", file, ...flags, "--emit", kind], { env, encoding: "utf8" });
}

function through(program, words, input) {
  return run(program, words, { input, stdio: "pipe", encoding: "utf8" });
}

function squeezed(text) {
  return text.replace(/\s+/g, " ");
}

/** Both pages as a reader sees them, after checking that neither has a fault or markup that we never write. */
function rendered(text, flags = []) {
  const { stdout: man, stderr } = emit("man", text, {}, flags);
  assert.equal(stderr, "");
  assert.equal(through("mandoc", ["-T", "lint"], man).stdout, "");
  assert.equal(through("groff", ["-ww", "-man", "-Tutf8", "-z"], man).stderr, "");
  const html = through("cmark", [], emit("markdown", text, {}, flags).stdout).stdout;
  assert.doesNotMatch(html, /<(?!\/?(h[1-4]|p|ul|li|pre|code|br)\b)/);
  return {
    // biome-ignore lint/suspicious/noControlCharactersInRegex: mandoc overstrikes
    man: through("mandoc", ["-T", "utf8", "-O", "width=900"], man).stdout.replace(/.\x08/gu, ""),
    markdown: html.replace(/<[^>]*>/g, "").replace(/&\w+;/g, (entity) => ENTITIES[entity]),
  };
}

function assertShown(text, phrases, flags = []) {
  const pages = rendered(text, flags);
  for (const page of Object.values(pages)) {
    for (const phrase of phrases) assert.ok(squeezed(page).includes(squeezed(phrase)), `${phrase} in\n${page}`);
  }
  return pages;
}

const BOX = `Usage: box [options] <command>
Keep things in boxes. It has commands.
Version: 2.1

Options:
  -p, --port <n>   Port [range: 1..65535] [default: 22] [env: BOX_PORT]
  -m, --mode <m>   How [choices: fast, safe, two words] [required]
  --[no-]backup    Keep a copy [default: yes] [conflicts: --old]
  --old            Once useful [deprecated: use --mode]
  --secret         Unlisted [hidden] [env: BOX_SECRET]

Commands:
  run, r   Start one
  quirk    Unlisted [hidden]

Examples:
  box run a
      box  run  b

Exit status:
  0   All went well

Usage: box run <image>
  <image>   What to start [type: file]

Usage: box quirk <x>
`;

test("a page has the usual sections, annotations in words, and no hidden row", needsFormatters, () => {
  const { man, markdown } = assertShown(BOX, [
    "box [options] <command> box run <image>",
    "-p, --port <n> Port An integer from 1 to 65535. If not given, it is taken from BOX_PORT. The default is 22.",
    "Required. One of fast, safe or ",
    "The default is on. Cannot be used with --old.",
    "Deprecated: use --mode.",
    "run, r Start one",
    "<image> What to start An existing file.",
    "BOX_PORT Stands in for --port",
    "-h, --help Print the help and exit. --version",
    "0 All went well",
  ]);
  assert.equal(
    man.match(/^[A-Z][A-Z ]+$/gm).join(),
    "NAME,SYNOPSIS,DESCRIPTION,OPTIONS,COMMANDS,ENVIRONMENT,EXAMPLES,EXIT STATUS,VERSION",
  );
  assert.match(man, /^ +box - Keep things in boxes$/m);
  assert.match(man, /^( +)box run a\n\1 {4}box {2}run {2}b$/m);
  assert.ok(markdown.includes("box run a\n    box  run  b\n"));
  assert.doesNotMatch(man + markdown, /secret|quirk|unlisted|\[default/i);
});

test("a usage line keeps its caption and its program, and takes the name from -n", needsFormatters, () => {
  assertShown("Usage: /usr/bin/zip [-q] \\\n           [-r] <f>\n  or:  unzip <f>\n", ["zip [-q] [-r] <f> unzip <f>"]);
  assertShown("Usage:\n  Live mode:   scan [options]\n  Offline mode: scan [options] <f>\n", ["Offline mode: scan"]);
  assertShown("Usage: $0 <f>\n", ["mine <f>"], ["-n", "mine"]);
});

test("what looks like markup stays text, wherever it stands", needsFormatters, () => {
  const traps =
    String.raw`.SH .so 'br \fB \" \*(Dt \ <host> <!-- *a* **b** _c_ | # > + = === 1. 2) [x](y) ![x] &amp; ~~d~~ $e$ " ^ é → a--b`
      .split(" ")
      .concat(["`", "```", "`f`"]);
  const line = fc.array(fc.constantFrom(...traps), { minLength: 1, maxLength: 6 }).map((words) => words.join(" "));
  const property = fc.property(fc.array(line, { minLength: 6, maxLength: 6 }), (lines) => {
    const [prose, second, description, example, heading, choice] = lines;
    const value = choice.replace(/[[\]]/g, "x");
    const text = `Usage: t [options]\n\n${prose}\n${second}\n\n  -a <v>  A [default: ${value}]\n  -b      B\n          ${description}\n\nExamples:\n  ${example}\n\nOn ${heading}:\n  Text.\n`;
    const { man, markdown } = assertShown(text, [prose, second, `B ${description}`, example, value]);
    assert.ok(man.toUpperCase().includes(heading.toUpperCase()) && markdown.includes(heading));
  });
  fc.assert(property, { seed: SEED, numRuns: 25 * SCALE });
});

for (const program of ["cp", "date", "sed", "sort", "tar"]) {
  test(`no word of ${program} --help is lost`, { skip: needsFormatters.skip || needs(program).skip }, () => {
    const text = run(program, ["--help"], { env: { PATH: process.env.PATH, LC_ALL: "C" }, encoding: "utf8" }).stdout;
    const wordsOf = (page) => page.toLowerCase().match(/[a-z0-9]+/g);
    for (const page of Object.values(rendered(text))) {
      const left = wordsOf(page);
      const lost = wordsOf(text.replace(/^ *(Usage|or):/gm, "")).filter((word) => {
        const at = left.indexOf(word);
        if (at >= 0) left[at] = "";
        return at < 0;
      });
      assert.deepEqual(lost, []);
    }
  });
}

test("SOURCE_DATE_EPOCH dates a man page", () => {
  const seconds = fc.sample(fc.integer({ min: 0, max: 2 ** 33 }), { seed: SEED, numRuns: 20 });
  for (const epoch of [0, 951782400, 951868799, 1735689599, 4107542400, ...seconds]) {
    const date = new Date(epoch * 1000).toISOString().slice(0, 10);
    assert.ok(emit("man", "Usage: t", { SOURCE_DATE_EPOCH: `${epoch}` }).stdout.includes(`.TH "T" 1 "${date}"`), date);
  }
  const { status, stdout, stderr } = emit("man", "Usage: t", { SOURCE_DATE_EPOCH: "today" });
  assert.deepEqual([status, stdout], [70, ""]);
  assert.match(stderr, /SOURCE_DATE_EPOCH is 'today'/);
});

test("Node's build prints the same pages and completions", () => {
  const text = Buffer.from(`${BOX}\nCafé → ☃\n`).toString("latin1");
  const words = ["--usage-file", scratchFile("both.txt", `${text}Latin-1: \xe9\n`), "--strict", "--emit"];
  for (const kind of ["man", "markdown", "bash-completion", "zsh-completion", "fish-completion"]) {
    const native = run(NATIVE, [...words, kind]).stdout;
    assert.ok(native.includes("safe"));
    assert.equal(run(BUNDLE, [...words, kind]).stdout, native);
  }
});
