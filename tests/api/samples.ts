/** A small file in each format, with an input that depends on all of it. Only Windows-1252's characters occur. */

export function jflap(...productions) {
  const rows = productions.map(
    ([left, right]) =>
      `\t<production>&#13;\n\t\t<left>${left}</left>&#13;\n\t\t<right>${right}</right>&#13;\n\t</production>&#13;\n`,
  );
  const head = '<?xml version="1.0" encoding="UTF-8"?><!--A comment.--><structure>&#13;\n\t<type>grammar</type>&#13;\n';
  return `${head}${rows.join("")}</structure>\n`;
}

export const SAMPLES = [
  {
    name: "the notation",
    format: "zw",
    text: `# Sums\ngrammar Sums\n  Sum -> Sum "-" Sum [0.5]\n    | "café" | 'fig'\ntry Sums "fig"\n`,
    input: "café - fig - café",
    derivations: "2",
  },
  {
    name: "a machine in the notation",
    format: "zw",
    text: 'zipper Z\n  final q\n  q -> q : café .. fig | "-" ..\n',
    input: "café - fig",
    derivations: "1",
  },
  {
    name: "plain NLTK",
    format: "zw",
    text: `%start S\nN -> 'café' | "fig"\nS -> S '-' S | N\n`,
    input: "café - fig - café",
    derivations: "2",
  },
  {
    name: "NLTK with a continued line",
    format: "nltk",
    text: `S -> S '-' S \\\n  | N\nN -> 'café' | "fig"\n`,
    input: "café - fig - café",
    derivations: "2",
  },
  {
    name: "BNF",
    format: "bnf",
    text: `<sum> ::= <sum> "-" <sum>\n  | <one term>\n<one term> ::= "café" | 'fig' [ "s" ]\n`,
    input: "café - fig s - café",
    derivations: "2",
  },
  {
    name: "JFLAP",
    format: "jflap",
    text: jflap(["S", "S-S"], ["S", "éA"], ["A", ""]),
    input: "é-é-é",
    derivations: "2",
  },
  {
    name: "Albro",
    format: "albro",
    text: `(* A comment *)\n1 / 2 S --> P [0,1;0,0]\nP --> A B [0,0][1,0] (* pair *)\nA --> "-fig"\nB --> "café"\n`,
    input: "café -fig",
    derivations: "1",
  },
  {
    name: "predicate MCFG",
    format: "predicate",
    text: "S(vu) -> P(u, v)\nP(u, v) -> A(u) B(v)\nA(fig)\nB(café)\n",
    input: "café fig",
    derivations: "1",
  },
  {
    name: "Hiero",
    format: "hiero",
    text: "[X] ||| [X,1] - [X,2] ||| [2] of [1] ||| p=-1\n[X] ||| café ||| coffee ||| p=1\n[X] ||| fig ||| fig ||| p=2\n",
    input: "café - fig",
    derivations: "1",
  },
  {
    name: "AT&T",
    format: "att",
    text: "0\t1\tcafé\tcoffee\t-0.5\n0 1 café @0@ 1\n1\t2\tfig\tfig\t0\n2\t0.25\n",
    input: "café fig",
    derivations: "2",
  },
];
