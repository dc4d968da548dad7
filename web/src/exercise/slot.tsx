import type { ComponentChildren, JSX } from "preact";
import { exercise, generation, maySetExercise } from "../state/workspace.js";
import { deferred } from "../ui/deferred.js";

const Student = deferred(() => import("./student.js"));
const Teacher = deferred<object>(() => import("./teacher.js"));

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
