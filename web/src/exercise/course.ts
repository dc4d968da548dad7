/** The exercises of `grammars/course/`, in the order of the numbers that begin their names. */
import { type Example, readExamples } from "../state/gallery.js";

export interface Lesson extends Example {
  /** Counted from 1. */
  number: number;
}

/** Each chapter with the number of its first exercise. */
const CHAPTERS: [title: string, first: number][] = [
  ["Context-free grammars", 1],
  ["Zippers and FSTs", 7],
  ["Synchronous grammars", 11],
  ["Streaming transducers", 13],
  ["Beyond context-free", 16],
  ["Packed transfer", 20],
];

export const lessons: Lesson[] = readExamples(
  import.meta.glob<string>("../../../grammars/course/*.zw", { query: "?raw", import: "default", eager: true }),
).map((example, index) => ({ ...example, number: index + 1 }));

export const chapters = CHAPTERS.map(([title, first], index) => ({
  title,
  examples: lessons.slice(first - 1, (CHAPTERS[index + 1]?.[1] ?? Number.POSITIVE_INFINITY) - 1),
}));

export function lessonOf(exercise: string): Lesson | undefined {
  return lessons.find(({ text }) => text === exercise);
}
