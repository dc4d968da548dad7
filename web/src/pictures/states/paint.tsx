/** Gives the words of a label the colours of their roles. */
import type { ComponentChildren } from "preact";
import type { BlockInfo } from "../../../../engine/js/types.js";

/** A quoted word, a run of other characters, or one mark. */
const TOKEN = /"(?:\\.|[^"\\\n])*"|[^\s/(){},]+|./gsu;
const UNPAINTED = /^(?:[\s/(){},⋯…]|\.\.|:=|\[.*\])$/;

function rolesOf(block: BlockInfo, tokens: string[]): (string | undefined)[] {
  const registers = new Set(tokens.filter((_, i) => tokens[i + 2] === ":="));
  let side = "input";
  let grouped = false;
  return tokens.map((token) => {
    if (token === "{" || (token === "/" && block.kind !== "sst")) side = "output";
    else if (token === "(" || token === ")") grouped = token === "(";
    else if (/\s/.test(token.charAt(0)) && !grouped && block.kind !== "sst") side = "input";
    if (UNPAINTED.test(token)) return undefined;
    return registers.has(token) ? "variable" : side;
  });
}

export function paint(block: BlockInfo, lines: string[]): ComponentChildren[] {
  const tokens: string[] = lines.join("\n").match(TOKEN) ?? [];
  const roles = rolesOf(block, tokens);
  const painted: ComponentChildren[][] = [[]];
  tokens.forEach((token, i) => {
    if (token === "\n") painted.push([]);
    else painted.at(-1)?.push(roles[i] ? <tspan class={roles[i]}>{token}</tspan> : token);
  });
  return painted;
}
