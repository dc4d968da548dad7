import type { JSX } from "preact";
import { useEffect, useState } from "preact/hooks";
import { Segmented } from "../ui/figure.js";
import type { Scheme } from "./image/colours.js";
import { type Part, partsOf } from "./image/parts.js";
import { pngOf } from "./image/png.js";
import { copy, type Made, type Report, Row, save } from "./row.js";

const SCHEMES: { value: Scheme; label: string }[] = [
  { value: "light", label: "Light" },
  { value: "dark", label: "Dark" },
];

export function Images({ parts, stem, report }: { parts: Part[]; stem: string; report: Report }): JSX.Element {
  const [chosen, setChosen] = useState<string>();
  const [scheme, setScheme] = useState<Scheme>("light");
  const part = parts.find(({ name }) => name === chosen) ?? parts[0];
  const image = async (extension: "svg" | "png"): Promise<Made> => {
    const { svgOf } = await import("./image/svg.js");
    const svg = await svgOf(pictureOnShow(), part?.name ?? "", scheme);
    return {
      blob: extension === "png" ? await pngOf(svg) : new Blob([svg.text], { type: "image/svg+xml" }),
      extension,
    };
  };
  const svgActions = [
    { label: "Copy", run: () => copy("text/plain", image("svg")) },
    { label: "Download", run: () => save(stem, image("svg")) },
  ];
  const pngActions = [
    { label: "Copy", run: () => copy("image/png", image("png")) },
    { label: "Download", run: () => save(stem, image("png")) },
  ];
  return (
    <>
      <div class="export-row">
        <select
          aria-label="Part of the picture"
          value={part?.name}
          onChange={(event) => setChosen(event.currentTarget.value)}
        >
          {parts.map(({ name }) => (
            <option key={name}>{name}</option>
          ))}
        </select>
        <Segmented<Scheme> label="Colours" options={SCHEMES} value={scheme} onChange={setScheme} />
      </div>
      <Row name="image as SVG" actions={svgActions} report={report}>
        Image as <b>SVG</b>
      </Row>
      <Row name="image as PNG" actions={pngActions} report={report}>
        Image as <b>PNG</b>
      </Row>
    </>
  );
}

const pictureOnShow = (): HTMLElement => document.getElementById("picture") ?? document.createElement("div");

/** The picture may still be loading when the menu opens. */
export function useParts(wanted: boolean): Part[] {
  const [parts, setParts] = useState(() => partsOf(pictureOnShow()));
  useEffect(() => {
    const update = (): void => setParts(partsOf(pictureOnShow()));
    const observer = new MutationObserver(update);
    observer.observe(pictureOnShow(), { childList: true, subtree: true });
    update();
    return () => observer.disconnect();
  }, []);
  return wanted ? parts : [];
}
