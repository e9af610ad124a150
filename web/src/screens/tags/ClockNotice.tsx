import { useComputed } from "@preact/signals";
import { useSession } from "../../app/context";
import { clockNotice } from "../../incident/log/setbacks";
import { Mark } from "../../ui/Mark";

export function ClockNotice() {
  const { board, now } = useSession();
  const text = useComputed(() => board.value && clockNotice(board.value, now())).value;
  if (!text) return null;
  return (
    <p class="card act small" role="status">
      <Mark kind="warn">{text}</Mark>
    </p>
  );
}
