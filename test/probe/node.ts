import { nodeHost } from "../../src/host/node.ts";
import { probe } from "./probe.ts";

process.exitCode = probe(nodeHost(false));
