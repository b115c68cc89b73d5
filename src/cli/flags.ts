import { bytesOf } from "../bytes/text.ts";
import { Arity } from "../scan/arity.ts";
import { declareLetters } from "../scan/declarations.ts";
import type { LongOptions } from "../scan/long-options.ts";
import { OptionTable } from "../scan/option-table.ts";

/** getopt's own flags. One that has a letter is that letter's byte. */
export enum Flag {
  Alternative = 97,
  Help = 104,
  LongOptions = 108,
  Name = 110,
  Options = 111,
  Quiet = 113,
  QuietOutput = 81,
  Shell = 115,
  Test = 84,
  Unquoted = 117,
  Unknown = 85,
  Version = 86,
  NoAbbrev = 256,
  KeepUnknown,
  StopAtUnknown,
  Joined,
  Dashless,
  Init,
  Getopts,
  Usage,
  UsageFile,
  Local,
  Prefix,
  StopAtOperand,
  Strict,
  Dispatch,
  Check,
  Emit,
  Into,
  Embed,
  SkipUnrelated,
  Format,
  Ignore,
  Enable,
  Explain,
}

/** `--u` and `--un` meant --unquoted before util-linux had --unknown. */
const SHORTEST_UNKNOWN = 3;
/** Our own flags have no abbreviations, so that those of util-linux's keep their meaning. */
const WHOLE = 255;

export function flagLetters(): OptionTable {
  const table = new OptionTable();
  const optstring = bytesOf("ahl:n:o:qQs:TuUV");
  declareLetters(table, optstring, 0, optstring.length);
  return table;
}

/**
 * Declares the next group of long flags, and is false once there is none. They wait until a word needs them:
 * declaring them costs more than a typical call does, and ours must not slow one that uses util-linux's.
 */
export function addMoreLongFlags(longs: LongOptions, wanted: string): boolean {
  if (longs.count === 0 && wanted.startsWith("usage")) addUsageFlags(longs);
  else if (longs.count === 0 || longs.meaning(longs.count - 1) === Flag.UsageFile) addClassicFlags(longs);
  else if (longs.meaning(longs.count - 1) < Flag.NoAbbrev) addOwnFlags(longs);
  else if (longs.meaning(longs.count - 1) < Flag.Check) addAuthorsFlags(longs);
  else return false;
  return true;
}

function addClassicFlags(longs: LongOptions): void {
  // In the order in which util-linux lists possibilities.
  longs.addText("options", Arity.Required, Flag.Options, 0);
  longs.addText("longoptions", Arity.Required, Flag.LongOptions, 0);
  longs.addText("quiet", Arity.Flag, Flag.Quiet, 0);
  longs.addText("quiet-output", Arity.Flag, Flag.QuietOutput, 0);
  longs.addText("shell", Arity.Required, Flag.Shell, 0);
  longs.addText("test", Arity.Flag, Flag.Test, 0);
  longs.addText("unquoted", Arity.Flag, Flag.Unquoted, 0);
  longs.addText("help", Arity.Flag, Flag.Help, 0);
  longs.addText("alternative", Arity.Flag, Flag.Alternative, 0);
  longs.addText("name", Arity.Required, Flag.Name, 0);
  longs.addText("version", Arity.Flag, Flag.Version, 0);
  longs.addText("unknown", Arity.Flag, Flag.Unknown, SHORTEST_UNKNOWN);
}

/** Most calls that have one of these have no other long flag. To declare them twice does no harm. */
function addUsageFlags(longs: LongOptions): void {
  longs.addText("usage", Arity.Required, Flag.Usage, WHOLE);
  longs.addText("usage-file", Arity.Required, Flag.UsageFile, WHOLE);
}

function addOwnFlags(longs: LongOptions): void {
  longs.addText("no-abbrev", Arity.Flag, Flag.NoAbbrev, WHOLE);
  longs.addText("keep-unknown", Arity.Flag, Flag.KeepUnknown, WHOLE);
  longs.addText("stop-at-unknown", Arity.Flag, Flag.StopAtUnknown, WHOLE);
  longs.addText("joined", Arity.Flag, Flag.Joined, WHOLE);
  longs.addText("dashless", Arity.Flag, Flag.Dashless, WHOLE);
  longs.addText("init", Arity.Flag, Flag.Init, WHOLE);
  longs.addText("getopts", Arity.Flag, Flag.Getopts, WHOLE);
  addUsageFlags(longs);
  longs.addText("local", Arity.Flag, Flag.Local, WHOLE);
  longs.addText("prefix", Arity.Required, Flag.Prefix, WHOLE);
  longs.addText("stop-at-operand", Arity.Flag, Flag.StopAtOperand, WHOLE);
  longs.addText("strict", Arity.Flag, Flag.Strict, WHOLE);
  longs.addText("dispatch", Arity.Flag, Flag.Dispatch, WHOLE);
}

function addAuthorsFlags(longs: LongOptions): void {
  longs.addText("check", Arity.Flag, Flag.Check, WHOLE);
  longs.addText("emit", Arity.Required, Flag.Emit, WHOLE);
  longs.addText("into", Arity.Required, Flag.Into, WHOLE);
  // Its script may also be an operand, so that --check can come between them.
  longs.addText("embed", Arity.Optional, Flag.Embed, WHOLE);
  longs.addText("skip-unrelated", Arity.Flag, Flag.SkipUnrelated, WHOLE);
  longs.addText("format", Arity.Required, Flag.Format, WHOLE);
  longs.addText("ignore", Arity.Required, Flag.Ignore, WHOLE);
  longs.addText("enable", Arity.Required, Flag.Enable, WHOLE);
  longs.addText("explain", Arity.Required, Flag.Explain, WHOLE);
}
