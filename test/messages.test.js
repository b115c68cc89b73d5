// The classic call's errors in other languages: beside util-linux's, and with catalogues that are made here.
import assert from "node:assert/strict";
import { existsSync, mkdirSync, renameSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, test } from "node:test";
import fc from "fast-check";
import {
  BUNDLE,
  GETOPT,
  needs,
  needsReference,
  REFERENCE,
  ROOT,
  rounds,
  run,
  SCRATCH,
  SEED,
  TEST_ALL,
} from "./support/programs.js";

const LOCPATH = join(ROOT, "build/locales");
const UTF8 = ["de_DE", "fr_FR", "ja_JP", "ru_RU", ...(TEST_ALL ? ["pt_BR", "zh_TW"] : [])].map(
  (name) => `${name}.UTF-8`,
);
const OTHERS = ["de_DE.ISO-8859-1", "fr_FR.ISO-8859-15", "ru_RU.KOI8-R"];

function compile(name) {
  const place = join(LOCPATH, name);
  if (existsSync(place)) return true;
  mkdirSync(LOCPATH, { recursive: true });
  const [source, charmap] = name.split(".");
  if (run("localedef", ["-i", source, "-f", charmap, `${place}.${process.pid}`]).status !== 0) return false;
  renameSync(`${place}.${process.pid}`, place);
  return true;
}

const hasLocales = existsSync("/usr/share/locale/de/LC_MESSAGES/libc.mo") && [...UTF8, ...OTHERS].every(compile);
const needsLocales = { skip: !hasLocales && "glibc's locales and catalogues are not installed" };
const needsBoth = { skip: needsLocales.skip || needsReference.skip };
const GERMAN = { LANG: "de_DE.UTF-8" };

const SIX_ERRORS = "-n %s%n -o f: -l all,also,file: -- -x --bar=%s --al --all=1 -f".split(" ");
const CALLS = [SIX_ERRORS, "-n é -a -o W; -l file: -- -é -W no -file".split(" ")];

function errors(program, variables, words = SIX_ERRORS) {
  const env = { PATH: process.env.PATH, LOCPATH, ...variables };
  const { status, stderr } = run(program, words, { env, argv0: program === BUNDLE ? undefined : "getopt" });
  assert.ok(status === 1 || status === 2, `status ${status}: ${stderr}`);
  return stderr;
}

const ENGLISH = errors(GETOPT, {});

function assertAsReference(variables, isTranslated, programs = [GETOPT]) {
  const context = JSON.stringify(variables);
  assert.equal(errors(REFERENCE, variables) !== ENGLISH, isTranslated, context);
  for (const program of programs) {
    for (const words of CALLS)
      assert.equal(errors(program, variables, words), errors(REFERENCE, variables, words), context);
  }
}

for (const LANG of [...UTF8, "de_DE.ISO-8859-1", "fr_FR.ISO-8859-15"]) {
  test(`the six errors are util-linux's in ${LANG}`, needsBoth, () =>
    assertAsReference({ LANG }, true, [GETOPT, BUNDLE]),
  );
}

test("they are util-linux's in every language that has a catalogue", needsBoth, () => {
  const languages = run("sh", ["-c", "cd /usr/share/locale && ls -d */LC_MESSAGES/libc.mo"]).stdout.match(/^[^/]+/gm);
  assert.ok(languages.length > 6);
  for (const language of languages) {
    const variables = { ...GERMAN, LANGUAGE: language.trim() };
    for (const words of CALLS)
      assert.equal(errors(GETOPT, variables, words), errors(REFERENCE, variables, words), language);
  }
});

describe("the language is chosen as glibc chooses it", () => {
  symlinkSync(join(LOCPATH, "de_DE.ISO-8859-1"), join(SCRATCH, "de_AT"));
  symlinkSync(join(LOCPATH, "de_DE.UTF-8"), join(SCRATCH, "de_CH.utf8"));
  const linked = `/nonexistent::${SCRATCH}`;
  const nameOf = (variables) => JSON.stringify(variables).replace(SCRATCH, "DIRECTORY");
  for (const variables of [
    { ...GERMAN, LC_MESSAGES: "fr_FR.UTF-8" },
    { ...GERMAN, LC_MESSAGES: "fr_FR.UTF-8", LC_ALL: "ru_RU.UTF-8", LC_TIME: "xx" },
    { ...GERMAN, LC_ALL: "", LANGUAGE: "", LC_TIME: "POSIX" },
    { ...GERMAN, LC_CTYPE: "de_DE.ISO-8859-1" },
    { ...GERMAN, OUTPUT_CHARSET: "ISO-8859-1" },
    { ...GERMAN, LANGUAGE: "xx::pt_PT:fr" },
    { ...GERMAN, LANGUAGE: "da:sv" },
    { ...GERMAN, LANGUAGE: "French" },
    { LANG: "german" },
    { LANG: "de_DE.UTF-8@euro" },
    { LANG: "de_AT", LOCPATH: linked },
    { LANG: "de_CH.UTF-8", LOCPATH: linked },
  ])
    test(`${nameOf(variables)} is translated`, needsBoth, () => assertAsReference(variables, true));
  for (const variables of [
    { ...GERMAN, LC_ALL: "C", LANGUAGE: "de" },
    { ...GERMAN, LC_MESSAGES: "POSIX" },
    { ...GERMAN, LC_PAPER: "xx_XX" },
    { ...GERMAN, LANGUAGE: "xx" },
    { ...GERMAN, LANGUAGE: "C:de" },
    { LANGUAGE: "de" },
    { LANG: "de_LU.ISO-8859-2", LANGUAGE: "de" },
    { LANG: "de_AT.UTF-8", LOCPATH: linked },
    { LANG: "../locales/de_DE.UTF-8", LANGUAGE: "de" },
  ])
    test(`${nameOf(variables)} is English`, needsBoth, () => assertAsReference(variables, false));
});

const needsMounts = {
  skip: run("unshare", ["-rm", "true"]).status !== 0 && "a test cannot have mounts of its own here",
};

test("a locale is found in the archive, unless LOCPATH is set", { skip: needsBoth.skip || needsMounts.skip }, () => {
  const directory = join(SCRATCH, "usr/lib/locale");
  mkdirSync(directory, { recursive: true });
  const locales = ["de_DE.UTF-8", "de_DE.ISO-8859-1", "ja_JP.UTF-8"].map((name) => join(LOCPATH, name));
  assert.equal(run("localedef", ["--prefix", SCRATCH, "--add-to-archive", ...locales]).status, 0);
  const mounted = ["-rm", "sh", "-c", 'mount --bind "$0" /usr/lib/locale && exec "$@"', directory];
  for (const [variables, isTranslated] of [
    [GERMAN, true],
    [{ LANG: "ja_JP.utf8" }, true],
    [{ LANG: "deutsch" }, true],
    [{ LANG: "fr_FR.UTF-8" }, false],
    [{ ...GERMAN, LOCPATH: "/nonexistent" }, false],
  ]) {
    const [expected, ...actual] = [REFERENCE, GETOPT, BUNDLE].map((program) =>
      errors("unshare", { LOCPATH: "", ...variables }, [...mounted, program, ...SIX_ERRORS]),
    );
    assert.equal(expected !== ENGLISH, isTranslated);
    assert.deepEqual(actual, [expected, expected]);
  }
});

test("a mistake in getopt's own flags is translated, but nothing in usage mode", needsBoth, () => {
  const firstLine = (program) => errors(program, GERMAN, ["--bar"]).split("\n")[0];
  assert.equal(firstLine(GETOPT), firstLine(REFERENCE));
  assert.match(errors(GETOPT, GERMAN, ["--bar", "--usage", "Usage: t [-v]"]), /unrecognized option/);
  assert.match(errors(GETOPT, GERMAN, ["--usage", "Usage: t [-v]", "--", "--bar"]), /unrecognized option/);
});

test("what cannot be written in the locale's codeset is English", needsLocales, () => {
  assert.equal(errors(GETOPT, { LANG: "ru_RU.KOI8-R" }), ENGLISH);
  assert.equal(errors(GETOPT, { LANG: "de_DE.ISO-8859-1", LANGUAGE: "ja" }), ENGLISH);
  assert.equal(errors(GETOPT, { LC_MESSAGES: "de_DE.UTF-8" }), ENGLISH);
});

test("a call without an error opens no file", { skip: needsLocales.skip || needs("strace").skip }, () => {
  const env = { PATH: process.env.PATH, LOCPATH, ...GERMAN };
  const trace = (...words) => run("strace", ["-e", "trace=file", GETOPT, ...words], { env }).stderr;
  assert.match(trace("-o", "a", "--", "-x"), /libc\.mo/);
  assert.doesNotMatch(trace("-o", "a", "--", "-a") + trace("-q", "-o", "a", "--", "-x"), /locale/);
});

function catalogueOf(translation, { charset = "UTF-8", order = "LE" } = {}) {
  const texts = ["", "%s: unrecognized option '%s%s'\n", `Content-Type: text/plain; charset=${charset}\n`, translation];
  const numbers = [0x950412de, 0, 2, 28, 44, 0, 0];
  let offset = 60;
  for (const text of texts) {
    numbers.push(text.length, offset);
    offset += text.length + 1;
  }
  const tables = Buffer.alloc(60);
  for (const [at, number] of numbers.entries()) tables[`writeUInt32${order}`](number, 4 * at);
  return Buffer.concat([tables, Buffer.from(`${texts.join("\0")}\0`, "latin1")]);
}

/** glibc takes a language for a path below /usr/share/locale. */
function errorWith(catalogue, program = GETOPT) {
  mkdirSync(join(SCRATCH, "own/LC_MESSAGES"), { recursive: true });
  writeFileSync(join(SCRATCH, "own/LC_MESSAGES/libc.mo"), catalogue);
  return errors(program, { ...GERMAN, LANGUAGE: `../../..${SCRATCH}/own` }, ["-n", "t", "-o", "", "--", "--bar"]);
}

const UNTRANSLATED = "t: unrecognized option '--bar'\n";

test("a catalogue may number its placeholders, and have either byte order or Latin-1", needsBoth, () => {
  for (const [catalogue, expected] of [
    [catalogueOf("%2$s%3$s? 100%% (%1$s)\n"), "--bar? 100% (t)\n"],
    [catalogueOf("%s: %s%s?\n", { order: "BE" }), "t: --bar?\n"],
    [catalogueOf("%s: \xbb%s%s\n", { charset: "ISO-8859-1" }), "t: \xc2\xbb--bar\n"],
  ]) {
    for (const program of [REFERENCE, GETOPT, BUNDLE]) assert.equal(errorWith(catalogue, program), expected);
  }
});

describe("a translation with other placeholders, or broken characters, is not used", () => {
  const wrong = ["%s%s%s%n\n", "%s%s%s%s\n", "%s%s\n", "%s%s%9999s\n", "%s%s%4$s\n", "%0$s%s%s%s\n", "%s%s%s\n%"];
  for (const translation of [...wrong, "%s%s%s", "%s%s%s\xff\n", "%s%s%s\0\n", ""])
    test(JSON.stringify(translation), needsLocales, () => {
      assert.equal(errorWith(catalogueOf(translation)), UNTRANSLATED);
    });
});

test("a damaged catalogue still gives a line that names the option", needsLocales, () => {
  const sound = catalogueOf("%s: \xc2\xbb%s%s\xc2\xab\n");
  for (let size = 0; size < sound.length; size++) assert.equal(errorWith(sound.subarray(0, size)), UNTRANSLATED);
  const change = fc.tuple(fc.nat(sound.length - 1), fc.oneof(fc.nat(255), fc.constantFrom(0, 0x7f, 0x80, 0xff)));
  for (const changes of fc.sample(fc.array(change, { minLength: 1, maxLength: 4 }), {
    seed: SEED,
    numRuns: rounds(300),
  })) {
    const damaged = Buffer.from(sound);
    for (const [at, byte] of changes) damaged[at] = byte;
    assert.match(errorWith(damaged), /^t.*--bar.*\n$/s, JSON.stringify(changes));
  }
});
