import type { ComponentChildren } from "preact";
import { Button } from "../../ui/Button";
import { useBorrowedFocus } from "../../ui/Sheet";
import { useTapGuard } from "../../ui/tapGuard";

interface Props {
  title: string;
  /** What to do now. */
  hint?: string;
  /** Beside Done. */
  buttons?: ComponentChildren;
  onDone: () => void;
  children: ComponentChildren;
}

/** What stands beside the building while something is selected. */
export function Panel({ title, hint, buttons, onDone, children }: Props) {
  const element = useBorrowedFocus();
  return (
    <section class={`stack panel ${useTapGuard(title)}`} aria-label="Selected" tabIndex={-1} ref={element}>
      <div class="panel-top">
        <div>
          <h2 class="strong">{title}</h2>
          {hint && <p class="small panel-hint">{hint}</p>}
        </div>
        {buttons}
        <Button onClick={onDone}>Done</Button>
      </div>
      {children}
    </section>
  );
}
