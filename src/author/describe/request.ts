// The flags of getopt for a script that has no getopt line yet.
import { Request } from "../../cli/request.ts";
import type { Parser } from "../../script/find/parser.ts";
import type { Survey } from "../survey.ts";

/** The script gives its name and its style of long options. The rest comes from the flags that --emit was given. */
export function requestForScript(survey: Survey, given: Request): Request {
  const request = new Request();
  request.name = survey.name;
  request.shell = given.shell;
  request.prefix = given.prefix;
  request.local = given.local;
  request.stopAtOperand = given.stopAtOperand;
  request.dialect.oneDashLong = survey.parsersOf("").some((parser: Parser): boolean => parser.declared.hasOneDashLongs);
  return request;
}
