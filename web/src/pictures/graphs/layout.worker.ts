import { expose } from "comlink";
import { layOutLabelled } from "./labelled.js";
import { layOutLayered } from "./layered.js";

const layouts = { labelled: layOutLabelled, layered: layOutLayered };

export type Layouts = typeof layouts;

expose(layouts);
