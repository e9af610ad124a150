import { useSession } from "../../app/context";
import { confirm } from "../../incident/evacuation/actions";
import { Button } from "../../ui/Button";
import { openSheet } from "../../ui/sheets";
import { isEvacuating } from "../building/CrewAnswer";
import { RollCall } from "../par/RollCall";
import { CrewSheet } from "../tags/CrewSheet";
import { When } from "../timeline/When";
import { CrewNaming, callToName } from "./CrewNaming";
import { CrewOrders, type CrewProps } from "./CrewOrders";
import { Panel } from "./Panel";
import type { CrewSelection } from "./selection";

type Purpose = NonNullable<CrewSelection["purpose"]>;

const PURPOSES: Record<Purpose, string> = { orders: "Orders", par: "Roll call", naming: "In trouble" };

/** What a tap on a crew most likely means just now. It is fixed at the tap, so that news does not change the panel. */
export function likelyPurpose({ board, crew }: Pick<CrewProps, "board" | "crew">): Purpose {
  if (callToName(board, crew)) return "naming";
  return board.par?.rows.some((row) => row.crew.id === crew.id && row.waiting.length > 0) ? "par" : "orders";
}

export function CrewPanel({ besideBuilding, ...props }: CrewProps & { besideBuilding: boolean }) {
  const { record } = useSession();
  const { board, crew, selection, select } = props;
  const { evacuation, par, openMaydays } = board;
  const row = par?.rows.find((each) => each.crew.id === crew.id);
  const offered: Purpose[] = [
    "orders",
    ...(row ? ["par" as const] : []),
    ...(openMaydays.length > 0 ? ["naming" as const] : []),
  ];
  const purpose = offered.find((each) => each === selection.purpose) ?? "orders";
  const others = offered.filter((each) => each !== purpose);
  const mustConfirm = evacuation && isEvacuating(board, crew) && !evacuation.confirmed.has(crew.id);
  const hint = selection.isSent
    ? "Task and side are optional"
    : besideBuilding
      ? "← Tap where it is going"
      : undefined;
  return (
    <Panel
      title={crew.name}
      hint={hint}
      buttons={<Button onClick={() => openSheet(<CrewSheet crew={crew.id} />)}>More</Button>}
      onDone={() => select(undefined)}
    >
      <div class="row">
        {others.map((each) => (
          <Button key={each} onClick={() => select({ ...selection, purpose: each, isSent: false })}>
            {PURPOSES[each]}…
          </Button>
        ))}
        {mustConfirm && (
          <Button tone="act" hint="the evacuation" onClick={() => record(confirm(evacuation, crew.id))}>
            Heard it
          </Button>
        )}
        <When />
      </div>
      {purpose === "orders" && <CrewOrders {...props} withPlaces={!besideBuilding} />}
      {purpose === "naming" && <CrewNaming {...props} />}
      {purpose === "par" && row && (
        <RollCall
          key={`${par?.id} ${crew.id}`}
          board={board}
          row={row}
          seenAs="Accounted for"
          onReported={() => select(undefined)}
        />
      )}
    </Panel>
  );
}
