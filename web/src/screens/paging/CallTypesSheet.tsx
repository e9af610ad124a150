import { Button } from "../../ui/Button";
import { Problem, useAction } from "../../ui/requests";
import { Sheet } from "../../ui/Sheet";
import { setup, useChange } from "./setup";

export function CallTypesSheet() {
  const change = useChange();
  const { run, problem } = useAction();
  const types = setup.value?.call_types ?? [];
  const toggle = (nature: string) => {
    const call_types = types.map((each) =>
      each.nature === nature ? { nature, offered: !each.offered } : each,
    );
    return run(() => change("PATCH", "/dispatches/setup", { call_types }));
  };
  return (
    <Sheet
      title="Call types"
      subtitle="Those that are ticked offer a board. A new one does until you untick it."
    >
      <Problem text={problem} />
      {types.length === 0 && <p class="muted">None yet. They show here as pages come in.</p>}
      <div class="grid wide">
        {types.map(({ nature, offered }) => (
          <Button key={nature} chosen={offered} onClick={() => toggle(nature)}>
            {nature}
          </Button>
        ))}
      </div>
    </Sheet>
  );
}
