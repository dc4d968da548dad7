import { expose } from "comlink";
import { layOutLabelled } from "./labelled.js";
import { layOutLayered } from "./layered.js";
import { layOutToFit } from "./machine/shape.js";

const layouts = { labelled: layOutLabelled, layered: layOutLayered, machine: layOutToFit };

export type Layouts = typeof layouts;

expose(layouts);
