import { Button } from "../../ui/Button";
import { Problem, useAction } from "../../ui/requests";
import "./paging.css";

interface Props {
  value: string;
  onInput: (text: string) => void;
}

export function PageField({ value, onInput }: Props) {
  const { run, problem } = useAction();
  const refuse = () =>
    Promise.reject(new Error("The browser will not paste from here. Hold a finger in the box."));
  const paste = () => run(() => navigator.clipboard.readText().then(onInput, refuse));
  return (
    <>
      <label class="field">
        <span class="small muted">The page's text</span>
        <textarea
          class="page-box"
          rows={4}
          value={value}
          onInput={(event) => onInput(event.currentTarget.value)}
        />
      </label>
      {navigator.clipboard && <Button onClick={paste}>Paste what I copied</Button>}
      <Problem text={problem} />
    </>
  );
}
