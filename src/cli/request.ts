import { OptionTable } from "../scan/option-table.ts";
import { Dialect } from "../scan/scanner.ts";

export enum Status {
  Ok = 0,
  BadParameters = 1,
  BadCall = 2,
  Test = 4,
}

export enum Action {
  Parse,
  Usage,
  Init,
  GetoptsStep,
  /** The command line has been dealt with; exit with `status`. */
  Exit,
}

/** What becomes of an option that was not declared. */
export enum UnknownPolicy {
  Report,
  /** -U: printed among the options, with status 1. */
  Print,
  Keep,
  Stop,
}

/** What --format, --ignore, --enable and --explain ask for. */
export class CheckOptions {
  format: string = "text";
  /** Kinds of findings, as they were typed. */
  readonly ignored: string[] = [];
  readonly enabled: string[] = [];
  readonly explained: string[] = [];
  /** The last of these flags that was given. */
  lastFlag: string = "";
}

/** What getopt's own flags ask for. */
export class Request {
  action: Action = Action.Parse;
  status: Status = Status.Ok;
  /** The first of the script's arguments. */
  firstParameter: number = 0;
  readonly table: OptionTable = new OptionTable();
  readonly dialect: Dialect = new Dialect();
  /** A range of the argument bytes; negative until an optstring is found. */
  optstringStart: number = -1;
  optstringEnd: number = -1;
  /** The first calling form, whose optstring has no `+` or `-` mode. */
  traditional: boolean = false;
  name: string | undefined = undefined;
  shell: string = "sh";
  unquoted: boolean = false;
  quietErrors: boolean = false;
  quietOutput: boolean = false;
  joined: boolean = false;
  unknown: UnknownPolicy = UnknownPolicy.Report;
  /** The value of --usage or --usage-file. */
  usage: string | undefined = undefined;
  usageIsFile: boolean = false;
  local: boolean = false;
  prefix: string = "";
  stopAtOperand: boolean = false;
  strict: boolean = false;
  dispatch: boolean = false;
  check: boolean = false;
  /** Made only when one of its flags is given, so that no other call pays for it. */
  checkOptions: CheckOptions | undefined = undefined;
  /** The value of --emit. */
  emit: string | undefined = undefined;
  /** The value of --into. */
  into: string | undefined = undefined;
  embed: boolean = false;
  skipUnrelated: boolean = false;
  /** What --check, --emit or --embed is to read, if not a help text. */
  scripts: string[] | undefined = undefined;
  /** A flag that was given and that only one of the two modes has; else empty. */
  classicOnlyFlag: string = "";
  usageOnlyFlag: string = "";

  isForAuthor(): boolean {
    return (
      this.check || this.embed || this.emit !== undefined || this.into !== undefined || this.checkOptions !== undefined
    );
  }

  isForCsh(): boolean {
    return this.shell === "csh" || this.shell === "tcsh";
  }
}
