// The spec for other tools. getopt-json(5) documents the format; a change that could break a reader needs a new number.

import { bytesOf, textOf } from "../../bytes/text.ts";
import { characterSize } from "../../bytes/unicode.ts";
import { type Request, UnknownPolicy } from "../../cli/request.ts";
import { Arity } from "../../scan/arity.ts";
import { globTexts } from "../spec/glob.ts";
import {
  holdsList,
  isAction,
  type OptionName,
  type Parameter,
  Role,
  spelling,
  typeName,
  variableOf,
} from "../spec/parameter.ts";
import { type Form, Kind, type Pattern } from "../spec/pattern.ts";
import { handsOn, type Literal, type Spec } from "../spec/spec.ts";

const FORMAT = 1;
const HEX_DIGITS = "0123456789abcdef";

/** A byte that is no part of a UTF-8 character is taken for Latin-1. */
export function jsonString(text: string): string {
  const bytes = bytesOf(text);
  const parts: string[] = [];
  for (let at = 0; at < bytes.length; ) {
    const size = characterSize(bytes, at);
    const byte = bytes[at];
    const character = textOf(bytes, at, at + size);
    if (character === '"' || character === "\\") parts.push(`\\${character}`);
    else if (character === "\n") parts.push("\\n");
    else if (size > 1 || (byte >= 32 && byte < 127)) parts.push(character);
    else parts.push(`\\u00${HEX_DIGITS.charAt(byte >> 4)}${HEX_DIGITS.charAt(byte & 15)}`);
    at += size;
  }
  return `"${parts.join("")}"`;
}

function stringOrNull(text: string | undefined): string {
  return text === undefined ? "null" : jsonString(text);
}

function unlessEmpty(text: string): string {
  return text === "" ? "null" : jsonString(text);
}

function strings(texts: string[]): string {
  return `[${texts.map((text: string): string => jsonString(text)).join(", ")}]`;
}

function block(opener: string, members: string[], closer: string): string {
  return members.length === 0
    ? opener + closer
    : `${opener}\n  ${members.join(",\n").split("\n").join("\n  ")}\n${closer}`;
}

function object(members: string[]): string {
  return block("{", members, "}");
}

function array(items: string[]): string {
  return block("[", items, "]");
}

class JsonWriter {
  private readonly spec: Spec;
  private readonly prefix: string;
  /** By a command's index: the words that choose it, and its subcommands. */
  private readonly names: string[][] = [];
  private readonly children: number[][] = [];

  constructor(spec: Spec, prefix: string) {
    this.spec = spec;
    this.prefix = prefix;
    for (let index = 0; index < spec.commands.length; index++) {
      this.names.push([]);
      this.children.push([]);
      if (index > 0) this.children[spec.commands[index]!.parent]!.push(index);
    }
    for (const command of spec.commands) {
      for (const [word, index] of command.subcommands) this.names[index]!.push(word);
    }
  }

  command(index: number): string {
    const command = this.spec.commands[index]!;
    const subcommands = this.children[index]!;
    const fallback = command.defaultSubcommand < 0 ? undefined : this.spec.commands[command.defaultSubcommand]!.path;
    return object([
      `"path": ${jsonString(command.path)}`,
      `"names": ${strings(this.names[index]!)}`,
      `"description": ${jsonString(command.description)}`,
      `"hidden": ${command.hidden}`,
      `"deprecated": ${stringOrNull(command.deprecation)}`,
      `"help": ${jsonString(command.help.join("\n"))}`,
      `"options": ${this.parameters(command.options)}`,
      `"operands": ${this.parameters(command.operands)}`,
      `"environment": ${this.parameters(command.variables)}`,
      `"function": ${unlessEmpty(command.handler)}`,
      `"matching": "${["free", "row", "loose", "counted", "strict"][command.matching]!}"`,
      `"forms": ${array(command.forms.map((form: Form): string => this.form(form)))}`,
      `"literals": ${array(command.literals.map((each: Literal): string => `{"names": ${strings(each.words)}, "description": ${jsonString(each.description)}}`))}`,
      `"handsOn": ${handsOn(command)}`,
      `"handedOn": ${this.parameters(command.handedOn)}`,
      `"commandRequired": ${subcommands.length > 0 && command.needsSubcommand && fallback === undefined}`,
      `"defaultCommand": ${stringOrNull(fallback)}`,
      `"commands": ${array(subcommands.map((each: number): string => this.command(each | 0)))}`,
    ]);
  }

  private parameters(parameters: Parameter[]): string {
    return array(parameters.map((parameter: Parameter): string => this.parameter(parameter)));
  }

  private parameter(parameter: Parameter): string {
    const hasValue = parameter.role !== Role.Flag && !isAction(parameter);
    return object([
      `"kind": "${["flag", "value", "operand", "help", "version", "variable"][parameter.role]!}"`,
      `"label": ${jsonString(parameter.label)}`,
      `"variable": ${isAction(parameter) ? "null" : jsonString(this.prefix + variableOf(parameter))}`,
      `"names": ${array(namesAsJson(parameter))}`,
      `"placeholder": ${unlessEmpty(parameter.placeholder)}`,
      `"description": ${jsonString(parameter.description)}`,
      `"type": ${hasValue ? `"${typeName(parameter.type)}"` : "null"}`,
      `"required": ${parameter.required}`,
      `"list": ${holdsList(parameter)}`,
      `"greedy": ${parameter.greedy}`,
      `"values": ${hasValue ? parameter.valueCount : 0}`,
      `"count": ${parameter.counts}`,
      `"split": ${unlessEmpty(parameter.separator)}`,
      `"default": ${stringOrNull(parameter.fallback)}`,
      `"implied": ${stringOrNull(parameter.implied)}`,
      `"env": ${unlessEmpty(parameter.environment)}`,
      `"choices": ${strings(parameter.choices)}`,
      `"matches": ${strings(globTexts(parameter.globs))}`,
      `"complete": ${unlessEmpty(parameter.lister)}`,
      `"dotenv": ${parameter.isDotenv}`,
      `"min": ${unlessEmpty(parameter.least)}`,
      `"max": ${unlessEmpty(parameter.most)}`,
      `"requires": ${strings(parameter.requires)}`,
      `"conflicts": ${strings(parameter.conflicts)}`,
      `"alone": ${parameter.alone}`,
      `"hidden": ${parameter.hidden}`,
      `"deprecated": ${stringOrNull(parameter.deprecation)}`,
    ]);
  }

  private form(form: Form): string {
    return object([`"text": ${jsonString(form.text)}`, `"pattern": ${patternAsJson(form.pattern)}`]);
  }
}

function namesAsJson(parameter: Parameter): string[] {
  const names: string[] = [];
  for (const name of parameter.names) {
    names.push(nameAsJson(name, spelling(name)));
    if (name.isWrittenBothWays) names.push(nameAsJson(name, name.text));
  }
  return names;
}

function nameAsJson(name: OptionName, written: string): string {
  const value = name.arity === Arity.Required ? "required" : name.arity === Arity.Optional ? "optional" : "none";
  return `{"name": ${jsonString(written)}, "value": "${value}", "negates": ${name.negates}, "preset": ${stringOrNull(name.preset)}}`;
}

function patternAsJson(pattern: Pattern): string {
  const kinds = "sequence choice optional repeat option operand literal word dashes options".split(" ");
  const kind = `"kind": "${kinds[pattern.kind]!}"`;
  if (pattern.kind <= Kind.Repeat) {
    return `{${kind}, "of": [${pattern.children.map((child: Pattern): string => patternAsJson(child)).join(", ")}]}`;
  }
  return `{${kind}, "label": ${jsonString(pattern.parameter?.label ?? pattern.text)}}`;
}

export function specAsJson(spec: Spec, request: Request): string {
  const unknown =
    request.unknown === UnknownPolicy.Keep ? "keep" : request.unknown === UnknownPolicy.Stop ? "stop" : "error";
  const flags = object([
    `"shell": ${jsonString(request.shell)}`,
    `"prefix": ${jsonString(request.prefix)}`,
    `"local": ${request.local}`,
    `"strict": ${request.strict}`,
    `"dispatch": ${request.dispatch}`,
    `"stopAtOperand": ${request.stopAtOperand}`,
    `"unknown": "${unknown}"`,
    `"abbreviations": ${request.dialect.abbreviations}`,
    `"alternative": ${request.dialect.oneDashLong}`,
    `"dashless": ${request.dialect.dashless}`,
  ]);
  return `${object([
    `"format": ${FORMAT}`,
    `"name": ${jsonString(spec.name)}`,
    `"version": ${unlessEmpty(spec.version)}`,
    `"flags": ${flags}`,
    `"program": ${new JsonWriter(spec, request.prefix).command(0)}`,
  ])}\n`;
}
