/**
 * CodeMirror writes its styles into a <style> element, which the Content-Security-Policy forbids. Rules may be added to a
 * sheet that is already there, so they go to the top of the site's own, where they still yield to the site's rules.
 */
import { StyleModule } from "style-mod";

export function routeEditorStyles(): void {
  let mounted = new Set<StyleModule>();
  let group: CSSRule | undefined;
  StyleModule.mount = (_root, given) => {
    const modules = [given].flat();
    if (modules.every((module) => mounted.has(module))) return;
    mounted = new Set([...modules, ...mounted]);
    const sheet = group?.parentStyleSheet ?? [...document.styleSheets].find(isOwn);
    if (group) sheet?.deleteRule(0);
    sheet?.insertRule(`@media all { ${[...mounted].map((module) => module.getRules()).join("\n")} }`, 0);
    group = sheet?.cssRules[0];
  };
}

/** A browser extension may have put sheets of its own first. */
function isOwn({ href }: CSSStyleSheet): boolean {
  return href?.startsWith(location.origin) ?? false;
}
