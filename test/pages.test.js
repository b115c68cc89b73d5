// --emit man and --emit markdown, judged by what mandoc, groff, man-db and cmark make of them.
import assert from "node:assert/strict";
import { describe, test } from "node:test";
import fc from "fast-check";
import { BUNDLE, GETOPT, needs, needsExecutable, rounds, run, SEED, scratchFile } from "./support/programs.js";

const FORMATTERS = ["mandoc", "groff", "man", "lexgrog", "cmark", "cmark-gfm"];
const needsFormatters = { skip: FORMATTERS.map((program) => needs(program).skip).find(Boolean) ?? false };
const GITHUB = ["autolink", "strikethrough", "table", "tasklist"].flatMap((name) => ["-e", name]);
const ENTITIES = { "&lt;": "<", "&gt;": ">", "&quot;": '"', "&amp;": "&" };

function emit(kind, text, env = {}, flags = []) {
  const file = scratchFile("help.txt", Buffer.from(text).toString("latin1"));
  return run(GETOPT, ["--usage-file", file, ...flags, "--emit", kind], { env, encoding: "utf8" });
}

function through(program, words, input) {
  return run(program, words, {
    input,
    stdio: "pipe",
    env: { PATH: process.env.PATH, LC_ALL: "C.UTF-8" },
    encoding: "utf8",
  });
}

function squeezed(text) {
  return text.replace(/\s+/g, " ");
}

function withoutTags(html) {
  return html.replace(/<[^>]*>/g, "").replace(/&\w+;/g, (entity) => ENTITIES[entity]);
}

/** Both pages as a reader sees them, after checking that neither has a fault or markup that we never write. */
function rendered(text, flags = []) {
  const { stdout: man, stderr } = emit("man", text, {}, flags);
  assert.equal(stderr, "");
  assert.equal(through("mandoc", ["-T", "lint"], man).stdout, "");
  assert.equal(through("groff", ["-ww", "-Kutf8", "-man", "-Tutf8", "-z"], man).stderr, "");
  const markdown = emit("markdown", text, {}, flags).stdout;
  const html = through("cmark-gfm", GITHUB, markdown).stdout;
  assert.doesNotMatch(html, /<(?!\/?(h[1-4]|p|ul|li|pre|code|br|a)\b)/);
  assert.equal(withoutTags(through("cmark", [], markdown).stdout), withoutTags(html));
  return {
    // biome-ignore lint/suspicious/noControlCharactersInRegex: mandoc overstrikes
    man: through("mandoc", ["-T", "utf8", "-O", "width=900"], man).stdout.replace(/.\x08/gu, ""),
    markdown: withoutTags(html),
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
      .concat([
        "`",
        "```",
        "`f`",
        "https://x.org/a_b",
        "!www.x.org/_a&lt;",
        "(http://x.org/*a*)",
        "a_b@x.org",
        "x.www.a_b.c.d/_",
      ]);
  const line = fc.array(fc.constantFrom(...traps), { minLength: 1, maxLength: 6 }).map((words) => words.join(" "));
  const property = fc.property(fc.array(line, { minLength: 6, maxLength: 6 }), (lines) => {
    const [prose, second, description, example, heading, choice] = lines;
    const value = choice.replace(/[[\]]/g, "x");
    const text = `Usage: t [options]\n\n${prose}\n${second}\n\n  -a <v>  A [default: ${value}]\n  -b      B\n          ${description}\n\nExamples:\n  ${example}\n\nOn ${heading}:\n  Text.\n`;
    const { man, markdown } = assertShown(text, [prose, second, `B ${description}`, example, value]);
    assert.ok(man.toUpperCase().includes(heading.toUpperCase()) && markdown.includes(heading));
  });
  fc.assert(property, { seed: SEED, numRuns: rounds(25) });
});

describe("GitHub links an address as it is written", () => {
  const links = {
    "See https://example.org/my_tool.": "https://example.org/my_tool",
    "At <https://example.org/~kim/a_b#c_d>": "https://example.org/~kim/a_b#c_d",
    "Docs (https://example.org/Box_(tool)?a=1&b=$2), too": "https://example.org/Box_(tool)?a=1&b=$2",
    "Look!www.example.org/my_tool": "http://www.example.org/my_tool",
    "From 'ftp://example.org/a&copy;_b'": "ftp://example.org/a&copy;_b",
    "Mail first_last@example.org": "mailto:first_last@example.org",
  };
  for (const [prose, address] of Object.entries(links)) {
    test(prose, needsFormatters, () => {
      const text = `Usage: t\n  -v  ${prose}\n`;
      assertShown(text, [prose]);
      const html = through("cmark-gfm", GITHUB, emit("markdown", text).stdout).stdout;
      assert.deepEqual(
        [...html.matchAll(/href="(.*?)"/g)].map(([, href]) => withoutTags(href)),
        [address],
      );
    });
  }
});

const NAMES = {
  'Usage: t\nRäumt das Verzeichnis auf → it\'s "done" für heute und für übermorgen.':
    'Räumt das Verzeichnis auf → it\'s "done" für heute und für übermorgen',
  "Usage: t\n   Description:\n\tThis script measures the\n\tboot time\n   Options:\n\t-v  More":
    "measures the boot time",
  "Synopsis\n\n    t [-v]\n\nDescription\n\n    Counts the reads in each of the files\n    It also prints a table":
    "Counts the reads in each of the files",
  "Usage: t\n  -v  More\n\nDescription:\n  Sorts the mail. Quickly.": "Sorts the mail",
  "Usage: t\nThis is a bash script that sorts the mail.": "sorts the mail",
  "Usage: t\nThis script is for mail.": "This script is for mail",
  "t 1.2\nhttps://example.org/t\n\nUsage: t\n\nt sorts the mail.": "sorts the mail",
  "t, the mail sorter. Copyright 2020 Kim\nUsage: t": "the mail sorter",
  "# sort the mail\nhttps://example.org/t\nUsage: t": "sort the mail",
  "Usage: t\nSorts the\nmail of a whole year, which may take a very long time.":
    "Sorts the mail of a whole year, which may take a very long time",
  "Usage: t\nSaves many files together into a single tape or disk archive, and can\nrestore individual files from the archive whenever they are needed.":
    "Saves many files together into a single tape or disk archive, and can restore individual files from the archive whenever they are needed",
  "Command\n  t\nArguments\n  -v  More": "manual page for t",
  "Usage: t\nThe levels are:\n  low": "manual page for t",
  "Usage: t\nExample: t -v": "manual page for t",
};

describe("whatis shows a whole sentence that says what the program is for", () => {
  for (const [text, summary] of Object.entries(NAMES)) {
    test(JSON.stringify(text), needsFormatters, () => {
      const page = scratchFile("t.1", Buffer.from(emit("man", text, {}, ["-n", "t"]).stdout).toString("latin1"));
      assert.equal(through("lexgrog", [page], "").stdout, `${page}: "t - ${summary}"\n`);
      assert.ok(rendered(text, ["-n", "t"]).man.includes(`t - ${summary}\n`), text);
    });
  }
});

describe("man can break a long word, wherever it stands", () => {
  for (const word of [`https://example.org/${"some-part/".repeat(12)}x`, "x".repeat(120), "語".repeat(60)]) {
    test(`${word.slice(0, 20)}...`, needsFormatters, () => {
      const text = `Usage: t [-m ${"word|".repeat(30)}end]\nReads ${word} now.\n\nOn ${word}:\n  -v <x>  See ${word} [default: ${word}]\n  -m  Mode\n`;
      const page = emit("man", text).stdout;
      const { stdout, stderr } = through("man", ["--warnings", "-l", "-"], page);
      assert.equal(stderr, "");
      assert.equal(stdout.replace(/\s/g, "").split(word).length - 1, 5);
      assert.ok(
        through("lexgrog", [scratchFile("t.1", Buffer.from(page).toString("latin1"))], "").stdout.includes(word),
      );
    });
  }
});

test("wrapped descriptions are filled, and code and tables are not", needsFormatters, () => {
  const text = `Usage: t [options]
  Description:
    Gathers the numbers for use in the
    monthly report.

    input_list
        Should contain the names, one on each line
        and nothing else.

  Options:
    -a   The id of the principal  used to sign in

Modes:
  Choose one of these:
    quick    looks only at the sizes of the files, and so may
             miss a change
    slow     reads them

  The report is written to the standard output unless it is in
     quiet mode. Try:
      t -a | less

Levels:
  They are these:
    1, low     few
    2, high    many
`;
  const { man } = rendered(text);
  for (const line of [
    "use in the monthly report.",
    "each line and nothing",
    "principal used",
    "may miss a",
    "is in quiet mode",
  ])
    assert.ok(man.includes(line), `${line} in\n${man}`);
  const unfilled = [...emit("man", text).stdout.matchAll(/^\.nf\n(.*?)\n\.fi$/gms)].map(([, block]) => block);
  assert.deepEqual(unfilled, ["t \\-a | less", "1, low     few\n2, high    many"]);
});

test("rows under a description are options still", needsFormatters, () => {
  const { man } = rendered("Usage: t\n\nDescription\n\n  Sorts the mail. All of it.\n\n  -v  More\n");
  assert.match(squeezed(man), /DESCRIPTION Sorts the mail. All of it. OPTIONS -v More/);
});

test("an option shows the value that only the usage line has, and gains no claim", needsFormatters, () => {
  const text =
    "Usage: t [-j N] [--out=<f>] [-p partition(s)] [-I dir]... [-v]\n  -j  Jobs\n  -o, --out  Where\n  -p  Which\n  -I  Search\n  -v  More";
  assertShown(text, ["-j N Jobs -o, --out <f> Where -p partition... Which -I dir Search May be repeated. -v More"]);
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

describe("Node's build prints the same pages and completions", () => {
  const text = Buffer.from(`${BOX}\nCafé → ☃\n`).toString("latin1");
  const words = ["--usage-file", scratchFile("both.txt", `${text}Latin-1: \xe9\n`), "--strict", "--emit"];
  for (const kind of ["man", "markdown", "bash-completion", "zsh-completion", "fish-completion"]) {
    test(kind, needsExecutable, () => {
      const native = run(GETOPT, [...words, kind]).stdout;
      assert.ok(native.includes("safe"));
      assert.equal(run(BUNDLE, [...words, kind]).stdout, native);
    });
  }
});
