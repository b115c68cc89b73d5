import { nodeHost } from "./host/node.ts";
import { main } from "./main.ts";

// A single executable application has itself where a script's path would be.
const standalone: boolean = process.argv[1] === process.execPath || process.argv[1] === process.argv0;

process.exitCode = main(nodeHost(standalone));
