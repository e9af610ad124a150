import { useSession } from "../../app/context";
import { Sheet } from "../../ui/Sheet";
import { NewInvitation } from "./Invitation";

export function MutualAidSheet() {
  const { board } = useSession();
  const current = board.value;
  return (
    <Sheet title="Invite mutual aid" subtitle={current?.name}>
      {current && <NewInvitation key={current.id} request={{ role: "guest", incident: current.id }} />}
      <p class="muted">
        A guest sees this incident only, and no roster. The access ends after the incident. With no
        connection, check their crew in yourself.
      </p>
    </Sheet>
  );
}
