import "./convert.css";
import type { JSX } from "preact";
import type { BlockProps } from "../pictures/contract.js";
import type { Reading } from "../state/reading.js";
import { dropViewWork } from "../state/session.js";
import { useSetting } from "../state/workspace.js";
import { Loaded, useAsync } from "../ui/async.js";
import { Comparison, convert } from "./comparison.js";
import { findOffers, type Offer, type Offers } from "./offers.js";

function Construction({ reading, offer }: { reading: Reading; offer: Offer }): JSX.Element {
  const data = useAsync(() => convert(reading, offer), [reading, offer]);
  return <Loaded data={data}>{(converted) => <Comparison converted={converted} />}</Loaded>;
}

function Chooser({ reading, open, barred }: Offers & { reading: Reading }): JSX.Element {
  const [chosen, setChosen] = useSetting("construction", "");
  const obstacle = barred.find(({ title }) => title === chosen);
  const offer = obstacle ? undefined : (open.find(({ title }) => title === chosen) ?? open[0]);
  const choose = (title: string): void => {
    dropViewWork();
    setChosen(title);
  };
  return (
    <div class="convert">
      <fieldset class="offers" aria-label="Constructions">
        {open.map(({ title }) => (
          <button
            type="button"
            class="toggle"
            key={title}
            aria-pressed={title === offer?.title}
            onClick={() => choose(title)}
          >
            {title}
          </button>
        ))}
        {barred.map(({ title, obstacle }) => (
          <button
            type="button"
            class="toggle barred"
            key={title}
            title={obstacle}
            aria-pressed={title === chosen}
            onClick={() => choose(title)}
          >
            {title}
            <span class="visually-hidden"> (does not apply)</span>
          </button>
        ))}
      </fieldset>
      <div role="status">
        {obstacle && (
          <p class="invitation">
            <b>This does not apply.</b> <span class="obstacle">{obstacle.obstacle}</span>
          </p>
        )}
      </div>
      {offer && <Construction reading={reading} offer={offer} />}
    </div>
  );
}

export default function Convert({ reading, block }: BlockProps): JSX.Element {
  const data = useAsync(async () => ({ reading, ...(await findOffers({ reading, block })) }), [reading, block]);
  return <Loaded data={data}>{(offers) => <Chooser {...offers} />}</Loaded>;
}
