import { exitNow, NativeHost } from "./host/native.ts";
import { main } from "./main.ts";

exitNow(main(new NativeHost()));
