#!/usr/bin/env bats
load support/common

example() {
  "$ROOT/examples/$1" "${@:2}"
}

@test "classic.sh" {
  prints $'verbose: yes\noutput:  a b\ncolor:   always\noperand: x' example classic.sh x -vc --out 'a b'
}

@test "getopts-loop.sh" {
  prints 'verbose=2 file=a dry_run=yes operands=x -v' example getopts-loop.sh -vv --input a --dry x -v
}

@test "deploy.sh" {
  prints 'rsync --port=22 --exclude=*.o --backup --checksum -- a b web::deploy' example deploy.sh web a -m safe -x '*.o' b
  DEPLOY_PORT=080 prints $'deploying to web:80\nrsync --port=80 -- web::deploy' example deploy.sh -vmfast --no-b web
  prints 'Version: 1.0' example deploy.sh --version
  fails 2 'deploy: missing required option --mode' example deploy.sh web
}

@test "on-hosts.bash" {
  prints $'a$ df -h\na$ w\nb$ df -h\nb$ w\nc$ df -h\nc$ w' example on-hosts.bash -H a,b c -c 'df -h' -c w -n
}

@test "five-operands.sh" {
  prints 'Kim: 16 first-class tickets, Oslo to Bergen on May 1' example five-operands.sh -r Kim Oslo Bergen 'May 1' 08 -cfirst
  fails 2 'book: missing operand <seats>' example five-operands.sh Kim Oslo Bergen today
}

@test "wrapper.sh" {
  printf '%s\n' a:9 b:10 c:2 >data
  prints $'b:10\na:9' example wrapper.sh -t : -k 2 --top 2 -nr data
}

@test "box.bash" {
  prints 'local: run alpine (ls -l -- -d) env=(A=1) detach=1' example box.bash run -e A=1 alpine -d ls -l -- -d
  prints $'far: remove a force=1\nfar: remove b force=1' example box.bash image rm a -f b --host far
  fails 2 "box: invalid value 'a.zip' for <archive>: expected a match for *.tar or *.tar.gz" example box.bash image load a.zip
  printf '%s\n' BOX_HOST=near BOX_LOG=debug >.boxrc
  [ "$(example box.bash run alpine 2>&1)" = $'box: asking near\nnear: run alpine () env=() detach=0' ]
  run -0 getopt --usage-file "$ROOT/examples/box.bash" --check
}

@test "the box.bash of 0.1.0" {
  prints 'local: run alpine (ls -l) env=(A=1) detach=1' "$ROOT/test/data/box-0.1.0.bash" run -de A=1 alpine -- ls -l
  prints $'far: remove a force=1\nfar: remove b force=1' "$ROOT/test/data/box-0.1.0.bash" image rm a -f b --host far
  prints 'local: list quiet=1' "$ROOT/test/data/box-0.1.0.bash" image ls -q
  prints '--help -H' "$ROOT/test/data/box-0.1.0.bash" exec printf '%s %s' --help -H
  prints $'Usage: box image rm [options] <name>...\n  -f, --force   Even if they are in use' "$ROOT/test/data/box-0.1.0.bash" image rm -h
  fails 2 "box: --detach conflicts with --tty
Try 'box run --help'" "$ROOT/test/data/box-0.1.0.bash" run -dt alpine
}

@test "function.bash" {
  prints $'retry: false failed (1 of 2)\nretry: false failed (2 of 2)\nretry returned 1' example function.bash -t2 false -t
  contains "$(example function.bash -t0 true 2>&1)" 'retry returned 2'
}
