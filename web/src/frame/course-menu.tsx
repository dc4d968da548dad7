import type { JSX } from "preact";
import { chapters, type Lesson, lessonOf, lessons } from "../exercise/course.js";
import { holdsLatestAnswer, progressOf } from "../exercise/progress.js";
import { openLesson } from "../exercise/start.js";
import type { Draft } from "../state/drafts.js";
import { exercise } from "../state/workspace.js";
import { Icon } from "../ui/icon.js";
import { Columns, Drafts, type MenuProps } from "./entry.js";

function Badge({ lesson }: { lesson: Lesson }): JSX.Element {
  const { passed, answer } = progressOf(lesson.text);
  const state = passed ? "passed" : answer === undefined ? undefined : "begun";
  return (
    <i class="badge" data-state={state}>
      {passed ? <Icon name="check" /> : lesson.number}
      {state && <i class="visually-hidden"> {state}: </i>}
    </i>
  );
}

/** The course's own entries stand for their latest answers. */
function isOtherAnswer(draft: Draft): boolean {
  return draft.exercise !== undefined && !(lessonOf(draft.exercise) && holdsLatestAnswer(draft, draft.exercise));
}

export default function CourseMenu({ onDone }: MenuProps): JSX.Element {
  const passed = lessons.filter(({ text }) => progressOf(text).passed).length;
  return (
    <>
      <p class="menu-note">
        {passed} of {lessons.length} exercises passed. Your answers are kept in this browser.
      </p>
      <Columns
        sections={chapters}
        entry={(lesson) => ({
          badge: <Badge lesson={lesson} />,
          current: lesson.text === exercise.value,
          onClick: () => openLesson(lesson).then(onDone),
        })}
      />
      <Drafts title="Your other answers" listed={isOtherAnswer} onDone={onDone} />
    </>
  );
}
