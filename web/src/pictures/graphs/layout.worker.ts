import { expose } from "comlink";
import { layOutToFit } from "../states/shape.js";
import { layOutLabelled } from "./labelled.js";
import { layOutLayered } from "./layered.js";

const layouts = { labelled: layOutLabelled, layered: layOutLayered, machine: layOutToFit };

export type Layouts = typeof layouts;

expose(layouts);
