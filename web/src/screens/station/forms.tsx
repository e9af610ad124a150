import type { ComponentChildren, FunctionComponent } from "preact";
import { useState } from "preact/hooks";
import { type Department, department } from "../../station/department";
import { Button } from "../../ui/Button";
import { HoldButton } from "../../ui/HoldButton";
import { Problem, useAction } from "../../ui/requests";
import { Sheet } from "../../ui/Sheet";
import { useCloseLater } from "./saving";
import "./station.css";

/** A sheet about the department, which a device that has only just joined may not have yet. */
export function withDepartment<Props extends object = object>(
  Content: FunctionComponent<Props & { department: Department }>,
) {
  return (props: Props): ComponentChildren =>
    department.value ? (
      <Content {...props} department={department.value} />
    ) : (
      <Sheet title="Station">This device has not reached the server yet. Check its Wi-Fi or signal.</Sheet>
    );
}

/** The values of a form, and the props that tie a field to one of them. */
export function useForm<Values extends Record<string, string>>(initial: Values) {
  const [values, setValues] = useState(initial);
  const bind = (key: keyof Values) => ({
    value: values[key],
    onInput: (value: string) => setValues((before) => ({ ...before, [key]: value })),
  });
  return [values, bind] as const;
}

/** The server takes a field that is left out as empty. */
export function filled(values: Record<string, string>): Record<string, string> {
  return Object.fromEntries(Object.entries(values).filter(([, value]) => value.trim()));
}

interface FormProps {
  title: string;
  subtitle?: string;
  /** What keeps it from being saved, as an instruction. */
  lacks?: string | false;
  onSave: () => Promise<void>;
  onRemove?: () => Promise<void>;
  children: ComponentChildren;
}

/** Closes once the server has the change. Until then nothing that was typed is lost. */
export function FormSheet({ title, subtitle, lacks, onSave, onRemove, children }: FormProps) {
  const request = useAction();
  const [tried, setTried] = useState(false);
  const close = useCloseLater();
  const finish = (work: () => Promise<void>) => request.run(() => work().then(close));

  function save(event?: Event) {
    event?.preventDefault();
    setTried(true);
    if (!lacks) void finish(onSave);
  }

  const footer = (
    <>
      {onRemove && <HoldButton onHold={() => finish(onRemove)}>Remove</HoldButton>}
      <Button tone="main" disabled={request.busy} onClick={save}>
        Save
      </Button>
    </>
  );
  return (
    <Sheet title={title} subtitle={subtitle} footer={footer}>
      <PinnedProblem text={(tried && lacks) || request.problem} />
      <form class="stack" onSubmit={save}>
        {children}
        {/* Lets Enter save. */}
        <input type="submit" hidden />
      </form>
    </Sheet>
  );
}

export function PinnedProblem({ text }: { text: string | false | undefined }) {
  return text ? (
    <div class="pinned">
      <Problem text={text} />
    </div>
  ) : null;
}

interface SelectProps {
  label: string;
  value: string;
  options: readonly (readonly [value: string, words: string])[];
  onInput: (value: string) => void;
}

export function Select({ label, value, options, onInput }: SelectProps) {
  return (
    <label class="field">
      <span class="small muted">{label}</span>
      <select value={value} onChange={(event) => onInput(event.currentTarget.value)}>
        {options.map(([each, words]) => (
          <option key={each} value={each}>
            {words}
          </option>
        ))}
      </select>
    </label>
  );
}
