import { exitNow, NativeHost } from "../../src/host/native.ts";
import { probe } from "./probe.ts";

exitNow(probe(new NativeHost()));
