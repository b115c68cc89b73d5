// --emit all --into DIR: the man page and the three completions, in the places where a package has them.
import { bytesOf } from "../bytes/text.ts";
import { FileKind, type Host } from "../host/host.ts";
import { programName } from "../usage/emit/display.ts";
import { TextError } from "../usage/errors.ts";
import type { Description } from "./describe/description.ts";

export class Installer {
  private readonly names: Set<string> = new Set<string>();

  constructor(
    private readonly host: Host,
    private readonly prefix: string,
  ) {}

  install(description: Description): void {
    const name = programName(description.spec);
    if (name.includes("/") || name.includes("\0")) throw new TextError(`'${name}' cannot be the name of a file`);
    if (this.names.has(name))
      throw new TextError(`an earlier script is also called ${name}, and its files are kept; rename one of them`);
    this.names.add(name);
    this.write(`bash-completion/completions/${name}`, description.text("bash-completion", this.host));
    this.write(`zsh/site-functions/_${name}`, description.text("zsh-completion", this.host));
    this.write(`fish/vendor_completions.d/${name}.fish`, description.text("fish-completion", this.host));
    this.write(`man/man1/${name}.1`, description.text("man", this.host));
  }

  private write(place: string, content: string): void {
    const host = this.host;
    const path = `${this.prefix}${this.prefix.endsWith("/") ? "" : "/"}share/${place}`;
    let failure = 0;
    for (let end = path.indexOf("/", 1); end > 0 && failure === 0; end = path.indexOf("/", end + 1)) {
      failure = host.makeDirectory(path.slice(0, end));
      if (host.fileKind(path.slice(0, end)) !== FileKind.Missing) failure = 0;
    }
    if (failure === 0) failure = host.createFile(path, bytesOf(content));
    if (failure !== 0) throw new TextError(`cannot write ${path}: ${host.describeErrno(-failure)}`);
  }
}
