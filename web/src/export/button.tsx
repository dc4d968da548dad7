import "./button.css";
import type { JSX } from "preact";
import type { BlockProps, View } from "../pictures/contract.js";
import { deferred } from "../ui/deferred.js";
import { Icon } from "../ui/icon.js";
import { usePopup } from "../ui/popup.js";

export interface ExportProps extends BlockProps {
  view: View;
}

const Menu = deferred(() => import("./menu.js"));

export function ExportButton(props: ExportProps): JSX.Element {
  const { open, root, button, toggle } = usePopup(".export-menu :is(button, summary)");
  return (
    <div class="export" ref={root}>
      <button type="button" ref={button} aria-expanded={open} aria-label="Export" onClick={toggle}>
        <Icon name="export" />
        <span>Export</span>
      </button>
      {open && <Menu {...props} />}
    </div>
  );
}
