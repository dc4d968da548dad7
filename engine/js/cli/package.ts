/** The folder of the package, wherever it is installed. */
export const PACKAGE = new URL(".", import.meta.resolve("#package"));
