/** The grammar formats of other tools. */
export type ExportFormat = "nltk" | "jflap" | "albro" | "hiero" | "att";

export interface ExportOffer {
  format: ExportFormat;
  title: string;
  /** Why the block does not fit the format. Absent if it does. */
  obstacle?: string;
}

export interface ExportedBlock {
  block: string;
  /** A whole file, with the block's language. */
  text: string;
  /** The usual one for the format, without its dot. */
  extension: string;
  /** A sentence for each thing that had to change, such as a name, or that was left out, such as the weights. */
  notes: string[];
}
