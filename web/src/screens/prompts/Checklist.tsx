import { useSession } from "../../app/context";
import { StepsButton } from "./StepsButton";

/** The one list of steps, for the Mayday worksheet. */
export function Checklist(_: { tasks: unknown; next: unknown; whose?: string }) {
  const board = useSession().board.value;
  return board ? <StepsButton board={board} /> : null;
}
