// Random bash scripts that are valid, and that mean nothing.
import fc from "fast-check";

/** One of the templates, with each `%name%` in it drawn from the rule of that name. */
function rule(tie, ...templates) {
  return templates.map((template) =>
    fc
      .tuple(...template.split(/%([a-z]+)%/).map((piece, at) => (at % 2 === 0 ? fc.constant(piece) : tie(piece))))
      .map((pieces) => pieces.join("")),
  );
}

const GRAMMAR = {
  script: ["%list%\n", "#!/bin/bash\n%list%\n%list%", "%list%\n%document%%list%\n"],
  list: ["%chain%", "%chain%%end%%list%", "%chain% & %list%", "%document%%list%"],
  end: ["; ", "\n", " ;\n\n", " # it's `a (comment\n", "\n\t"],
  chain: ["%pipeline%", "%pipeline% && %chain%", "%pipeline% ||\n%chain%"],
  pipeline: ["%command%", "! %command%", "%command% | %command%", "%command% |& \\\n%command%"],
  command: [
    "%simple%",
    "%simple%",
    "%compound%",
    "%compound% %redirect%",
    "f() %compound%",
    "function g-h {\n%list%%end%}",
  ],
  compound: [
    "{ %simple%; }",
    "{ %list%%end%}",
    "( %list% )",
    "if %list%%end%then %list%%end%fi",
    "if %list%%end%then %list%%end%elif %list%%end%then %list%%end%else %list%%end%fi",
    "while %list%%end%do %list%%end%done",
    "until %list%%end%do %list%%end%done",
    "for x in %word% %word%%end%do %list%%end%done",
    "for x do %list%%end%done",
    "for ((i = 0; i < 3; i++)); do %list%%end%done",
    "case %word% in %arm% %arm%\nesac",
    "case %word%\nin\n%arm% *) %list%%end%esac",
    "[[ -n %word% && (%word% == %word% || ! a < b) ]]",
    "[[ %word% =~ ^(a|b c)+[#]$ ]]",
    "((x = (1 + $y) << 2))",
  ],
  arm: ["-a) ;;", "-b | --bee=*) %list% ;;", "(%word%) %list%\n;&", "@(x|y)|%word%)\n%list%%end%;;&"],
  simple: [
    "echo",
    "echo %word% %word%",
    "x=%word%",
    "a+=(%word%\n%word%)",
    "y[1 + 2]=3 run %redirect% %word%",
    "local v=%word% w",
  ],
  redirect: [">file", "2>&1", "<%word%", ">> %word%", "&>log", "<<< %word%", "{fd}<>file"],
  document: ['cat <<E\n\'$x $(echo "${y:-)}")\nE\n', "cat <<-'E' | cat <<F\n\t$(\n\tE\n\\$x\nF\n"],
  word: ["a", "%part%", "%part%%part%", "done", "a#b", "{a,b}"],
  part: ["--x", "'\"; $('", '"it\'s %inner%"', "\\ \\;", "$'\\'\\n'", "%inner%", "*.[ch]", "''"],
  inner: [
    "$x",
    "$@",
    "${#x}",
    "${x:-%inner% a}",
    "${x[i]//a/%word%}",
    "$( %list%%end%)",
    "`echo a`",
    "$((1 + (2 * $x)))",
  ],
};

export const randomScript = fc.letrec((tie) =>
  Object.fromEntries(
    Object.entries(GRAMMAR).map(([name, templates]) => [
      name,
      fc.oneof({ depthIdentifier: "script", depthSize: "xlarge", maxDepth: 16 }, ...rule(tie, ...templates)),
    ]),
  ),
).script;
