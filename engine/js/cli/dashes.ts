/** Lets an input start with a dash. */

/** No real argument can hold it. */
const SHIELD = "\0";

/** Hides from the option parser the inputs that start with a dash but could be no option: "- sandwich", "-n+n". */
export function shieldInputs(args: string[], takesValue: (flag: string) => boolean): string[] {
  const couldBeOption = /^(-|--|-[a-z]+|--[a-z][a-z-]*(=.*)?)$/is;
  return args.map((arg, index) => {
    const isInput = index > 1 && arg.startsWith("-") && !couldBeOption.test(arg) && !takesValue(args[index - 1] ?? "");
    return isInput ? SHIELD + arg : arg;
  });
}

export function unshielded(text: string): string {
  return text.startsWith(SHIELD) ? text.slice(1) : text;
}
