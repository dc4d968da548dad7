import { describe, expect, test } from "vitest";
import limits from "../../engine/limits.json";
import { ROLES } from "../../web/src/engine/protocol.js";
import { jflap, SAMPLES } from "./samples.js";
import { engine, thrownBy } from "./support.js";

const messages = (document) => document.check().diagnostics.map(({ message }) => message);
const errors = (document) => document.check().diagnostics.filter(({ severity }) => severity === "error");

/** The notation without its header, a rule line after each semicolon. */
function rules(text, format) {
  const document = engine.open(text, { format });
  expect(errors(document)).toEqual([]);
  const lines = document.imported().notation.trim().split("\n");
  return lines
    .filter((line) => !/^(#|grammar G$|transduction G$)/.test(line))
    .map((line) => line.trim().replace(/ +/g, " "))
    .join("; ")
    .replaceAll("; |", " |");
}

const notices = (text) =>
  engine
    .open(text)
    .imported()
    .notices.map(({ message }) => message)
    .join("\n");

/** § marks where the first error must start. */
function refused(marked, cause, format?) {
  const before = marked.slice(0, marked.indexOf("§"));
  const document = engine.open(marked.replace("§", ""), { format });
  const lines = before.split(/\r\n?|\n/);
  expect(errors(document)[0]).toMatchObject({
    message: expect.stringContaining(cause),
    from: before.length,
    line: lines.length,
    column: [...lines.at(-1)].length + 1,
  });
  expect(document.imported().notation).toBeUndefined();
}

const summary = (text, input, output?) => engine.open(text).parse({ input, output }).summary();

describe("recognition", () => {
  test.each(SAMPLES)("$name", ({ text, format, input, derivations }) => {
    const document = engine.open(text);
    expect(document.imported().format).toBe(format);
    expect(summary(text, input).derivations).toBe(derivations);
    const notation = document.imported().notation ?? text;
    expect(engine.open(notation).imported().format).toBe("zw");
    expect(messages(engine.open(notation))).toEqual([]);
    expect(summary(notation, input)).toEqual(summary(text, input));
  });

  test.each([
    "grammar G\n S -> a ||| b\n",
    "grammar G\nS(uv) -> A(u, v)\nA(a, b)",
    "S -> '|||' '(*' '<a>' '::=' '[0,0]'\n# a ||| b",
    "0 -> 1 0 | 1\n1 -> 0 0",
    "S -> a [0,5] | b [0,5]",
    "<S> -> a <S> b | ε",
    'E ::= E "+" E | E * E | ( E ) | "n"',
    "Op -> / | \\\nS -> a",
    "S -> \\ x . S | x | a[i=0]",
    String.raw`S -> "\"" '\\'`,
    "S(u v) -> A(u) A(v)\nA(uv)",
    "",
  ])("the notation stays the notation: %j", (text) => expect(engine.open(text).imported().format).toBe("zw"));

  test("a format can be forced", () => {
    expect(engine.open("<a> ::= <b><b>", { format: "zw" }).generate().strings).toEqual(["<b><b>"]);
    refused("§S -> a", "not a state", "att");
    expect(thrownBy(() => engine.open("", { format: "yacc" })).message).toContain("Choose from zw, nltk");
    for (const format of ["nltk", "bnf", "albro", "hiero"]) refused("§", "no rules", format);
  });

  test("the notation's own warnings, and the rules, point into the original", () => {
    const text = "[S] ||| 猫 ||| cat\r\n\r\n[𐅁] ||| b ||| c\r\n";
    const document = engine.open(text);
    const place = ({ from, to, line }) => [line, text.slice(from, to)];
    expect(document.check().diagnostics.map(place)).toEqual([[3, "[𐅁] ||| b ||| c"]]);
    expect(place(document.rules("G")[0].span)).toEqual([1, "[S] ||| 猫 ||| cat"]);
  });
});

describe("NLTK", () => {
  test("a backslash continues a line and escapes nothing", () => {
    expect(rules("% start B\nA -> 'a' \\\n  | 'b'\nB -> A \\\n A")).toBe("start B; A -> a | b; B -> A A");
    expect(rules(String.raw`S -> '\' "\\"`)).toBe(String.raw`S -> \ \\`);
  });
  test("a bare symbol is never a word", () => {
    expect(engine.open("S -> 'a' | b", { format: "nltk" }).generate().strings).toEqual(["a"]);
  });
  test("the string of a Python program", () => {
    expect(rules(`import nltk\ng = nltk.PCFG.fromstring("""\n S -> 'a' [.25] | S S [0.75]\n""")\nprint(g)`)).toBe(
      "S -> a [0.25] | S S [0.75]",
    );
  });
  test("features are refused wherever they stand", () => {
    refused("S -> §NP[NUM=?n] VP\nNP -> 'a'", "Feature grammars");
    refused("% start S\n§s[-INV] -> 'a'", "Feature grammars");
    refused("S -> NP §VP/?x", "Feature grammars");
  });
});

describe("BNF", () => {
  test.each([
    ['<a b> ::= \'x\'\n   | <a  b> "y"\n   <a b>\n\n   | ""', "a_b -> x | a_b y a_b | ε"],
    ["<e> ::= <e>+<e>|\nsin(<e>)|\n  x\n", "e -> e + e | sin ( e ) | x"],
    ["<s>\n  ::= <s> ; <s> | a < b > c | x <= y || z", 's -> s ";" s | a < b > c | x <= y "||" z'],
    ["<s> ::=\n | a\n | b", "s -> a | b"],
    ["<s> ::= | a", "s -> ε | a"],
    ["⟨s⟩ ∷= a⟨s⟩ ∣ <empty>", "s -> a s | ε"],
    ["<list of a> → a <list of a> | ε", "list_of_a -> a list_of_a | ε"],
    ["(* one *)\n// two\n<s> ::= s /* three */ | # <s>  # four", 's -> "s" # three four; s -> "#" s'],
    [String.raw`<q> ::= '"' | "'" | "\"" a | "\" | """ b`, String.raw`q -> "\"" | "'" | "\"" a | \ | "\"" b`],
    ['<s> ::= " <s> " | \' | a', String.raw`s -> "\"" s "\"" | "'" | a`],
    ['<s> ::= "else if" <w>\n<w> ::= " " <w> | ""', "s -> else if w; w -> ε"],
    ["<s> ::= ( <s> ) | { <s> } | <s>* | ( | )", 's -> ( s ) | "{" s "}" | s * | ( | )'],
    ['<s> ::= ( <s> ) | <s> + <s> | "x"', "s -> ( s ) | s + s | x"],
    ["<d> ::= 0 | 1 | ... | 4", "d -> 0 | 1 | 2 | 3 | 4"],
    ['<d> ::= "a".."c" | [x-z_] | 7-9', "d -> a | b | c | x | y | z | _ | 7 | 8 | 9"],
    ['<s> ::= "a" [ "b" ] ;', "s -> a s_1; s_1 -> ε | b"],
    ['<s> ::= "a" <t> ; the start\n<t> ::= "b" ;', "s -> a t # the start; t -> b"],
    ["<n> ::= <d>+\n<d> ::= 0", "n -> d+; d+ -> d | d+ d; d -> 0"],
    ["<l> ::= <i> { , <i> }\n<i> ::= x", "l -> i l_1; l_1 -> ε | l_1 , i; i -> x"],
    ["<t> ::= x {(* | /) x}", "t -> x t_2; t_1 -> * | /; t_2 -> ε | t_2 t_1 x"],
  ])("%j", (text, expected) => expect(rules(text)).toBe(expected));

  test("heads without angle brackets, as ISO and W3C write them", () => {
    expect(rules("list ::= item (',' item)*\nitem ::= 'x'")).toBe(
      "list -> item list_1; list_1 -> ε | list_1 , item; item -> x",
    );
    expect(rules('list = item , { "," , item } ;\nitem = "x" ;')).toBe(
      "list -> item list_1; list_1 -> ε | list_1 , item; item -> x",
    );
  });
  test("a name without a rule derives nothing, and is reported", () => {
    const document = engine.open("<s> ::= a | <missing>");
    expect(document.generate().strings).toEqual(["a"]);
    expect(document.imported().notices[0].message).toContain("derived from <missing>");
    expect(messages(document).join()).toContain("“missing” is unproductive: it has no rule");
  });
  test("either reading of brackets is announced", () => {
    expect(notices("<s> ::= { <s> } | x")).toContain("read as words");
    expect(notices('<s> ::= { "x" }')).toContain("extended BNF");
  });
  test("refusals", () => {
    refused("<s> ::= a\n\n§Now for the lexicon\n<t> ::= b", "starts with <name> ::=");
    refused('<s> ::= é §"b c', "never closed");
    refused("<s> ::= a <t> §::= b", "own line");
    refused("<s> ::= <t> §...", "ellipsis");
    refused("<s> ::= §[^a-z]", "negated class");
  });
  test("brackets nest as deep as the limit", () => {
    const depth = limits.nesting;
    expect(summary(`<s> ::= ${'( "a" | '.repeat(depth)} "b" ${")".repeat(depth)}`, "b").derivations).toBe("1");
  });
});

describe("JFLAP", () => {
  test("symbols, entities and the ways to write nothing", () => {
    const text = jflap(["E", "&lt;E&#x3E;&amp;"], ["E", "<![CDATA[<É]]>"], ["É", "&#955;"], ["É", "1 #"], ["", ""]);
    expect(rules(text)).toBe('E -> < E > & | < É; É -> ε | 1 "#"');
    expect(rules(jflap(["S", ""]).replace("<right></right>", "<right/>"))).toBe("S -> ε");
  });
  test("a capital without productions is still a nonterminal", () => {
    expect(engine.open(jflap(["S", "a"], ["S", "B"])).generate().strings).toEqual(["a"]);
  });
  test("refusals", () => {
    refused("<structure>§<type>pda</type></structure>", "pushdown automaton");
    refused("<structure>\n§<type>regular pumping lemma</type></structure>", "pumping lemma");
    refused('<?xml version="1.0"?>§<structure type="grammar"></structure>', "JFLAP 8");
    refused("§<html><body>S -> a</body></html>", "not a JFLAP file");
    refused(jflap(["S", "aB"], ["aB", "b"]).replace("<left>aB", "§$&"), "Unrestricted");
    refused(jflap(["S", "§&bogus;"]), "not an entity");
    refused(jflap(["S", "a§< b"]), "&lt;");
    refused("<structure><type>grammar</type>§<production>", "never closed");
    refused("<structure><type>grammar§</structure>", "does not close");
  });
});

describe("Albro and Guillaumin", () => {
  test("components, empty words, weights and comments", () => {
    const text = `(* a (* nested *)\ncomment *)\n1/4 P --> Q Q [1,0] [ 0,0 ] (* kept *)\nS --> P [0,1]\nQ --> " "\n0.5 Q --> """`;
    expect(rules(text)).toBe(
      String.raw`start S; P(x2, x1) -> Q(x1) Q(x2) [0.25] # kept; S(x2) -> P(x1, x2); Q -> ε | "\"" [0.5]`,
    );
  });
  test("without an S the first rule starts", () => {
    expect(notices('T --> A [0,0]\nA --> "a"')).toContain("the start is the first rule's “T”");
  });
  test("refusals", () => {
    refused('S --> A [0,0;§0,0]\nA --> "a"', "Copying");
    refused('S --> A [§1,0]\nA --> "a"', "counted from 0");
    refused('S --> A [0,0;§0,1]\nA --> "a"', "has 1 component");
    refused('S --> A [0,0]\nA --> "a"\n§A --> S S [0,0][1,0]', "2 components here, but 1 on line 2");
    refused('§S --> A A [0,0][1,0]\nA --> "a"', "one component");
    refused('§1 / 0 S --> "a"', "weight");
    refused("S --> A [0,0]\n§A --> a", "in quotes");
    refused("S --> A [0,0]\n§(* open", "never closed");
  });
});

describe("predicate MCFG", () => {
  test("only spaces are put in", () => {
    const text = "S(vuw) -> A(u) B(v,w)  # uv\nA(you)\nB(u,we v) <- A(u), A(v)\n";
    expect(engine.open(text).imported().notation).toBe(text.replace("vuw", "v u w"));
  });
  test("letters beside variables are words", () => {
    expect(rules("S(XY) -> A(X,Y)\nA(aXb,cY) -> A(X,Y)\nA(ab,c)")).toBe(
      "S(X Y) -> A(X,Y); A(a X b,c Y) -> A(X,Y); A(a b,c)",
    );
  });
  test("S starts even if its parts come first", () => {
    expect(summary("N(cats)\nS(uv) -> N(u) V(v)\nV(purr)", "cats purr").accepted).toBe(true);
  });
  test("errors keep their columns", () => {
    refused("S(uv) -> A(u) A(v)\nA(a)\nA(uvw) -> A(u) A(v) A(§u) A(w)", "bound twice");
    refused("S(§uvu) -> A(u) A(v)\nA(a)", "used twice");
  });
});

describe("Hiero", () => {
  test.each([
    ["[X] ||| a [X,1] ||| [1] b ||| p=1 ||| 0-1\n[X] ||| c |||  ||| 0", "S -> X | S X; X -> a/ε X ε/b | c/ε"],
    ["a b ||| x ||| 0.5\n# ||| | ||| 1", 'S -> X | S X; X -> (a b)/x | "#"/"|"'],
    ["[S]|||[A,2] [A,1]|||[A,1] [A,2]\n[A] ||| [ ||| [sic]", 'S -> <A A>; A -> "["/"[sic]"'],
    ["[S] ||| a ||| <eps>\n[GOAL] ||| [S] ||| [S]", "start GOAL; S -> a/ε; GOAL -> S"],
    ["[S] ||| [,,1] ||| [,,1]\n[,] ||| , ||| S", 'S -> ·; · -> ","/"S"'],
    ["[S] ||| [NP] runs ||| Active=1\n[NP] ||| it", "S -> NP runs; NP -> it"],
  ])("%j", (text, expected) => expect(rules(text)).toBe(expected));

  test("what is dropped or assumed is said once", () => {
    const said = notices("[X] ||| a ||| b ||| 1 ||| 0-0\n[X] ||| a ||| b ||| 2 ||| 0-0").split("\n");
    expect(said.map((notice) => /glue|Features|alignments|twice/.exec(notice)?.[0])).toEqual([
      "glue",
      "Features",
      "alignments",
      "twice",
    ]);
  });
  test("refusals", () => {
    refused("[X] ||| 猫 [X,1] ||| §[X,2]", "matches no nonterminal");
    refused("[X] ||| §[X,1] ||| a", "missing from the target");
    refused("[X] ||| [X,1] ||| [1] §[1]", "used twice");
    refused("[X] ||| [X,1] ||| §[Y,1]", "one label");
    refused("[X] ||| [X,1] §[X,1] ||| [1]", "number of another");
    refused("§X ||| a ||| b ||| 1", "square brackets");
    refused("a §[X][X] [X] ||| [X][X] b [X] ||| 1", "Moses");
    refused("[X] ||| a ||| b\n§cut short", "source and a target");
  });
});

describe("AT&T", () => {
  test.each([
    ["0 1 a <eps>\n1\t2\tε\t+N\t\n2", "fst T; start q0; final q2; q0 -> q1 : a/ε; q1 -> q2 : ε/+N"],
    ["0\t0\t \t@_SPACE_@\t0.0\n0\t0\t:\t@0@\t0\n0\t0", 'fst T; start q0; final q0; q0 -> q0 : ␣/␣ | ":"/ε'],
    ["0 1 a\n1 1 b 0.0\n1", "zipper T; start q0; final q1; q0 -> q1 : a ..; q1 -> q1 : b .."],
    ["0\t0\t\u200C\tx\n0\t0\ta\t\u00AD\n0\t0\t\tb\tb\n0", "fst T; start q0; final q0; q0 -> q0 : ε/x | a/ε | b/b"],
    ["0 0 0 1\n0 Infinity", "fst T; start q0; q0 -> q0 : 0/1"],
    ["1 0 a b\n0 1 c d\n0", "fst T; start q1; final q0; q1 -> q0 : a/b; q0 -> q1 : c/d"],
    ["1 0 a @0@\n0 1 c d\n0", "fst T; start q0; final q0; q1 -> q0 : a/ε; q0 -> q1 : c/d"],
    ["0\n--\n0 0 a b\n0\n", "fst T1; start q0; final q0; ; fst T2; start q0; final q0; q0 -> q0 : a/b"],
  ])("%j", (text, expected) => expect(rules(text)).toBe(expected));

  test("refusals", () => {
    refused("0 1 §@P.CASE.NOM@ @P.CASE.NOM@\n1", "flag diacritic");
    refused("0 1 é §@_UNKNOWN_SYMBOL_@\n1", "@_UNKNOWN_SYMBOL_@");
    refused("0 1 §<rho> a\n1", "<rho>");
    refused("0 1 a b §0,5\n1", "not a cost");
    refused("0 1 a b §1000\n1", "cannot be kept");
    refused("0 1 a b 1 §2\n1", "five columns");
    refused("§My machine\n0 1 a b\n1", "not a state");
  });
});

test("packed tokens are the tokens", () => {
  const document = engine.open("grammar 𐅁  # note\nS(x a) -> S(x) [2]\ntransduction T\nS -> a/b");
  let end = 0;
  const expected = document.tokens().flatMap(({ from, to, role }) => {
    const gap = from - end;
    end = to;
    return [gap, to - from, ROLES.indexOf(role)];
  });
  expect(document.packedTokens()).toEqual(expected);
});

test("an NLTK grammar may name a nonterminal eps", () => {
  const document = engine.open("S -> 'a' S | eps\neps -> 'b' |");
  expect(document.imported().format).toBe("nltk");
  expect(document.generate({ maxLength: 1 }).strings.toSorted()).toEqual(["", "a", "b"]);
});
