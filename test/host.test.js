import assert from "node:assert/strict";
import * as fs from "node:fs";
import { constants } from "node:os";
import { join } from "node:path";
import { test } from "node:test";
import { BUNDLE, GETOPT, needs, ROOT, run, SCRATCH } from "./support/programs.js";

const NOBODY = 65534;
const isRoot = process.getuid() === 0;

/** Copied to where an unprivileged user can run them. */
const [LEAN, ON_NODE] = ["lean", "node.cjs"].map((name) => {
  fs.copyFileSync(join(ROOT, "build/probe", name), join(SCRATCH, name));
  return join(SCRATCH, name);
});

const FILE_ERRORS = `EACCES EBADF EBUSY ECONNRESET EDQUOT EEXIST EFBIG EINVAL EIO EISDIR ELOOP EMFILE EMSGSIZE
  ENAMETOOLONG ENFILE ENODEV ENOENT ENOMEM ENOSPC ENOTCONN ENOTDIR ENXIO EOVERFLOW EPERM EPIPE EROFS ESTALE ETIMEDOUT
  ETXTBSY`;

for (const [host, probe, getopt] of [
  ["native", LEAN, GETOPT],
  ["Node", ON_NODE, BUNDLE],
]) {
  /** A directory that holds `file`, and a way to replace something in it. */
  const setUp = () => {
    const directory = fs.mkdtempSync(join(SCRATCH, "replace-"));
    const file = join(directory, "file");
    fs.chmodSync(directory, 0o777);
    fs.writeFileSync(file, "old");
    const replace = (path, options) => run(probe, ["replace", path, "new"], { cwd: directory, ...options }).stdout;
    const contents = () => [fs.readFileSync(file, "latin1"), ...fs.readdirSync(directory).sort()];
    return { directory, file, replace, contents };
  };

  test(`${host}: errors are in glibc's words`, needs("perl"), () => {
    const numbers = FILE_ERRORS.split(/\s+/).map((name) => constants.errno[name]);
    const glibc = run("perl", ["-le", "print $! = $_ for @ARGV", ...numbers], { env: { PATH: process.env.PATH } });
    assert.match(glibc.stdout, /Too many open files\n/);
    assert.equal(run(probe, ["errno", ...numbers]).stdout, glibc.stdout);
  });

  test(`${host}: /dev/stdin and /dev/fd/N are read when they are sockets`, () => {
    const input = "Usage: t [-v]\n";
    // Node's pipes are sockets, as ksh93's are.
    const script = 'test -S /dev/stdin && exec "$0" --usage-file "$1" -- -v 3<&0';
    for (const path of ["/dev/stdin", "/dev/fd/3"]) {
      assert.match(run("sh", ["-c", script, getopt, path], { stdio: "pipe", input }).stdout, /opt_v=1/);
    }
  });

  test(`${host}: a replaced file keeps its mode, its owner and the link to it`, () => {
    const { directory, file, replace, contents } = setUp();
    if (isRoot) fs.chownSync(file, NOBODY, NOBODY - 1);
    fs.chmodSync(file, 0o4751);
    fs.symlinkSync("file", join(directory, "link"));
    const before = fs.statSync(file);
    assert.equal(replace("link"), "replaced");
    const after = fs.statSync(file);
    assert.deepEqual(contents(), ["new", "file", "link"]);
    assert.deepEqual([after.mode, after.uid, after.gid], [before.mode, before.uid, before.gid]);
    // Node cannot see whether a new file would lack something.
    assert.equal(after.ino === before.ino, host === "Node");
  });

  test(`${host}: a replaced file keeps its ACL and its extended attributes`, needs("setfacl"), (context) => {
    const { file, replace, contents } = setUp();
    fs.chmodSync(file, 0o700);
    const isSet = run("sh", ["-c", 'setfacl -m u:12346:rwx "$0" && setfattr -n user.origin -v here "$0"', file]);
    if (isSet.status !== 0) return context.skip("the file system has no ACLs or attributes");
    const attributes = () => run("getfattr", ["-d", "-m", "-", file]).stdout;
    const before = attributes();
    assert.match(before, /posix_acl_access.*user.origin/s);
    assert.equal(replace("file"), "replaced");
    assert.deepEqual([attributes(), ...contents()], [before, "new", "file"]);
  });

  test(`${host}: a replaced file does not gain its directory's default ACL`, needs("setfacl"), (context) => {
    const { directory, file, replace } = setUp();
    if (run("setfacl", ["-dm", "u:12346:rwx", directory]).status !== 0)
      return context.skip("the file system has no ACLs");
    assert.equal(replace("file"), "replaced");
    assert.doesNotMatch(run("getfacl", [file]).stdout, /12346/);
  });

  test(`${host}: another user's file is written if its group may`, { skip: !isRoot && "needs root" }, () => {
    const { directory, file, replace, contents } = setUp();
    const colleague = { uid: NOBODY, gid: NOBODY };
    fs.chownSync(file, NOBODY - 1, NOBODY);
    fs.chmodSync(file, 0o2775);
    assert.equal(replace("file", colleague), "set-id");
    fs.chmodSync(file, 0o775);
    for (const mode of [0o777, 0o755]) {
      fs.chmodSync(directory, mode);
      fs.writeFileSync(file, "longer than the new");
      assert.equal(replace("file", colleague), "replaced");
      const { uid, gid, mode: after } = fs.statSync(file);
      assert.deepEqual([uid, gid, after & 0o7777, ...contents()], [NOBODY - 1, NOBODY, 0o775, "new", "file"]);
    }
  });

  test(`${host}: what cannot be replaced is left as it was`, () => {
    const { directory, file, replace, contents } = setUp();
    assert.equal(replace("missing"), "No such file or directory");
    assert.equal(replace("."), "Is a directory");
    const script = 'ulimit -f 1; exec "$0" replace "$1" "$2"';
    assert.equal(run("sh", ["-c", script, probe, file, "x".repeat(5000)]).stdout, "File too large");
    const user = isRoot ? { uid: NOBODY, gid: NOBODY } : {};
    fs.chmodSync(file, 0o444);
    assert.equal(replace("file", user), "Permission denied");
    fs.chmodSync(file, 0o666);
    assert.deepEqual(contents(), ["old", "file"]);
    fs.linkSync(file, join(directory, "twin"));
    assert.equal(replace("file"), "hard links");
    assert.deepEqual(contents(), ["old", "file", "twin"]);
  });
}

const LOADER = run("sh", ["-c", "ls /lib*/ld-linux*.so.*"]).stdout.split("\n")[0];

test("arguments that do not lie end to end are read all the same", { skip: !LOADER && "there is no glibc" }, () => {
  const words = ["--argv0", "renamed", join(ROOT, "build/checked/getopt"), "-o", "a", "--", "x", "", "-ab"];
  const { stdout, stderr } = run(LOADER, words);
  assert.deepEqual([stdout, stderr], [" -a -- 'x' ''\n", "renamed: invalid option -- 'b'\n"]);
});
