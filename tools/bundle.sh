#!/bin/sh
# Usage: bundle.sh ENTRY OUTPUT. Makes one executable file for Node 20 from a TypeScript program.
set -eu
# The `--` keeps Node from taking a script's --env-file for its own.
node_modules/.bin/esbuild "$1" --bundle --platform=node --target=node20 --log-level=warning \
  --banner:js='#!/usr/bin/env -S node --' --outfile="$2"
chmod +x "$2"
