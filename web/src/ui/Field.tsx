import { useEffect, useRef, useState } from "preact/hooks";
import { Button } from "./Button";

/** Far more than any name or note needs, and far less than one event may hold. */
const LONGEST = 500;

interface FieldProps {
  label: string;
  value: string;
  onInput: (value: string) => void;
  placeholder?: string;
  secret?: boolean;
}

export function Field({ label, value, onInput, placeholder, secret }: FieldProps) {
  return (
    <label class="field">
      <span class="small muted">{label}</span>
      <input
        {...(secret ? ({ type: "password" } as const) : ({ type: "text" } as const))}
        value={value}
        placeholder={placeholder}
        maxLength={LONGEST}
        autocomplete="off"
        onInput={(event) => onInput(event.currentTarget.value)}
      />
    </label>
  );
}

/** Saves when it is left, or closed. What is being typed outlives news of the same field from elsewhere. */
export function SavedField(props: Omit<FieldProps, "onInput"> & { onSave: (value: string) => void }) {
  const [typed, setTyped] = useState<string>();
  const unsaved = useRef<(() => void) | undefined>(undefined);
  function save() {
    unsaved.current?.();
    unsaved.current = undefined;
  }
  function type(value: string) {
    setTyped(value);
    unsaved.current = () => value.trim() !== props.value && props.onSave(value.trim());
  }
  function leave() {
    save();
    setTyped(undefined);
  }
  useEffect(() => save, []);

  return (
    <form
      onFocusOut={leave}
      onSubmit={(event) => {
        event.preventDefault();
        leave();
      }}
    >
      <Field {...props} value={typed ?? props.value} onInput={type} />
    </form>
  );
}

interface EntryProps {
  label: string;
  action: string;
  onEnter: (text: string) => void;
  onInput?: (text: string) => void;
}

/** One line to type, with its button; for what the choices do not cover. */
export function TypedEntry(props: EntryProps) {
  const [text, setText] = useState("");
  function type(typed: string) {
    setText(typed);
    props.onInput?.(typed);
  }
  function enter(event: Event) {
    event.preventDefault();
    if (text.trim()) props.onEnter(text.trim());
    setText("");
  }
  return (
    <form class="entry" onSubmit={enter}>
      <Field label={props.label} value={text} onInput={type} />
      <Button submit>{props.action}</Button>
    </form>
  );
}
