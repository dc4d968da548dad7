import type { BlockInfo, BlockKind, ConversionOffer } from "../../../engine/js/types.js";
import type { RemoteConversion, RemoteDocument } from "../engine/remote.js";
import type { BlockProps } from "../pictures/contract.js";
import type { Tapes } from "../state/workspace.js";

export interface Offer {
  title: string;
  sources: BlockInfo[];
  /** Whether its rules are compositions of assignments, as in Lemma 5.1. */
  composes: boolean;
  make(document: RemoteDocument): RemoteConversion;
  /** What to run the result on, given what the source was run on. */
  carry(tapes: Tapes): Tapes;
}

export interface Offers {
  open: Offer[];
  barred: { title: string; obstacle: string }[];
}

/** The strings of a result that has another number of tapes are not the source's, unless it is a projection. */
function carried({ to }: ConversionOffer, block: BlockInfo, { input, output }: Tapes): Tapes {
  if (to === "inverse") return { input: output, output: input };
  if (to === "output") return { input: output };
  if (to === "input") return { input };
  if (to === "fst" || (block.kind === "fst" && (to === "grammar" || to === "zipper"))) return {};
  return { input, output };
}

/** Such a construction has little to show, so it is offered last. */
function hasForm({ properties }: BlockInfo, { to }: ConversionOffer): boolean {
  return properties.includes(to === "normal-form" ? "normal form" : to);
}

function intersections({ reading, block }: BlockProps): Offers {
  const wanted: BlockKind | undefined = block.kind === "sst" ? "grammar" : block.kind === "grammar" ? "sst" : undefined;
  const open = reading.blocks
    .filter(({ kind }) => kind === wanted)
    .map((other): Offer => {
      const [sst, grammar] = block.kind === "sst" ? [block, other] : [other, block];
      return {
        title: `Intersect with ${other.name}`,
        sources: [sst, grammar],
        composes: true,
        make: (document) => document.intersect(sst.name, grammar.name),
        carry: ({ input, output }) => (block === sst ? { input, output } : { input }),
      };
    });
  const lonely = block.kind === "sst" && open.length === 0;
  const obstacle = "The document has no grammar block to hold the input to.";
  return { open, barred: lonely ? [{ title: "Intersect with a grammar", obstacle }] : [] };
}

export async function findOffers({ reading, block }: BlockProps): Promise<Offers> {
  const conversions = (await reading.document.conversions(block.name)).filter(({ to }) => to !== "zw");
  const plain = conversions
    .filter(({ obstacle }) => obstacle === undefined)
    .toSorted((a, b) => Number(hasForm(block, a)) - Number(hasForm(block, b)))
    .map(
      (offer): Offer => ({
        title: offer.title,
        sources: [block],
        composes: false,
        make: (document) => document.convert(offer.to, block.name),
        carry: (tapes) => carried(offer, block, tapes),
      }),
    );
  const { open, barred } = intersections({ reading, block });
  return {
    open: block.kind === "sst" ? [...open, ...plain] : [...plain, ...open],
    barred: [
      ...conversions.flatMap(({ title, obstacle }) => (obstacle === undefined ? [] : [{ title, obstacle }])),
      ...barred,
    ],
  };
}
