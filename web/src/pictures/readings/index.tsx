/** All readings of the source and of the target as one graph, after Figure 1 of Dymetman and Tendeau. */

import type { JSX } from "preact";
import { useLayoutEffect, useMemo, useRef, useState } from "preact/hooks";
import type { Constraint } from "../../state/conditions.js";
import { useSetting } from "../../state/workspace.js";
import { Controls, Notice, Segmented } from "../../ui/figure.js";
import { fontsVersion, textWidth, useWidth } from "../../ui/measure.js";
import type { TransferProps } from "../contract.js";
import { AsText } from "../drawing/as-text.js";
import { VERBS } from "../narrowing/elements.js";
import { Losses } from "../narrowing/losses.js";
import { ConditionList, Narrowed, NoneLeft, UndoAndReset } from "../narrowing/narrowing.js";
import { type Standing, standingsOf } from "../narrowing/standing.js";
import { Best } from "./best.js";
import { rowOf } from "./columns.js";
import { Compaction } from "./compaction.js";
import { Detail } from "./detail.js";
import { Drawing } from "./drawing.js";
import { useLighting } from "./lighting.js";
import { Overview } from "./overview.js";
import { mostTelling, Question } from "./question.js";
import { type Fold, sceneOf, stretchOf } from "./scene.js";
import { SceneText } from "./text.js";
import { Unfolded } from "./unfolded.js";
import "./readings.css";

const MODES = (["require", "forbid"] as const).map((value) => ({ value, label: VERBS[value] }));

function Readings(props: TransferProps): JSX.Element {
  const { whole, summary, onConstrain } = props;
  const [frame, room] = useWidth();
  const [first, setFirst] = useSetting<number>("readings.first", 0, Number.isInteger);
  const [mode, setMode] = useState<Constraint>("require");
  const [unfolded, setUnfolded] = useState<{ fold: Fold; opener: Element }>();
  const [pointedReading, setPointedReading] = useState<string[]>();

  const row = useMemo(() => rowOf(whole, textWidth), [whole, fontsVersion.value]);
  const stretch = useMemo(() => stretchOf(row, room, first), [row, room, first]);
  const scene = useMemo(() => sceneOf(row, stretch), [row, stretch]);
  const standings = standingsOf(props);
  const lighting = useLighting(props, scene);

  const show = ({ side, text }: Standing): void => {
    const place = row.columns.findIndex(({ labels, edges }) =>
      [...labels[side], ...edges[side]].some((entry) => entry.text === text),
    );
    if (place < stretch.first || place >= stretch.end)
      setFirst(place - Math.floor((stretch.end - stretch.first) * 0.6));
  };
  // The window follows the questions only while they are being answered: it must not slide away from a click in it.
  const answered = useRef(false);
  useLayoutEffect(() => {
    const next = answered.current && mostTelling(props);
    answered.current = false;
    if (next) show(next);
  }, [standings]);
  const answer = (standing: Standing, constraint: Constraint): void => {
    answered.current = true;
    onConstrain(standing, constraint);
  };

  return (
    <>
      <Compaction {...props} />
      <div ref={frame}>
        {room > 0 && stretch.window && (
          <Overview row={row} stretch={stretch} standings={standings} subject={lighting.subject} onFirst={setFirst} />
        )}
        {row.columns.length === 0 ? (
          <Notice>
            The readings hold no elements, so the graph is empty. Add one, such as <code>cat(1)</code>, to a rule.
          </Notice>
        ) : (
          room > 0 && (
            <Drawing
              scene={scene}
              standings={standings}
              lit={pointedReading ? { source: new Set(), target: new Set(pointedReading) } : lighting.lit}
              blamed={summary.rules === "" ? [] : summary.blamed}
              onPick={(standing, constraint = mode) =>
                onConstrain(standing, standing.constraint === constraint ? undefined : constraint)
              }
              onUnfold={(fold, opener) => setUnfolded({ fold, opener })}
            />
          )
        )}
        {unfolded && scene.folds.includes(unfolded.fold) && (
          <Unfolded
            key={unfolded.fold}
            {...props}
            {...unfolded}
            row={row}
            onClose={() => setUnfolded((now) => (now === unfolded ? undefined : now))}
          />
        )}
      </div>
      {scene.parts.length > 0 && (
        <AsText title="The graph as text">{() => <SceneText scene={scene} standings={standings} />}</AsText>
      )}
      {summary.source.derivations === "0" && <NoneLeft />}
      <ConditionList {...props} />
      <Losses {...props} />
      {summary.weighted && summary.rules !== "" && <Best {...props} onPoint={setPointedReading} />}
      <Controls>
        <Detail {...lighting} words={summary.words} />
        <Segmented<Constraint>
          label="What a click in the picture does"
          options={MODES}
          value={mode}
          onChange={setMode}
        />
        <Question {...props} onAnswer={answer} onShow={show} />
        <UndoAndReset />
      </Controls>
    </>
  );
}

export default function ReadingsPicture(props: TransferProps): JSX.Element {
  return (
    <Narrowed {...props}>
      <Readings {...props} />
    </Narrowed>
  );
}
