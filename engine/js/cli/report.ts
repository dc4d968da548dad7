import { failureOf, Status } from "./failure.js";
import { printJsonFailure, warn } from "./io.js";
import { DIAGNOSTICS_SHOWN, type Source, showDiagnostics } from "./show/diagnostics.js";

/** Reports a failure in the form that was asked for, and gives its exit status. */
export async function report(thrown: unknown, options: { json?: boolean }, source?: Source): Promise<number> {
  const failure = failureOf(thrown);
  if (options.json && failure.status !== Status.wrongCall) {
    await printJsonFailure(failure);
    return failure.status;
  }
  const errors = failure.diagnostics.filter((diagnostic) => diagnostic.severity === "error");
  if (source && errors.length > 0) await warn(showDiagnostics(source, errors, DIAGNOSTICS_SHOWN));
  const alreadySaid = source && errors.some(({ message }) => message === failure.error);
  if (!alreadySaid) await warn(`error: ${failure.error}`);
  return failure.status;
}
