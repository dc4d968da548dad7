import type { JSX } from "preact";

const PATHS = {
  first: "M5 5v10M14 5l-5 5 5 5",
  previous: "M12.5 5l-5 5 5 5",
  next: "M7.5 5l5 5-5 5",
  last: "M15 5v10M6 5l5 5-5 5",
  play: "M6.5 4.5v11l9-5.5z",
  pause: "M7 5v10M13 5v10",
  down: "M5.5 8l4.5 4.5L14.5 8",
  close: "M5.5 5.5l9 9M14.5 5.5l-9 9",
  check: "M4 10.5l4 4 8-9",
  export: "M10 3.5v9M6.5 9l3.5 3.5L13.5 9M4 13v3.5h12V13",
  random: "M4 4h12v12H4zM7.3 7.3h.01M10 10h.01M12.7 12.7h.01",
} as const;

export type IconName = keyof typeof PATHS;

export function Icon({ name }: { name: IconName }): JSX.Element {
  return (
    <svg class={`icon icon-${name}`} viewBox="0 0 20 20" aria-hidden="true">
      <path d={PATHS[name]} />
    </svg>
  );
}

interface IconButtonProps {
  icon: IconName;
  label: string;
  disabled?: boolean;
  onClick(): void;
}

/** When disabled it keeps the focus, so that stepping to the end does not strand the keyboard. */
export function IconButton({ icon, label, disabled, onClick }: IconButtonProps): JSX.Element {
  return (
    <button
      type="button"
      class="icon-button"
      aria-label={label}
      title={label}
      aria-disabled={disabled}
      onClick={() => disabled || onClick()}
    >
      <Icon name={icon} />
    </button>
  );
}
