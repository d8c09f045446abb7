#!/bin/sh
# Draws the pictures of docs/fitting.md. BEZOUT names the command, if it is not on the path.
set -eu
bezout=${BEZOUT:-bezout}
here=$(dirname "$0")

line() { echo "{\"line\":{\"through\":[[$1],[$2]]}}"; }
circle() { echo "{\"circle\":{\"center\":[$1],\"radius\":$2}}"; }
draw() { "$bezout" fit "$3" "$4" --radius "$2" --svg "$here/$1.svg"; }

draw lines 1 "$(line 0,0 1,0)" "$(line 0,0 1,2)"
draw line-circle 1.25 "$(line 0,0 1,0)" "$(circle 0,1 4)"
draw apart 6 "$(circle 0,0 2)" "$(circle 6,0 1)"
draw crossing 1 "$(circle 0,0 4)" "$(circle 4,0 3)"
draw nested 2.8 "$(circle 0,0 6)" "$(circle 3,0 1)"
draw point 2.5 "$(line 0,0 1,0)" '{"point":[0,2]}'
"$bezout" pack --wires "$here/../../samples/harness.csv" --core 2.5 --smallest --svg "$here/harness.svg"
