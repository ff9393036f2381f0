import type { ReactNode } from "react";
import { useDraft } from "./use-draft.ts";

/** A labelled control that takes effect at once, and otherwise follows the live value. */
export interface SettingProps<Value> {
  readonly label: string;
  readonly value: Value;
  /** Resolves with null if it failed. */
  readonly send: (value: Value) => Promise<object | null>;
}

export function Toggle({ label, value, send }: SettingProps<boolean>): ReactNode {
  const [isOn, change] = useDraft(value, send);
  return (
    <label className="setting">
      {label}
      <input type="checkbox" checked={isOn} onChange={() => change(!isOn)} />
    </label>
  );
}

interface PickerProps extends SettingProps<string> {
  readonly options: readonly (readonly [value: string, text: string])[];
  /** What to call the present value if it is none of the options. */
  readonly otherwise?: string | undefined;
}

export function Picker({ label, value, send, options, otherwise }: PickerProps): ReactNode {
  const [chosen, change] = useDraft(value, send);
  return (
    <label className="setting">
      {label}
      <select value={chosen} onChange={({ target }) => change(target.value)}>
        {!options.some(([option]) => option === chosen) && (
          <option value={chosen} disabled>
            {otherwise ?? (chosen || "Unknown")}
          </option>
        )}
        {options.map(([option, text]) => (
          <option key={option} value={option}>
            {text}
          </option>
        ))}
      </select>
    </label>
  );
}
