import type { ComponentChildren } from "preact";

/** Surrounds the editor with the student's or the teacher's view, when there is an exercise. */
export function WithExercise({ children }: { children: ComponentChildren }): ComponentChildren {
  return children;
}
