/** The package's `zipwood/export`: the API's plain values as text for LaTeX, Graphviz and treebank tools. */
export { type CollectedForest, collectForest, diagramAsDot, forestAsDot } from "./dot.js";
export type { LatexOptions } from "./latex-document.js";
export { type OriginGraph, originGraphOf, originGraphsOf, originsAsTikz } from "./origins.js";
export { rulesAsLatex } from "./rules.js";
export { diagramAsTikz } from "./states.js";
export { treeAsBrackets, treeAsLatex } from "./trees.js";
