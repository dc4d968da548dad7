/** The Origins tab: the distinct translations of what was typed, and the distinct origin graphs of each. */
import type { JSX } from "preact";
import { useMemo, useState } from "preact/hooks";
import { originGraphOf } from "../../../../engine/js/export/origins.js";
import type { Choice, Derivation, ForestSummary, Translations } from "../../../../engine/js/types.js";
import type { RemoteDocument } from "../../engine/remote.js";
import { useStep } from "../../state/step.js";
import { Loaded, useAsync } from "../../ui/async.js";
import { Controls, Notice } from "../../ui/figure.js";
import { Pager } from "../../ui/pager.js";
import type { PictureProps } from "../contract.js";
import { Drawing } from "./drawing.js";
import type { OriginGraph } from "./graph.js";

const MAX_NODES = 200_000;
/** The words that the first listing of translations may cost, roughly, and the most translations in it. */
const LISTED_WORDS = 5_000;
const MAX_LISTED = 100;
/** The words of derivations that are searched for the one behind an origin graph. */
const SEARCHED_WORDS = 5_000;

interface Listed {
  block: string;
  document: RemoteDocument;
  summary: ForestSummary;
  translations: Translations;
}

const rulesOf = ({ tapes, nodes }: Derivation): number[] => (tapes[0] ?? []).map(({ node }) => nodes[node]?.rule ?? 0);

/** The rule at each input word, in a derivation with this origin graph. Without one, the picture lights only words. */
async function findRules(document: RemoteDocument, block: string, graph: OriginGraph): Promise<number[] | undefined> {
  const forest = document.parse({ block, input: graph.input.join(" "), output: graph.output.join(" ") });
  const { derivations } = await forest.summary();
  const affordable = Math.ceil(SEARCHED_WORDS / (graph.input.length + graph.output.length + 10));
  const searched = derivations === "infinite" ? affordable : Math.min(affordable, Number(derivations));
  for (let index = 0; index < searched; index++) {
    const derivation = await forest.derivation({ index: String(index) }, MAX_NODES);
    if (originGraphOf(derivation).origins.every((origin, i) => origin === graph.origins[i])) return rulesOf(derivation);
  }
  return undefined;
}

function ListPager(props: { noun: string; count: number; place: number; onPlace(place: number): void }): JSX.Element {
  const { noun, count, place, onPlace } = props;
  const go = (choice: Choice): void =>
    onPlace("index" in choice ? Number(choice.index) : Math.floor(Math.random() * count));
  return (
    <div class="origins-pager">
      <span aria-hidden="true">{noun}</span>
      <Pager noun={noun} count={String(count)} choice={{ index: String(place) }} onChoice={go} />
    </div>
  );
}

function Translated({ block, document, summary, translations, onMore }: Listed & { onMore(): void }): JSX.Element {
  const { outputs, complete } = translations;
  const [which, setWhich] = useStep(summary, Math.max(0, outputs.length - 1), 0, "translation");
  const translation = outputs[which];
  const mappings = translation?.origins ?? [];
  const [mapping, setMapping] = useStep(translation?.text, Math.max(0, mappings.length - 1), 0, "mapping");
  const graph = useMemo((): OriginGraph => {
    const words = translation?.text ? translation.text.split(" ") : [];
    return { input: summary.input ?? words, output: summary.output ?? words, origins: mappings[mapping] ?? [] };
  }, [summary, translation, mapping]);
  const found = useAsync(async () => ({ graph, rules: await findRules(document, block, graph) }), [graph]).value;

  if (!translation) return <Notice>There is no translation to draw. Pick an input from the Strings tab.</Notice>;
  return (
    <>
      <Drawing block={block} graph={graph} rules={found?.graph === graph ? found.rules : undefined} />
      {(!complete || translation.originsComplete === false) && (
        <Notice>
          {complete
            ? "This pair has more origin mappings than are listed."
            : "Only the shortest translations are listed."}{" "}
          <button type="button" class="link" onClick={onMore}>
            List more
          </button>
        </Notice>
      )}
      <Controls>
        {outputs.length > 1 && (
          <ListPager
            noun={summary.input ? "output" : "input"}
            count={outputs.length}
            place={which}
            onPlace={setWhich}
          />
        )}
        {mappings.length > 1 && (
          <ListPager noun="mapping" count={mappings.length} place={mapping} onPlace={setMapping} />
        )}
      </Controls>
    </>
  );
}

function OfTapes({ block, document, forest, summary }: PictureProps): JSX.Element {
  const [more, setMore] = useState({ forest, times: 1 });
  const times = more.forest === forest ? more.times : 1;
  const given = (summary.input ?? summary.output ?? []).length;
  const limit = times * Math.max(2, Math.min(MAX_LISTED, Math.floor(LISTED_WORDS / (given + 1))));
  const data = useAsync(
    async (): Promise<Listed> => ({
      block: block.name,
      document,
      summary,
      translations: await forest.translations(limit),
    }),
    [forest, limit],
  );
  return (
    <Loaded data={data}>
      {(listed) => <Translated {...listed} onMore={() => setMore({ forest, times: 2 * times })} />}
    </Loaded>
  );
}

/** With neither tape given there is nothing to translate, so the pages are the block's derivations. */
function OfDerivations({ block, forest, summary, choice, onChoice }: PictureProps): JSX.Element {
  const data = useAsync(async () => {
    const derivation = await forest.derivation(choice, MAX_NODES);
    return { block: block.name, graph: originGraphOf(derivation), rules: rulesOf(derivation), index: derivation.index };
  }, [forest, choice]);
  return (
    <Loaded data={data}>
      {({ index, ...drawing }) => (
        <>
          <Drawing {...drawing} />
          <Controls>
            <Pager count={summary.derivations} choice={choice} onChoice={onChoice} index={index} />
          </Controls>
        </>
      )}
    </Loaded>
  );
}

export default function OriginsPicture(props: PictureProps): JSX.Element {
  return props.summary.input || props.summary.output ? <OfTapes {...props} /> : <OfDerivations {...props} />;
}
