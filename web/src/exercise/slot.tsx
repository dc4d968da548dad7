import { computed } from "@preact/signals";
import type { ComponentChildren, JSX } from "preact";
import { exercise, generation, text } from "../state/workspace.js";
import { deferred } from "../ui/deferred.js";

const Student = deferred(() => import("./student.js"));
const Teacher = deferred<object>(() => import("./teacher.js"));

/** A guess that needs no engine. The teacher's view asks it. */
export const maySetExercise = computed(() => /^[^\S\n]*exercise[^\S\n]/m.test(text.value));

/** Surrounds the editor with the student's or the teacher's view, when there is an exercise. */
export function WithExercise({ children }: { children: ComponentChildren }): JSX.Element {
  const [set, opened] = [exercise.value, generation.value];
  return (
    <>
      {set !== undefined && <Student key={`brief ${opened}`} exercise={set} part="brief" />}
      {children}
      {set !== undefined && <Student key={`checks ${opened}`} exercise={set} part="checks" />}
      {set === undefined && maySetExercise.value && <Teacher key={opened} />}
    </>
  );
}
